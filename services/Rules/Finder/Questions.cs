using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Finder;

/// <summary>The questions about a site that several methodologies ask.</summary>
internal static class Questions
{
    public static Judgement Has(this Site site, params SiteStream[] streams) => site.Stream.IsOneOf(streams);

    public static Judgement HasWastewater(this Site site) =>
        site.Has(SiteStream.IndustrialWastewater, SiteStream.DomesticWastewater, SiteStream.LivestockWastewater);

    public static Judgement Uses(this Site site, params SitePractice[] practices)
    {
        var today = site.Today;
        return today.IsOneOf(practices).Saying(
            met: $"Today's practice is {today.ToString()}.", notMet: $"Today's practice is {today.ToString()}.");
    }

    public static Judgement Plans(this Site site, params SitePlan[] plans) => site.Plan.IsOneOf(plans);

    public static Judgement IsSmallScale(this Site site) => site.ExpectedReduction.AtMost(60_000, "tCO2e");

    /// <summary>What AMS-III.D and ACM0010 both ask of a farm.</summary>
    public static Judgement KeepsManureWithoutAir(this Site site) => All(
        site.Uses(SitePractice.OpenLagoon, SitePractice.AnaerobicTank),
        site.Farm.Confined.IsTrue(),
        site.Farm.MeanTemperature.Above(5, "degC"),
        site.Lagoon.ResidenceTime.Above(1, "month"),
        site.Lagoon.Depth.AtLeast(1, "m").OnlyIf(site.Uses(SitePractice.OpenLagoon), $"There is no lagoon."));

    /// <summary>What AMS-III.H and AMS-III.I both ask of a baseline lagoon, and one more thing that each asks.</summary>
    public static Judgement HasDeepWarmLagoon(this Site site, Judgement also) =>
        All(site.Lagoon.Depth.Above(2, "m"), site.WarmestMonth.Above(15, "degC"), also)
            .OnlyIf(site.Uses(SitePractice.OpenLagoon), $"There is no lagoon.");
}
