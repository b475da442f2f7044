using Cdm.Rules.Additionality;
using Cdm.Rules.Investment;

namespace Cdm.Rules.Methodologies.AmsIiiD;

/// <summary>Paragraph 16 extends this to a linked energy project below 5 MW, which earns nothing here.</summary>
internal sealed class NoLawRequiresIt : Step<Fact<AmsIiiDFacts>, Listed>
{
    public override string Code => "ADDITIONALITY_NO_REGULATION";
    public override string Title => "No regulation requires the manure's methane to be destroyed";
    public override string Clause => "AMS-III.D v21.0, paragraph 15";
    public override Topic Topic => Topic.Additionality;

    protected override Listed Conclude(Fact<AmsIiiDFacts> facts)
    {
        var test = facts.MethaneRegulated.IsFalse()
            .Saying(
                met: $"No regulation requires the site to collect and destroy its methane.",
                notMet: $"A regulation requires the site to collect and destroy its methane.")
            .OnlyIf(facts.MethaneRegulated.IsStated, $"The project does not take this route.");
        return new Listed(test) { Ground = $"The project is additional, since no regulation requires it." };
    }
}

internal sealed class AlternativesWithBiogasUses : OwnAlternativesStep
{
    protected override Products ProductsOf(Fact<Project> project) =>
        AmsIiiH.AlternativesWithBiogasUses.ProductsOf(project.AmsIiiD.BiogasUses);
}
