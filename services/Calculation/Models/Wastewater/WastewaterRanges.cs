using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Models.Wastewater;

/// <summary>How far the numbers of wastewater and its sludge are believed.</summary>
internal static class WastewaterRanges
{
    /// <summary>The COD or BOD of raw wastewater, in mg/L: from weak sewage to a distillery's stillage.</summary>
    public static readonly Ranges Inflow = Estimated((1, 500_000), (30, 200_000));

    /// <summary>The same after some treatment.</summary>
    public static readonly Ranges Outflow = Estimated((0.1, 500_000), (2, 150_000));

    /// <summary>In per cent. Some of any wastewater's organic matter does not break down without air.</summary>
    public static readonly Ranges AnaerobicRemoval = Estimated((0, 100), (20, 98));

    public static readonly Ranges AerobicRemoval = Estimated((0, 100), (20, 99.5));

    /// <summary>In t CH4 for each tonne.</summary>
    public static readonly Ranges MethaneOfBod = Estimated((0, 0.75), (0.25, 0.6));

    /// <summary>In t C for each dry tonne.</summary>
    public static readonly Ranges CarbonOfSludge = Estimated((0, 0.75), (0.1, 0.55));

    /// <summary>The share of carbon that decays, and that of methane in the gas.</summary>
    public static readonly Ranges AboutHalf = Estimated((0, 1), (0.3, 0.8));

    /// <summary>In t CH4 for each dry tonne.</summary>
    public static readonly Ranges MethaneOfComposting = Estimated((0, 0.4), (0.002, 0.02));

    /// <summary>In kg/m3.</summary>
    public static readonly Ranges SolidsInSlurry = Estimated((0.1, 1_500), (3, 200));

    /// <summary>The dry tonnes that anaerobic treatment makes of each tonne of COD that it removes.</summary>
    public static readonly Ranges AnaerobicSludgeOfCod = Estimated((0, 1), (0, 0.25));

    public static readonly Ranges AnaerobicSludgeOfBod = Estimated((0, 2.4), (0, 0.6));
}
