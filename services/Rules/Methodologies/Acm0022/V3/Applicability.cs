using Cdm.Rules.Applicability;
using static Cdm.V1.WasteFeed;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0022Facts>;

namespace Cdm.Rules.Methodologies.Acm0022.V3;

internal sealed class FuelIsMadeOnSite : Condition<Facts>
{
    public override string Code => "RDF_MADE_ON_SITE";
    public override string Title => "Refuse-derived fuel is made inside the project's boundary";
    public override string Clause => "ACM0022 v3.0, paragraph 3(e)";

    protected override Judgement Judge(Facts plant)
    {
        var bought = plant.Treatments.SelectMany(treatment => treatment.Feeds).Where(feed => feed.Value == OutsideRdf).ToList();
        if (bought.Count > 0)
        {
            return NotMet($"The plant takes refuse-derived fuel that was made elsewhere.").Citing(bought)
                .ChangedBy($"The plant would have to make its fuel from fresh waste.");
        }

        return plant.Makes(WasteProduct.Rdf)
            ? Met($"The plant makes its own fuel.").ChangedBy($"Taking fuel that was made elsewhere would fail.")
            : DoesNotApply($"The plant neither makes nor takes refuse-derived fuel.");
    }
}

internal sealed class RunOffIsLawful : RunOffIsTreated
{
    public override string Title => "The plant's wastewater is handled as the regulations require";
    public override string Clause => "ACM0022 v3.0, paragraph 3(k)";

    // Paragraph 82 counts the methane of wastewater that is lawfully released untreated, so any pathway will do.
    protected override Judgement IsTreated(Facts plant, Fact<EffluentPathway> pathway) => All(
        pathway.IsGiven(),
        plant.RunOff.Lawful.IsTrue().Saying(
            met: $"The wastewater is treated or released as the regulations require.",
            notMet: $"The wastewater is not handled as the regulations require."));
}

internal sealed class FixedComplianceIsLow : Condition<Facts>
{
    public override string Code => "COMPLIANCE_BELOW_HALF";
    public override string Title => "A law that requires a treatment is followed less than half the time";
    public override string Clause => "ACM0022 v3.0, paragraph 3(m)";

    protected override Judgement Judge(Facts plant) => plant.EveryTreatment((treatment, _) =>
        treatment.ComplianceRate.Below(50, "%").OnlyIf(treatment.RequiredByLaw.IsTrue(), $"No law requires this treatment."));
}

internal sealed class NothingIsHazardous : Condition<Facts>
{
    public override string Code => "NO_HAZARDOUS_WASTE";
    public override string Title => "No waste or wastewater is hazardous";
    public override string Clause => "ACM0022 v3.0, paragraph 3(n)";

    protected override Judgement Judge(Facts plant) => plant.Has(treatment => treatment.Feeds.Contains(HazardousWaste))
        ? NotMet($"A treatment lists hazardous waste among its feeds.")
            .ChangedBy($"The plant would have to turn that waste away.")
        : plant.HazardousWaste.IsFalse().Saying(
            met: $"None of the waste or wastewater may be hazardous or infectious.",
            notMet: $"Some of the waste or wastewater may be hazardous or infectious.");
}

internal sealed class LandfillHasRoom : Condition<Facts>
{
    public override string Code => "LANDFILL_CAPACITY";
    public override string Title => "Disposal sites could take the waste for the project's whole lifetime";
    public override string Clause => "ACM0022 v3.0, paragraph 4(a)";

    protected override Judgement Judge(Facts plant) => plant.Baseline.LandfillCapacitySufficient.IsTrue().Saying(
        met: $"Disposal sites have room for the waste.", notMet: $"Disposal sites would not have had room for the waste.");
}

internal sealed class AnyFreshWasteIsAllowed : Condition<Facts>
{
    private static readonly WasteFeed[] Solids = [FreshWaste, IndustrialWaste, HospitalWaste];

    public override string Code => "WASTES_ALLOWED";
    public override string Title => "Each treatment takes only the wastes that it may";
    public override string Clause => "ACM0022 v3.0, table 2";

    protected override Judgement Judge(Facts plant) => plant.EveryTreatment((treatment, process) =>
        treatment.Feeds.AreAmong($"{treatment.Path}.feeds", process switch
        {
            WasteProcess.Composting => [.. Solids, RunOff],
            WasteProcess.CoComposting or WasteProcess.Digestion => [.. Solids, Wastewater, RunOff],
            _ => Solids,
        }));
}

internal sealed class PlasticsMayBeSortedOut : ByProductsAreAllowed
{
    public override string Clause => "ACM0022 v3.0, table 2";

    protected override WasteByProduct[] Sorted => [.. base.Sorted, WasteByProduct.Plastics];
}
