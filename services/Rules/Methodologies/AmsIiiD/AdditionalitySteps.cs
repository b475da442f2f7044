using Cdm.Rules.Additionality;
using Cdm.Rules.Investment;

namespace Cdm.Rules.Methodologies.AmsIiiD;

/// <summary>Paragraph 16 extends this to a linked energy project below 5 MW, which earns nothing here.</summary>
internal sealed class NoLawRequiresIt : Step<Fact<Project>, Fact<AmsIiiDFacts>, Listed>
{
    public override string Code => "ADDITIONALITY_NO_REGULATION";
    public override string Title => "No regulation requires the manure's methane to be destroyed";
    public override string Clause => "AMS-III.D v21.0, paragraph 15";
    public override Topic Topic => Topic.Additionality;

    protected override Listed Conclude(Fact<Project> project, Fact<AmsIiiDFacts> facts) =>
        new(Test(facts.MethaneRegulated, project.Additionality))
        {
            Ground = $"The project is additional, since no regulation requires it.",
        };

    // A site that is regulated may still be additional by the general guidelines, which its validation then stands for.
    private static Judgement Test(Fact<bool?> isRegulated, Fact<AdditionalityCase> other)
    {
        if (!isRegulated.IsStated)
        {
            return DoesNotApply($"The project does not take this route.").ChangedBy($"Give {isRegulated.Path}.");
        }

        return isRegulated.IsFalse()
            .Saying(
                met: $"No regulation requires the site to collect and destroy its methane.",
                notMet: $"A regulation requires the site to collect and destroy its methane.")
            .OnlyIf(isRegulated.Value == false || !other.Validation.IsStated, $"The project does not take this route.");
    }
}

internal sealed class AlternativesWithBiogasUses : OwnAlternativesStep
{
    protected override Products ProductsOf(Fact<Project> project) =>
        AmsIiiH.AlternativesWithBiogasUses.ProductsOf(project.AmsIiiD.BiogasUses);
}
