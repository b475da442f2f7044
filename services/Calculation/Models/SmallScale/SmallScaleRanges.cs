using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Models.SmallScale;

/// <summary>How far the numbers that the small-scale texts share are believed.</summary>
internal static class SmallScaleRanges
{
    /// <summary>A factor for uncertainty may only lower the baseline.</summary>
    public static readonly Ranges Discount = Estimated((0, 1), (0.7, 1));

    /// <summary>A factor for uncertainty may only raise the project's emissions.</summary>
    public static readonly Ranges Surcharge = Estimated((1, 10), (1, 1.5));

    /// <summary>In per cent of the mass as weighed.</summary>
    public static readonly Ranges DryMatter = Estimated((0.1, 100), (5, 98));

    /// <summary>A year's t CO2e at the other site, where equipment was transferred.</summary>
    public static readonly Ranges LeakageOfATransfer = Estimated((0, 1e8), (1, 60_000));
}
