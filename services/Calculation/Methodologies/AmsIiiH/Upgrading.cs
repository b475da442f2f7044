using Cdm.Calculation.Methodologies.Wastewater;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>The appendix on biogas that is upgraded, and then bottled, injected into a gas grid or piped to its users.</summary>
/// <param name="collected">The methane that was collected.</param>
internal sealed class Upgrading(Year y, Fact<AmsIiiHFacts> project, Tool08 gas, Func<Term> collected)
{
    private static readonly Clause Appendix = Ams.At("appendix on upgrading");

    private static readonly Parameter Bottled = Metered("gas_bottled", "Q_bottled", "Upgraded gas that is bottled", "m3");
    private static readonly Parameter Injected = Metered("gas_injected", "Q_injected", "Upgraded gas injected into a grid", "m3");
    private static readonly Parameter Piped = Metered("gas_piped", "Q_piped", "Upgraded gas piped to its users", "m3");
    private static readonly Parameter WashWater = Metered("wash_water", "Q_wash", "Water that leaves the gas washer", "m3");
    private static readonly Parameter Vented = Metered("vent_methane", "TM_vent", "Methane in the vent gas", "kgCH4");
    private static readonly Parameter Hours = Metered("compressor_time", "T_equipment", "Time for which the compressor ran", "h");

    private static readonly Parameter Purity = Parameter.Level(
        "upgraded_methane", "w_upgraded", "Methane in the upgraded gas, by volume", "%", Frequency.Continuous, Appendix);

    private static readonly Parameter PurityByMass = Parameter.Level(
        "upgraded_methane_by_mass", "w_stream", "Methane in the upgraded gas, by mass", "%", Frequency.Yearly, Appendix);

    private static readonly Parameter Dissolved = Parameter.Level(
        "wash_water_methane", "C_CH4", "Methane in the wash water", "mgCH4/L", Frequency.Quarterly, Appendix) with
    { Max = 1e4 };

    private static readonly DefaultTable<LeakingPartKind> PartLeak =
        new("EF_equipment", "Gas that leaks from one part", "kgCH4/h", Appendix, unconfirmed: true)
        {
            [LeakingPartKind.Valve] = 4.5e-3,
            [LeakingPartKind.PumpSeal] = 2.4e-3,
            [LeakingPartKind.Connector] = 2.0e-4,
            [LeakingPartKind.Flange] = 3.9e-4,
            [LeakingPartKind.OpenLine] = 2.0e-3,
            [LeakingPartKind.Other] = 8.8e-3,
        };

    // 0.0125 Gg for each million cubic metres.
    private static readonly Default PipelineLeak =
        Unconfirmed("LR_pipeline", "Methane that leaks from a pipeline", 0.0125, "kgCH4/m3", Appendix);

    private static readonly (BiogasUse Use, Parameter Gas)[] Routes =
        [(BiogasUse.Bottled, Bottled), (BiogasUse.Injected, Injected), (BiogasUse.Piped, Piped)];

    private readonly Fact<BiogasUpgrading> _facts = project.Upgrading;
    private readonly Dictionary<Parameter, Term> _methane = [];

    private readonly List<Parameter> _used =
    [
        .. from route in Routes
           where project.Value?.BiogasUses.Contains(route.Use) == true || y.Readings.Has(route.Gas)
           select route.Gas,
    ];

    public bool IsUsed => _used.Count > 0;

    /// <summary>The methane that goes to each kind of user, who burns it.</summary>
    public IEnumerable<Term> Delivered() => _used.Select(Methane);

    public IEnumerable<Term> Baseline() => !_used.Contains(Injected) ? [] :
    [
        y.Source(Side.Baseline, "BE_injection", "Natural gas that is displaced", Appendix, () =>
            y.LowerAnnual(Methane(Injected), y.Define("F_CH4,captured", "Methane collected", TCh4, Appendix, collected()))
            * y.Stated(_facts.CalorificValue, "NCV_ug", "Net calorific value", "MJ/kgCH4", Appendix)
            * y.Stated(_facts.NaturalGasFactor, "CEF_NG", "CO2 of natural gas", "tCO2/TJ", Appendix)),
    ];

    /// <summary>The upgrading plant's electricity is read with the rest of the project's.</summary>
    public IEnumerable<Term> Project()
    {
        if (!IsUsed)
        {
            yield break;
        }

        Absences.Check(y, ("PE_wash_water", _facts.Value?.WaterWash == true || y.Readings.Shows(WashWater)),
            ("PE_compressor", _facts.Value?.Parts.Count > 0), ("PE_vent_gas", y.Readings.Shows(Vented)),
            ("PE_pipeline", y.Readings.Shows(Piped)), ("LE_bottles", y.Readings.Shows(Bottled)));
        y.Indicate(y.Define("purity", "Lowest share of methane in the upgraded gas", "%", Appendix, y.Readings.Lowest(Purity)));
        yield return y.Source(Side.Project, "PE_wash_water", "Methane in the wash water", Appendix, Washing);
        yield return y.Source(Side.Project, "PE_compressor", "Leaks from the compressor", Appendix, CompressorLeaks);
        yield return y.Source(Side.Project, "PE_vent_gas", "Methane in the vent gas", Appendix, () =>
            y.Readings.Total(Vented) * y.GwpMethane
            * (1 - y.Stated(_facts.VentDestruction, "eta_vent", "Share of the vent gas that is burnt", "%",
                Appendix)));
        if (_used.Contains(Piped))
        {
            yield return y.Source(Side.Project, "PE_pipeline", "Leaks from the pipeline", Appendix,
                () => y.Readings.Total(Piped) * y[PipelineLeak] * y.GwpMethane);
        }
    }

    public IEnumerable<Term> Leakage() => !_used.Contains(Bottled) ? [] :
    [
        y.Source(Side.Leakage, "LE_bottles", "Leaks from the bottles", Appendix, () => Methane(Bottled) * y.GwpMethane
            * y.Stated(_facts.BottleLeak, "LR_bb", "Share of the bottled methane that leaks", "%", Appendix)),
        y.Source(Side.Leakage, "LE_transport", "Transport of the bottles", Appendix, () => y.Readings.Total(Bottled)
            / y.Stated(_facts.TruckCapacity, "CT", "Load of one truck", "m3", Appendix)
            * y.Stated(_facts.TruckDistance, "DT", "Distance for each load", "km", Appendix)
            * y.Stated(_facts.TruckFactor, "EF_truck", "CO2 of a truck", "tCO2/km", Appendix)),
    ];

    private static Parameter Metered(string name, string symbol, string title, Unit unit) =>
        Parameter.Amount(name, symbol, title, unit, Frequency.Continuous, Appendix);

    private Term Methane(Parameter route) => _methane.TryGetValue(route, out var methane) ? methane : _methane[route] = y.Define(
        $"F_CH4,{route.Name["gas_".Length..]}", "Methane in the gas", TCh4, Appendix,
        y.Readings.Load(route, Purity) * gas.DensityAsMetered(route));

    private Term Washing()
    {
        var isWashed = _facts.WaterWash;
        return isWashed.Value == true || y.Readings.Has(WashWater) ? y.Readings.Load(WashWater, Dissolved) * y.GwpMethane
            : isWashed.IsStated ? Year.None(isWashed, "The gas is not washed with water.")
            : y.Missing(isWashed, "Whether the gas is washed with water");
    }

    // Without a record of its hours the compressor ran all the time, and without its share by mass the gas is all methane.
    private Term CompressorLeaks()
    {
        var rate = _facts.Parts is [_, ..] parts
            ? Sum(parts, part => y.Row(PartLeak, part.Kind)
                * y.Stated(part.Count, "N_parts", "Parts that can leak", Fraction, Appendix,
                    $"{part.Kind}"))
            : y.Missing(_facts.Parts, "Parts that can leak");
        var leaked = rate * (y.Readings.Has(Hours) ? y.Readings.Total(Hours) : y.Days);
        return (y.Readings.Has(PurityByMass) ? leaked * y.Readings.Mean(PurityByMass) : leaked) * y.GwpMethane;
    }
}
