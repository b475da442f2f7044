using static Cdm.V1.WasteProcess;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0022Facts>;

namespace Cdm.Rules.Methodologies.Acm0022;

internal static class Treatments
{
    /// <summary>Each treatment must pass, and is named.</summary>
    public static Judgement EveryTreatment(this Facts plant, Func<Fact<WasteTreatment>, WasteProcess, Judgement> judge) =>
        plant.Treatments.Every($"{plant.Path}.treatments", treatment => treatment.Process.Written(), treatment =>
            treatment.Process is { IsStated: true } process ? judge(treatment, process.Value)
                : Missing(treatment.Process));

    /// <summary>A test of the treatment with one process.</summary>
    public static Judgement OfProcess(this Facts plant, WasteProcess process, Func<Fact<WasteTreatment>, Judgement> judge) =>
        plant.Treatments.Find(treatment => treatment.Value?.Process == process) is { } found
            ? judge(found)
            : DoesNotApply($"The plant has no treatment of this kind.");

    public static bool Has(this Facts plant, Func<WasteTreatment, bool> test) => plant.Value?.Treatments.Any(test) == true;

    public static bool Makes(this Facts plant, WasteProduct product) =>
        plant.Has(treatment => treatment.Products.Contains(product));
}

internal sealed class PlantIsNew : Condition<Facts>
{
    public override string Code => "NEW_PLANT";
    public override string Title => "The plant is newly built";
    public override string Clause => "ACM0022 v1.0, applicability";

    protected override Judgement Judge(Facts plant) =>
        plant.NewPlant.IsTrue().Saying(met: $"The project builds a new plant.", notMet: $"The plant is not new.");
}

internal sealed class FreshWasteIsTreated : Condition<Facts>
{
    public override string Code => "FRESH_WASTE_TREATED";
    public override string Title => "The plant treats fresh solid waste";
    public override string Clause => "ACM0022 v1.0, applicability";

    protected override Judgement Judge(Facts plant)
    {
        var feeds = plant.Treatments.SelectMany(treatment => treatment.Feeds).ToList();
        return feeds.Count == 0 ? Missing($"{plant.Path}.treatments.feeds")
            : feeds.Exists(feed => feed.Value is WasteFeed.FreshWaste or WasteFeed.IndustrialWaste or WasteFeed.HospitalWaste)
                ? Met($"The plant takes waste that was bound for a disposal site.").Citing(feeds)
                    .ChangedBy($"It would fail if the plant took only wastewater.")
            : NotMet($"The plant takes no fresh solid waste.").Citing(feeds)
                .ChangedBy($"For wastewater alone, see ACM0014 or AMS-III.H.");
    }
}

internal sealed class OnlyClaimedWasteIsTreated : Condition<Facts>
{
    public override string Code => "ONLY_CREDITED_WASTE";
    public override string Title => "Beyond composting and digestion, only waste that earns credit is treated";
    public override string Clause => "ACM0022 v1.0, applicability";

    protected override Judgement Judge(Facts plant) => plant.OnlyClaimedWaste.IsTrue().OnlyIf(
        plant.Has(t => t.Process is not (WasteProcess.Composting or CoComposting or Digestion)),
        $"The plant only composts or digests.");
}

internal sealed class NothingIsStoredWithoutAir : Condition<Facts>
{
    public override string Code => "NO_ANAEROBIC_STORAGE";
    public override string Title => "No waste or product is stored on site without air";
    public override string Clause => "ACM0022 v1.0, applicability";

    protected override Judgement Judge(Facts plant)
    {
        var ratio = plant.StockpileRatio;
        var judgement = plant.AnaerobicStorage.IsFalse()
            .Saying(met: $"Nothing organic is stored on site without air.",
                notMet: $"Organic matter is stored on site without air.");
        return judgement.IsMet && ratio.In("m") >= 1.5
            ? judgement.Citing(ratio).AsWarning()
                .Noting($"A stockpile has a ratio of volume to surface of 1.5 or more, so it is a disposal site if an inspection finds it anaerobic.")
            : judgement;
    }
}

internal class RunOffIsTreated : Condition<Facts>
{
    public override string Code => "RUN_OFF_TREATED";
    public override string Title => "The plant's wastewater is treated";
    public override string Clause => "ACM0022 v1.0, applicability";

    protected override Judgement Judge(Facts plant)
    {
        var ofComposting = plant.Treatments
            .Where(t => t.Value is { Process: CoComposting, Composting.RunOff: CompostRunOff.Measured or CompostRunOff.Default })
            .Select(treatment => IsTreated(plant, treatment.Composting.RunOffPathway));
        var ofPlant = plant.Value?.RunOff?.None != true ? IsTreated(plant, plant.RunOff.Pathway)
            : plant.Has(t => t.Process != CoComposting && t.ByProducts.Contains(WasteByProduct.RunOff))
                ? Undecided($"A treatment lists wastewater among its by-products, and the plant is said to give off none.")
                    .Remedied($"Say where the wastewater goes.")
            : DoesNotApply($"The plant gives off no wastewater.");
        return All([ofPlant, .. ofComposting]);
    }

    protected virtual Judgement IsTreated(Facts plant, Fact<EffluentPathway> pathway) =>
        pathway.IsNoneOf(EffluentPathway.SeaRiverLake, EffluentPathway.StagnantSewer, EffluentPathway.FlowingSewer);
}

internal sealed class RecyclingIsKept : Condition<Facts>
{
    public override string Code => "RECYCLING_NOT_REDUCED";
    public override string Title => "The project does not lessen recycling";
    public override string Clause => "ACM0022 v1.0, applicability";

    protected override Judgement Judge(Facts plant) => plant.ReducesRecycling.IsFalse().Saying(
        met: $"As much waste is recycled as would have been without the project.",
        notMet: $"The project takes waste that would have been recycled.");
}

internal sealed class CementHeatEarnsNothing : Condition<Facts>
{
    public override string Code => "HEAT_NOT_FOR_CEMENT";
    public override string Title => "No credit is sought for heat that goes to a cement works";
    public override string Clause => "ACM0022 v1.0, applicability";

    protected override Judgement Judge(Facts plant)
    {
        var isCement = plant.HeatToCementWorks;
        var judgement = isCement.Value == true
            ? NotMet($"The heat goes to a cement works.").Citing(isCement)
                .ChangedBy($"Leave out the baseline's heat, and seek its credits as a project of their own.")
            : isCement.IsFalse().Saying(met: $"The heat does not go to a cement works.");
        return judgement.OnlyIf(plant.SeeksCreditForHeat(), $"The project seeks no credit for heat.");
    }
}

internal sealed class ComplianceIsLow : Condition<Facts, Indicators>
{
    public override string Code => "COMPLIANCE_BELOW_HALF";
    public override string Title =>
        "A year earns credit only while a law that requires the treatment is followed less than half the time";
    public override string Clause => "ACM0022 v1.0, applicability";

    protected override Judgement Judge(Facts plant, Indicators indicators)
    {
        var isRequired = plant.Treatments.ConvertAll(treatment => treatment.RequiredByLaw.IsTrue());
        var rates = indicators.Every(Acm0022Indicator.Compliance, rate => rate.Below(50, "%"));

        // The clause bars those years only, and the calculation gives them no baseline.
        if (rates.IsNotMet)
        {
            rates = (rates with { Outcome = Outcome.Met })
                .Noting($"Such a year has no baseline. The other years stand.").AsWarning();
        }

        return rates.OnlyIf(Any(isRequired), $"No law requires the plant's treatments.");
    }
}
