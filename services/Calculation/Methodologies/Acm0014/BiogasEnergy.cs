using Cdm.Calculation.Models.Biogas;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Parameters;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>The electricity and heat that the biogas makes, and how much of each earns credit.</summary>
internal sealed class BiogasEnergy : Equations
{
    private readonly Fact<Acm0014Facts> _facts;
    private readonly Digestion _digestion;

    public BiogasEnergy(Year year, Fact<Acm0014Facts> facts, Digestion digestion)
        : base(year)
    {
        _facts = facts;
        _digestion = digestion;
        Uses = MeteredUses();
        Balance = new BiogasBalance(y, digestion.Gas, digestion.Flare, digestion.MethaneMade, Uses.Electricity + Uses.Heat);
    }

    public BiogasUses Uses { get; }

    public BiogasBalance Balance { get; }

    /// <summary>Step 2: EG_PJ,y.</summary>
    public Term Electricity => field ??= y.Readings.Total(ElectricityGenerated);

    /// <summary>Step 3: HG_PJ,y. The monitoring table has it metered, or worked out from the boiler's gas.</summary>
    public Term Heat => field ??= _facts.BiogasBoilerEfficiency.IsStated ? HeatOfBoilerGas() : y.Readings.Total(HeatGenerated);

    public Term CreditedElectricity =>
        field ??= Balance.Credited("EG", ElectricityGenerated.Title, "MWh", Electricity, _digestion.ShareOfWastewater);

    public Term CreditedHeat => field ??= Balance.Credited("HG", HeatGenerated.Title, "GJ", Heat, _digestion.ShareOfWastewater);

    // Energy that earns nothing need not be metered, but where it is, it draws on the same gas.
    private BiogasUses MeteredUses()
    {
        var listed = _facts.BiogasUses;
        var hasElectricity = y.Readings.Has(ElectricityGenerated);
        var hasBoilerGas = _digestion.Gas.Has(BiogasToBoiler);
        var hasHeat = y.Readings.Has(HeatGenerated) || hasBoilerGas;
        return new BiogasUses(y, _digestion.Digester, _digestion.Flare)
        {
            Listed = listed,
            Electricity = hasElectricity ? Electricity : 0,
            Heat = hasHeat ? Heat : 0,
            MethaneToBoiler = hasBoilerGas ? _digestion.Gas.Methane(BiogasToBoiler, Side.Baseline) : 0,
            Flares = listed.Contains(Acm0014BiogasUse.Flare),
            IsEachOutputMetered = (hasElectricity || !listed.Contains(Acm0014BiogasUse.Electricity))
                && (hasHeat || !listed.Contains(Acm0014BiogasUse.Heat))
                && !listed.Contains(Acm0014BiogasUse.GasGrid),
        };
    }

    private Term HeatOfBoilerGas()
    {
        var methane = _digestion.Gas.Methane(BiogasToBoiler, Side.Baseline);
        var efficiency = y.Stated(_facts.BiogasBoilerEfficiency, "eta_PJ", "Efficiency of the biogas boiler", Fraction, Step3);
        return y.Define(HeatGenerated.Symbol, HeatGenerated.Title, "GJ", Step3,
            methane * y[BiogasDefinitions.MethaneCalorificValue] * efficiency);
    }
}
