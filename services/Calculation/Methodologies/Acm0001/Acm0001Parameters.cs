using Cdm.Calculation.Tools;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>What an ACM0001 project monitors, beside what its tools do.</summary>
internal static class Acm0001Parameters
{
    public static readonly GasStream Captured = new("landfill_gas", "LFG_captured", "Landfill gas captured", Section);

    public static readonly GasStream Flared =
        new("landfill_gas_flared", "LFG_flared", "Landfill gas sent to the flare", Eq(4), isIntermittent: true);

    public static readonly GasStream Vented =
        new("landfill_gas_vented", "LFG_vented", "Landfill gas that passed the flare unburnt", Eq(4), isIntermittent: true);

    public static readonly GasStream ToPower =
        new("landfill_gas_to_power", "LFG_EL", "Landfill gas burnt for electricity", Eq(3));
    public static readonly GasStream ToHeat = new("landfill_gas_to_heat", "LFG_HG", "Landfill gas burnt for heat", Eq(3));

    public static readonly GasStream ToNetwork =
        new("landfill_gas_to_network", "LFG_NG", "Landfill gas sent to the gas network", Eq(3));

    public static readonly GasStream ToTrucks = new("landfill_gas_to_trucks", "LFG_TR", "Landfill gas sent to trucks", Eq(3));

    public static readonly GasStream ToPipeline =
        new("landfill_gas_to_pipeline", "LFG_SP", "Landfill gas sent by the dedicated pipeline", Eq(3));

    public static readonly GasStream OfExistingSystem =
        new("landfill_gas_existing", "LFG_sys", "Landfill gas that the existing system sends to its flare", Section);

    public static readonly Parameter[] OfFlare =
        [Tool06Parameters.Flame, Tool06Parameters.FlareTemperature, Tool06Parameters.ExhaustMethane,
            Tool06Parameters.ExhaustOxygen];

    public static readonly Parameter Working =
        Parameter.Level("working", "Op", "Equipment working (1) or not (0)", Fraction, Frequency.Continuous, Paragraph(33))
            .Within(Share) with
        { QualifiedBy = Parameter.Meter };

    public static readonly Parameter WasteLandfilled =
        Parameter.Amount("waste_landfilled", "W", "Waste that the site takes in", Tonnes, Frequency.Yearly, Paragraph(38))
            .Within(Solids) with
        { QualifiedBy = "waste type" };

    public static readonly Parameter ElectricityGenerated =
        Parameter.Amount("electricity_generated", "EG", "Net electricity supplied", "MWh", Frequency.Continuous, Eq(1))
            .Within(Estimated(possible: (0, 100_000), usual: (0, 8_000)));

    /// <summary>No equation needs it. It shows that the heaters burnt their gas.</summary>
    public static readonly Parameter HeatGenerated =
        Parameter.Amount("heat_generated", "HG_PJ", "Net heat supplied", "GJ", Frequency.Monthly, Recalled(17))
            .Within(Estimated(possible: (0, 2_000_000), usual: (0, 100_000)));

    public static readonly Parameter Freight =
        Parameter.Amount("freight", "FR", "Gas that the trucks carry", Tonnes, Frequency.Monthly, Recalled(23)).Within(Solids);

    public static readonly Parameter Delivered = Parameter.Amount(
            "methane_delivered", "F_CH4,delivered", "Methane that the trucks deliver", TCh4, Frequency.Monthly, Recalled(24))
        .Within(Tool08Ranges.MethaneMass);
}
