using static Cdm.Calculation.Tools.Tool04Defaults;

namespace Cdm.Calculation.Tools;

/// <summary>The one stream of such a site is compost, digestate, biomass or an organic residue, and each of those rots.</summary>
internal sealed class EmittingStreamIsNotInert() : Check<WasteCarbon>(
    "ORGANIC_STREAM_INERT", Consequence.Withheld, DegradableCarbon.Heading.Clause,
    "Compost, digestate or residue that the project disposes of is not named as an inert waste")
{
    protected override IEnumerable<Remark> Examine(Year y, WasteCarbon waste)
    {
        var type = waste.Site.Facts.WasteType;
        if (waste.Site.Side == Side.Baseline || type.Value != waste.Type || waste.Decays)
        {
            yield break;
        }

        // A fuel plant's residue can really be only stones and glass.
        var mayBeInert = y.IsEstimate || waste.Site.Name == "residue";
        yield return Say($"{type.Path} is {waste.Type}, which has no degradable carbon, so the stream emits nothing.")
            .About(type.Path)
            .Remedied($"Name an organic type of waste, or state its degradable carbon.")
            .Only(mayBeInert ? Consequence.Reservation : Consequence.Withheld);
    }
}

/// <summary>Compares each site that takes the project's own waste with the baseline's, which is mostly the same site.</summary>
internal abstract class EmittingSiteAgainstBaseline(string code, Clause clause, string title)
    : Check(code, Consequence.Reservation, clause, title)
{
    public sealed override IEnumerable<Remark> Examine(Account account)
    {
        var models = account.Sheet.SubjectsOf<FirstOrderDecay>();
        foreach (var (y, model) in models.Where(model => model.Subject.Site.Side != Side.Baseline))
        {
            var baseline = models.Find(other => other.Year == y && other.Subject.Site.Side == Side.Baseline).Subject;
            if (baseline is not null && Compare(y, model, baseline.Site) is { } remark)
            {
                yield return remark.UnlessNothingRestsOnIt();
            }
        }
    }

    protected abstract Remark? Compare(Year y, FirstOrderDecay own, SiteFactors baseline);
}

/// <summary>A plant's residues seldom travel to another climate, and a cooler or drier one puts their methane off.</summary>
internal sealed class SitesShareTheirClimate() : EmittingSiteAgainstBaseline(
    "CLIMATES_DISAGREE", WasteDecayRate.Clause, "The project's own waste decays in the climate of the baseline's")
{
    protected override Remark? Compare(Year y, FirstOrderDecay own, SiteFactors baseline)
    {
        var faster = RateOfFood(baseline) / RateOfFood(own.Site);
        var path = own.Site.Facts.Climate.Path;
        return faster > 1
            ? Say($"In {y.Time}, waste decays more slowly by {path} than in the baseline's disposal site.")
                .About(path)
                .Remedied($"Give the true readings, or correct the fact.")
                .Staking(own.DecayedCarbon, own.DecayedCarbon.Number * faster)
            : null;
    }

    private static double RateOfFood(SiteFactors site) => site.Climate.Pick(zone => DecayRates(zone)["food"]).Number;
}

/// <summary>If the project's own waste finds a site that flares its gas, the baseline's waste might have found it too.</summary>
internal sealed class OwnSiteIsNoCleaner() : EmittingSiteAgainstBaseline(
    "OWN_SITE_CLEANER", Tool04.Clause, "The site that takes the project's own waste emits no less than the baseline's")
{
    protected override Remark? Compare(Year y, FirstOrderDecay own, SiteFactors baseline)
    {
        var path = own.Site.Facts.Path;
        var factor = own.Site.EmissionsPerTonneOfCarbon;
        return baseline.EmissionsPerTonneOfCarbon.Exceeds(factor)
            ? Say($"In {y.Time}, {path} lets out less methane than the baseline's disposal site would from the same waste.")
                .About(path)
                .Remedied($"Check its kind, and the share of its gas that is captured.")
                .Staking(factor, baseline.EmissionsPerTonneOfCarbon.Number)
            : null;
    }
}

/// <summary>Waste goes on decaying after the project has stopped sending any, or has stopped describing its site.</summary>
internal sealed class EmittingSiteIsKept() : Check(
    "DISPOSAL_SITE_DROPPED", Consequence.Reservation, Tool04.Clause,
    "Waste that the project disposed of in approved periods is still counted as it decays")
{
    private static readonly string[] EmittingStreams = ["compost", "digestate", "residue", "biomass"];

    // Only to weigh the finding: (1 - OX) x 16/12 x F, in a site with no air.
    private static readonly double MethaneOfCarbon = (1 - Oxidation.Value) * 16 / 12 * MethaneShare.Value;

    public override IEnumerable<Remark> Examine(Account account)
    {
        var y = account.Years[0].Parts.First();
        var counted = account.Sheet.SubjectsOf<FirstOrderDecay>().Select(model => model.Subject.Site.Name).ToHashSet();
        foreach (var stream in y.Memory.Before(y.Time.Start, FirstOrderDecay.CarbonLeft).GroupBy(StreamOf))
        {
            var end = stream.Max(kept => kept.Time.End);
            var carbon = stream.Where(kept => kept.Time.End == end).Sum(kept => kept.Term.Number);
            if (account.IsComplete && carbon > 0 && !counted.Contains(stream.Key) && Emits(stream.Key))
            {
                yield return Say(
                    $"This period leaves out the {carbon:N1} t of carbon that is still decaying in the site for {stream.Key}.")
                    .About(stream.Key)
                    .Remedied($"If the site is still used, keep it among the facts.")
                    .Staking(_ => carbon * MethaneOfCarbon * y.GwpMethane.Number);
            }
        }
    }

    // A stock is kept as "stream/type", and a stream may name its plant, as in "digestate-digestion".
    private static string StreamOf(Recollection kept) => kept.Qualifier.Split('/')[0];

    private static bool Emits(string stream) => EmittingStreams.Contains(stream.Split(':', '-')[0]);
}
