using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>The sources that the appendix on upgraded biogas adds to the baseline, the project and the leakage.</summary>
internal class UpgradingEquations(Year year, Fact<BiogasUpgrading> facts, UpgradedGas gas, Func<Side, Term> methaneCollected)
    : Equations(year)
{
    public Fact<BiogasUpgrading> Facts => facts;

    public UpgradedGas Gas => gas;

    public bool WashesWithWater { get; } = facts.Value?.WaterWash == true || year.Readings.Shows(WashWater);

    public bool VentsMethane { get; } = year.Readings.Shows(VentMethane);

    public virtual List<Term> BaselineSources => field ??= gas.IsInjected
        ? [y.Source(Side.Baseline, "BE_injection", "Natural gas that is displaced", Appendix, Injection)]
        : [];

    /// <summary>The upgrading plant's electricity is not among them: it is read with the rest of the project's.</summary>
    public virtual List<Term> ProjectSources => field ??= ListProjectSources();

    public virtual List<Term> LeakageSources => field ??= gas.IsBottled
        ?
        [
            y.Source(Side.Leakage, "LE_bottles", "Leaks from the bottles", Appendix, BottleLeaks),
            y.Source(Side.Leakage, "LE_transport", "Transport of the bottles", Appendix, BottleTransport),
        ]
        : [];

    /// <summary>The appendix's BE_injection = min(methane injected, methane captured) * NCV * CEF_NG.</summary>
    public virtual Term Injection()
    {
        var injected = gas.MethaneInjected;
        var captured = y.Define("F_CH4,captured", "Methane collected", TCh4, Appendix, methaneCollected(Side.Baseline));
        return y.LowerAnnual(injected, captured)
            * y.Stated(facts.CalorificValue, "NCV_ug", "Net calorific value", "MJ/kgCH4", Appendix)
            * y.Stated(facts.NaturalGasFactor, "CEF_NG", "CO2 of natural gas", "tCO2/TJ", Appendix);
    }

    /// <summary>The appendix's wash water: Q_ww * [CH4] * GWP.</summary>
    public virtual Term Washing()
    {
        var isWashed = facts.WaterWash;
        if (isWashed.Value == true || y.Readings.Has(WashWater))
        {
            return y.Readings.Load(WashWater, WashWaterMethane) * y.GwpMethane;
        }

        return isWashed.IsStated
            ? Year.None(isWashed, "The gas is not washed with water.")
            : y.Missing(isWashed, "Whether the gas is washed with water");
    }

    /// <summary>The appendix's compressor leaks: sum(EF_equipment) * hours * w_CH4 * GWP.</summary>
    /// <remarks>With no record of its hours it ran all the time, and with no share by mass the gas is all methane.</remarks>
    public virtual Term CompressorLeaks()
    {
        var rate = facts.Parts.IsStated ? Sum(facts.Parts, LeakRate) : y.Missing(facts.Parts, "Parts that can leak");
        var hours = y.Readings.Has(CompressorTime) ? y.Readings.Total(CompressorTime) : y.Days;
        var methane = y.Readings.Has(PurityByMass) ? rate * hours * y.Readings.Mean(PurityByMass) : rate * hours;
        return methane * y.GwpMethane;
    }

    /// <summary>The appendix's vent gas: TM * GWP * (1 - eta).</summary>
    public virtual Term VentGas() => y.Readings.Total(VentMethane) * y.GwpMethane
        * (1 - y.Stated(facts.VentDestruction, "eta_vent", "Share of the vent gas that is burnt", "%", Appendix));

    /// <summary>The appendix's pipeline leaks: Q_pipeline * LR * GWP.</summary>
    public virtual Term PipelineLeaks() => y.Readings.Total(GasPiped) * y[PipelineLeakRate] * y.GwpMethane;

    /// <summary>The appendix's leaks from bottles: Q_CH4,bottled * GWP * LR_bb.</summary>
    public virtual Term BottleLeaks() => gas.MethaneBottled * y.GwpMethane
        * y.Stated(facts.BottleLeak, "LR_bb", "Share of the bottled methane that leaks", "%", Appendix);

    /// <summary>The appendix's transport of bottles: Q_bottled / CT * DT * EF_CO2.</summary>
    public virtual Term BottleTransport() => y.Readings.Total(GasBottled)
        / y.Stated(facts.TruckCapacity, "CT", "Load of one truck", "m3", Appendix)
        * y.Stated(facts.TruckDistance, "DT", "Distance for each load", "km", Appendix)
        * y.Stated(facts.TruckFactor, "EF_truck", "CO2 of a truck", "tCO2/km", Appendix);

    /// <summary>The methane that is read in the vent gas and the wash water.</summary>
    public Term MethaneLost()
    {
        var vented = y.Readings.Total(VentMethane);
        return WashesWithWater ? vented + y.Readings.Load(WashWater, WashWaterMethane) : vented;
    }

    private List<Term> ListProjectSources()
    {
        y.Indicate(AmsIiiHIndicator.Purity, "Lowest share of methane in the upgraded gas", "%", Appendix,
            gas.LowestPurity());
        List<Term> sources =
        [
            y.Source(Side.Project, "PE_wash_water", "Methane in the wash water", Appendix, Washing),
            y.Source(Side.Project, "PE_compressor", "Leaks from the compressor", Appendix, CompressorLeaks),
            y.Source(Side.Project, "PE_vent_gas", "Methane in the vent gas", Appendix, VentGas),
        ];
        if (gas.IsPiped)
        {
            sources.Add(y.Source(Side.Project, "PE_pipeline", "Leaks from the pipeline", Appendix, PipelineLeaks));
        }

        return sources;
    }

    private Term LeakRate(Fact<LeakingParts> part) => y.Row(PartLeakRate, part.Kind)
        * y.Stated(part.Count, "N_parts", "Parts that can leak", Fraction, Appendix, $"{part.Kind}");
}
