using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>How far ACM0022's readings are believed, each in its parameter's unit. An amount's are by the day.</summary>
internal static class Acm0022Ranges
{
    public static readonly Ranges Percentage = Share with { Possible = (0, 100), Usual = (0, 100) };

    public static readonly Ranges Electricity = Estimated(possible: (0, 100_000), usual: (0, 8_000));

    public static readonly Ranges Energy = Estimated(possible: (0, 2_000_000), usual: (0, 100_000));

    /// <summary>Methane holds 35.9 MJ/Nm3, and propane may be added.</summary>
    public static readonly Ranges GasCalorificValue = Estimated(possible: (10, 50), usual: (29, 42));

    public static readonly Ranges CombustionEfficiency = Estimated(possible: (50, 100), usual: (90, 100));

    public static readonly Ranges FossilCarbon = Estimated(possible: (0, 0.92), usual: (0.015, 0.55));

    public static readonly Ranges StackGas = Estimated(possible: (0, 1_000_000_000), usual: (0, 80_000_000));

    /// <summary>A stack gas with a tenth of CO2 holds 54 g of carbon, of which about a third to a half is fossil.</summary>
    public static readonly Ranges StackCarbon = Estimated(possible: (0, 540), usual: (4, 90));

    public static readonly Ranges StackNitrousOxide = Estimated(possible: (0, 20_000), usual: (0.1, 600));

    public static readonly Ranges StackMethane = Estimated(possible: (0, 100_000), usual: (0, 2_000));

    /// <summary>What drains from a bunker of fresh waste is far stronger than a compost yard's run-off.</summary>
    public static readonly Ranges LeachateCod = Estimated(possible: (100, 500_000), usual: (8_000, 150_000));

    public static readonly Ranges RdfCalorificValue = Estimated(possible: (2, 46), usual: (7, 33));

    public static readonly Ranges RdfFactor = Estimated(possible: (0, 0.25), usual: (0.012, 0.125));

    public static readonly Ranges ThermalTemperature = Estimated(possible: (0, 2_000), usual: (30, 1_200));
}
