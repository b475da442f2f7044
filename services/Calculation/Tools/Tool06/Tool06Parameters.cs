using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Tools;

/// <summary>The readings of TOOL06.</summary>
internal static class Tool06Parameters
{
    public static readonly GasStream Flared =
        new("biogas_flared", "BG_flared", "Biogas sent to the flare", Tool06.Step1, isIntermittent: true);

    public static readonly GasStream Vented =
        new("biogas_vented", "BG_vented", "Biogas that passed the flare unburnt", Tool06.Step1, isIntermittent: true);

    public static readonly Parameter Flame = Logged("flame", "Flame", "Flame detected (1) or not (0)", Fraction).Within(Share);

    public static readonly Parameter FlareTemperature =
        Logged("flare_temperature", "T_EG", "Temperature in the flare", "degC")
            .Within(Estimated(possible: (-60, 2200), usual: (-40, 1600))) with
        { Min = -60, Max = 2500 };

    public static readonly Parameter ExhaustMethane =
        Logged("exhaust_methane", "fc_CH4,EG", "Methane in the dry exhaust", "mgCH4/m3")
            .Within(Estimated(possible: (0, 716_000), usual: (0, 716_000))) with
        { Max = 716_000 };

    public static readonly Parameter ExhaustOxygen =
        Logged("exhaust_oxygen", "v_O2,EG", "Oxygen in the dry exhaust", "%")
            .Within(Estimated(possible: (0, 21), usual: (2, 21))) with
        { Max = 21 };

    private static Parameter Logged(string name, string symbol, string title, Unit unit) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Continuous, Tool06.Step2) with { QualifiedBy = Parameter.Meter };
}
