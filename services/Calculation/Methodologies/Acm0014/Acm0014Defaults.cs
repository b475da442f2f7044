using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>The values that ACM0014 supplies.</summary>
internal static class Acm0014Defaults
{
    public static readonly Default[] OfLagoon = Lagoon.Defaults;

    public static readonly Default CaptiveFactor =
        new Default("EF_captive", "Factor of a diesel generator", 0.8, "tCO2/MWh", Step2).Fixed(PowerFactor);

    public static readonly Default SludgeMcf = McfOnLand("sludge", SludgeOnLand);

    public static readonly Default SludgeNitrousOxide = NitrousOxideOnLand("sludge", SludgeOnLand);

    public static readonly Default WastewaterMcf = McfOnLand("wastewater", WastewaterOnLand);

    public static readonly Default WastewaterNitrousOxide = NitrousOxideOnLand("wastewater", WastewaterOnLand);

    public static readonly Default FeedFactor =
        new Default("D_feed", "Emissions of the feed that replaces dry matter", 1, "tCO2/t", DefaultFeed)
        {
            Unconfirmed = true,
            InPlaceOfMeasuring = true,
        }.Fixed(Estimated(possible: (0, 50), usual: (0.15, 5)));

    private static Default McfOnLand(string row, Clause clause) =>
        new Default("MCF_LA", "Methane conversion factor on land", 0.05, Fraction, clause) { Row = row }.Fixed(Share);

    private static Default NitrousOxideOnLand(string row, Clause clause) =>
        new Default("EF_N2O,LA", "Nitrous oxide of nitrogen on land", 0.016, "tN2O/tN", clause) { Row = row }
            .Fixed(Estimated(possible: (0, 1.58), usual: (0.004, 0.05)));
}
