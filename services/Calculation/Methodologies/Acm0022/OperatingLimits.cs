using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The figures that the rules hold against the limits of table 1.</summary>
internal sealed class OperatingLimits(Year y, Plant plant)
{
    public void Indicate(Treatment t)
    {
        if (t.Process == WasteProcess.Thermal)
        {
            y.Indicate(y.Define(ThermalTemperature.Symbol, ThermalTemperature.Title, "degC", Table1,
                y.Readings.Highest(ThermalTemperature)));
        }
        else if (t.Process == WasteProcess.Incineration)
        {
            var fossil = ToDate(AuxiliaryEnergy.Symbol, AuxiliaryEnergy.Title, FossilEnergy(t));
            var generated = ToDate("E_INC", "Energy from the incinerator",
                Output(t, IncineratorHeat, WasteProduct.Heat, HeatGenerated)
                    + Output(t, IncineratorElectricity, WasteProduct.Electricity, ElectricityGenerated));
            y.Indicate(y.Define("fossil_share", "Auxiliary fossil energy as a share of the incinerator's output", "%", Table1,
                If(generated.IsAbove(0), fossil / generated, fossil.IsAbove(0))));
        }
    }

    private Term ToDate(string symbol, string title, Term energy) => y.ToDate(y.Define(symbol, title, "GJ", Table1, energy));

    // Without a meter of its own, the incinerator is taken to burn all of the site's fuel.
    private Term FossilEnergy(Treatment t)
    {
        var fuels = plant.Facts.Fuels;
        var declared = y.Facts.Value?.Sources;
        var omission = declared?.GetValueOrDefault($"PE_FC:{t.Name}") ?? declared?.GetValueOrDefault("PE_FC");
        return y.Readings.Has(AuxiliaryEnergy) ? y.Readings.Total(AuxiliaryEnergy)
            : Tool03.IsBurnt(y, fuels) ? Tool03.Energy(y, Side.Project, fuels)
            : omission is { Absent: [_, ..] } ? 0
            : y.Readings.Missing(AuxiliaryEnergy);
    }

    // What is supplied is less than what is made, so it can stand in for it.
    private Term Output(Treatment t, Parameter made, WasteProduct product, Parameter supplied) =>
        y.Readings.Has(made) ? y.Readings.Total(made)
        : t.Makes(product) ? y.Readings.Total(plant.Output(t, product, supplied))
        : 0;
}
