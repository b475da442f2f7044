namespace Cdm.Calculation.Editions;

/// <summary>The ranges of quantities that are alike in every tool. An amount's are by the day.</summary>
internal static class TypicalRanges
{
    /// <summary>In tonnes. The largest waste plants take about 10,000 t a day.</summary>
    public static readonly Ranges Solids = Estimated(possible: (0, 200_000), usual: (0, 15_000));

    /// <summary>In m3.</summary>
    public static readonly Ranges Liquid = Estimated(possible: (0, 5_000_000), usual: (0, 200_000));

    /// <summary>In mg/L, of digestate or run-off.</summary>
    public static readonly Ranges EffluentCod = Estimated(possible: (1, 500_000), usual: (100, 150_000));

    /// <summary>In t CO2/MWh.</summary>
    public static readonly Ranges PowerFactor = Estimated(possible: (0, 3), usual: (0.1, 1.6));

    public static readonly Ranges MethaneOfCod = new(
        Possible: (0, 0.25), Usual: (0.2, 0.25), "A tonne of COD gives at most a quarter of a tonne of methane.");

    /// <summary>Any share, as a fraction.</summary>
    public static readonly Ranges Share = new(Possible: (0, 1), Usual: (0, 1), "A share lies between nothing and the whole.");

    /// <summary>Ranges that no document gives.</summary>
    public static Ranges Estimated(Limits possible, Limits usual) =>
        new(possible, usual, "Our own engineering estimate, unconfirmed.");

    /// <summary>For a share in percent that may be 0, and is otherwise seldom below 1: "0.2 %" mostly stands for 20%.</summary>
    public static Ranges OfPercentage(double stated, double usualMost) =>
        Estimated(possible: (0, 100), usual: (stated > 0 ? 1 : 0, usualMost));
}
