using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>The values that ACM0014 supplies.</summary>
internal static class Acm0014Defaults
{
    public static readonly Default[] OfLagoon = Lagoon.Defaults;

    public static readonly Default CaptiveFactor = new("EF_captive", "Factor of a diesel generator", 0.8, "tCO2/MWh", Step2);

    public static readonly Default SludgeMcf =
        new("MCF_LA", "Methane conversion factor on land", 0.05, Fraction, SludgeOnLand) { Row = "sludge" };

    public static readonly Default SludgeNitrousOxide =
        new("EF_N2O,LA", "Nitrous oxide of nitrogen on land", 0.016, "tN2O/tN", SludgeOnLand) { Row = "sludge" };

    public static readonly Default WastewaterMcf =
        new("MCF_LA", "Methane conversion factor on land", 0.05, Fraction, WastewaterOnLand) { Row = "wastewater" };

    public static readonly Default WastewaterNitrousOxide =
        new("EF_N2O,LA", "Nitrous oxide of nitrogen on land", 0.016, "tN2O/tN", WastewaterOnLand) { Row = "wastewater" };

    public static readonly Default FeedFactor =
        new("D_feed", "Emissions of the feed that replaces dry matter", 1, "tCO2/t", DefaultFeed)
        {
            Unconfirmed = true,
            InPlaceOfMeasuring = true,
        };
}
