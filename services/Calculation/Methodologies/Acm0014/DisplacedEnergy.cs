using Cdm.Calculation.Methodologies.LargeScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>Steps 2 and 3 of the baseline, which apply only where the biogas makes electricity or heat.</summary>
internal sealed class DisplacedEnergy(Year y, Fact<Acm0014Facts> facts, Digestion? digestion)
{
    private const string NaturalGas = "natural_gas";

    private readonly Fact<Acm0014Baseline> _baseline = facts.Baseline;
    private BiogasBalance? _balance;
    private Term? _supplied;

    private Term Generated => field ??= y.Readings.Total(ElectricityGenerated);

    /// <summary>Looks for more gas used than made, even where no energy is credited.</summary>
    public void CheckBalance()
    {
        if (digestion is not null)
        {
            Balance(digestion);
        }
    }

    public Term Electricity() => y.Source(Side.Baseline, "BE_EL", "Electricity displaced or no longer used", Step2, () =>
    {
        var (source, used) = (_baseline.Power, _baseline.ElectricityUse);
        if (digestion is null || !Makes(Acm0014BiogasUse.Electricity))
        {
            return Year.None(facts.BiogasUses, "No electricity is made from biogas.");
        }

        if (source.Value == Acm0014Power.E3)
        {
            return Year.None(source, "The electricity would have been renewable.");
        }

        var generated = Balance(digestion)
            .Credited("EG", ElectricityGenerated.Title, "MWh", Generated, digestion.ShareOfWastewater);
        return PowerFactor(source) * (used.IsStated
            ? y.Stated(used, "EC_BL", "Electricity that treatment used in a year", "MWh", Step2) * y.Share + generated
            : generated);
    });

    public Term Heat() => y.Source(Side.Baseline, "BE_HG", "Heat displaced", Step3, () =>
    {
        var source = _baseline.Heat;
        if (digestion is null || !Makes(Acm0014BiogasUse.Heat))
        {
            return Year.None(facts.BiogasUses, "No heat is made from biogas.");
        }

        if (source.Value is Acm0014Heat.H1 or Acm0014Heat.H3)
        {
            return Year.None(source, "The heat would not have come from a fossil boiler.");
        }

        var heat = Balance(digestion).Credited("HG", HeatGenerated.Title, "GJ", Supplied(digestion), digestion.ShareOfWastewater);
        var factor = source.IsStated ? BoilerFuelFactor() : y.Missing(source, "Where the heat would have come from");
        return heat * factor / Tool09.Efficiency(y, _baseline.BoilerEfficiency);
    });

    private bool Makes(Acm0014BiogasUse use) => facts.Value?.BiogasUses.Contains(use) == true;

    private Term PowerFactor(Fact<Acm0014Power> source)
    {
        var grid = Tool07.CombinedMargin(y, facts.Power.Grid);
        return y.Define("EF_BL,EL", "Emission factor of the baseline's electricity", "tCO2/MWh", Step2,
            !source.IsStated ? y.Missing(source, "Where the electricity would have come from")
            : source.Value == Acm0014Power.E2 || _baseline.Value?.FossilPowerOnSite == false ? grid
            : Lowest(grid, y[CaptiveFactor]));
    }

    private Term BoilerFuelFactor()
    {
        var fuels = _baseline.BoilerFuels.ToList();
        var hasGas = _baseline.NaturalGasAvailable;
        if (facts.Value?.Greenfield == true && !hasGas.IsStated)
        {
            return y.Missing(hasGas, "Whether natural gas can be had in the region");
        }

        if (facts.Value?.Greenfield == true && hasGas.Value == true && y.Facts.Value is { } project)
        {
            var listed = fuels.Find(fuel => fuel.Value?.Name == NaturalGas);
            fuels = [listed ?? new(new Fuel { Name = NaturalGas }, hasGas.Path, project)];
        }

        return y.Define("EF_CO2,boiler", "CO2 factor of the boiler's fuel", "tCO2/GJ", Step3, fuels.Count == 0
            ? y.Missing(_baseline.BoilerFuels, "The fuels that the boiler burnt")
            : Lowest(fuels.Select(fuel => Tool03.EmissionFactor(y, Side.Baseline, fuel))));
    }

    private Term Supplied(Digestion from) =>
        _supplied ??= facts.BiogasBoilerEfficiency is { IsStated: true } efficiency
            ? y.Define(HeatGenerated.Symbol, HeatGenerated.Title, "GJ", Step3,
                from.Gas.Methane(BiogasToBoiler, Side.Baseline) * y[BiogasBalance.CalorificValue]
                * y.Stated(efficiency, "eta_PJ", "Efficiency of the biogas boiler", Fraction, Step3))
            : y.Readings.Total(HeatGenerated);

    // Energy that earns nothing need not be metered, but where it is, it draws on the same gas.
    private BiogasBalance Balance(Digestion from) => _balance ??= new(y, from.Gas, from.Flare, from.Digester.MethaneProduced, Sum(
        y.Readings.Has(ElectricityGenerated) ? Generated : 0,
        y.Readings.Has(HeatGenerated) || from.Gas.Has(BiogasToBoiler) ? Supplied(from) : 0));
}
