using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Tools;

/// <summary>The ranges of raw biogas, wherever it is metered.</summary>
internal static class Tool08Ranges
{
    /// <summary>In m3 a day.</summary>
    public static readonly Ranges BiogasVolume = Estimated(possible: (0, 20_000_000), usual: (0, 1_000_000));

    /// <summary>In kg a day.</summary>
    public static readonly Ranges BiogasMass = Estimated(possible: (0, 24_000_000), usual: (0, 1_200_000));

    /// <summary>In t CH4 a day.</summary>
    public static readonly Ranges MethaneMass = Estimated(possible: (0, 8_000), usual: (0, 400));

    /// <summary>In percent by volume, from a lean landfill gas to that of a reactor whose water keeps the CO2.</summary>
    public static readonly Ranges MethaneShare = Estimated(possible: (0, 100), usual: (25, 85));
}
