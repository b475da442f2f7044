using Cdm.Rules.Additionality;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0022Facts>;

namespace Cdm.Rules.Methodologies.Acm0022.V3;

internal sealed class CompostingIsAutomaticallyAdditional : OwnListStep<Acm0022Facts>
{
    public override string Title => "The project is a new composting plant that is additional without an analysis";
    public override string Clause => "ACM0022 v3.0, paragraphs 25 to 27";

    /// <summary>Null if the project does not take this route.</summary>
    public static Judgement? Test(Facts plant)
    {
        var claim = plant.AutomaticAdditionality;
        return claim.IsStated ? All(CompostsMunicipalWaste(plant), claim.Greenfield.IsTrue(), MeetsOneCondition(claim)) : null;
    }

    protected override Judgement? Judge(Fact<Project> project, Facts plant) => Test(plant);

    private static Judgement CompostsMunicipalWaste(Facts plant) => All(
        plant.EveryTreatment((treatment, _) => treatment.Process.IsOneOf(WasteProcess.Composting)),
        plant.Baseline.Landfill.MunicipalWaste.IsTrue(),
        plant.Has(t => t.Feeds.Contains(WasteFeed.IndustrialWaste) || t.Feeds.Contains(WasteFeed.HospitalWaste))
            ? NotMet($"The plant's other facts show waste that is not municipal.")
            : NoDoubt);

    private static Judgement MeetsOneCondition(Fact<AutomaticAdditionality> claim)
    {
        // Paragraph 26 asks this beside (d) or (e).
        var isMostlyDumped = claim.LandfilledShare.AtLeast(80, "%");
        return Any(
            claim.LeastDevelopedCountry.IsTrue(),
            claim.CollectionCoverage.Below(50, "%"),
            All(claim.CollectionCoverage.Called("Collection coverage").Between(50, 80, "%"), claim.WasteSeparated.IsFalse()),
            All(claim.GateFee.IsFalse(), isMostlyDumped),
            All(claim.CompostedShare.Below(2, "%"), isMostlyDumped));
    }
}

internal sealed class IdentifyAlternativesUnlessAutomatic : IdentifyAlternatives
{
    public override string Clause => "ACM0022 v3.0, paragraphs 16 to 19 and 26; TOOL02, step 1a";

    protected override Judgement? Prescribed(Facts facts) => CompostingIsAutomaticallyAdditional.Test(facts)?
        .Saying($"The project is automatically additional, so its baseline is the nearest disposal site.");
}
