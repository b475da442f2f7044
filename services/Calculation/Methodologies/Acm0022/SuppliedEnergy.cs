using Cdm.Calculation.Models.Biogas;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The energy of one treatment that earns credit. Each kind is null if the treatment supplies none.</summary>
internal sealed class SuppliedEnergy : Equations
{
    public SuppliedEnergy(Year year, Plant plant, Treatment t)
        : base(year)
    {
        // By procedure C.1.2, heat to a cement works earns nothing.
        var claimsHeat = plant.Facts.Baseline.Heat.IsStated && plant.Facts.HeatToCementWorks.Value != true;
        Electricity = Metered(plant, t, WasteProduct.Electricity, ElectricityGenerated);
        Heat = claimsHeat ? Metered(plant, t, WasteProduct.Heat, HeatGenerated) : null;
        if (!t.Digests)
        {
            return;
        }

        NetworkGas = t.Makes(WasteProduct.GasToGrid) ? y.Readings.Load(GasToGrid, GasCalorificValue) : null;
        Uses = UsesOfBiogas(plant, t);
        Term?[] supplied = [Electricity, Heat, NetworkGas];
        var balance = new BiogasBalance(y, plant.Gas, plant.Flare, plant.Digester.MethaneProduced, Sum(supplied.OfType<Term>()));
        Electricity = Electricity is null ? null : balance.Credited("EG", ElectricityGenerated.Title, "MWh", Electricity);
        Heat = Heat is null ? null : balance.Credited("HG", HeatGenerated.Title, "GJ", Heat);
        NetworkGas = NetworkGas is null ? null : balance.Credited("NG", GasToGrid.Title, "GJ", NetworkGas);
    }

    /// <summary>Null unless the treatment is the digester.</summary>
    public BiogasUses? Uses { get; }

    /// <summary>EG_t.</summary>
    public Term? Electricity { get; }

    /// <summary>HG_PJ.</summary>
    public Term? Heat { get; }

    /// <summary>BIOGAS_NG x NCV_BIOGAS,NG, reading by reading.</summary>
    public Term? NetworkGas { get; }

    // Heat that earns nothing need not be metered, but where it is, it draws on the same gas.
    private BiogasUses UsesOfBiogas(Plant plant, Treatment t)
    {
        var hasHeat = t.Makes(WasteProduct.Heat) && y.Readings.Has(plant.Output(t, WasteProduct.Heat, HeatGenerated));
        var hasElectricity = y.Readings.Has(plant.Output(t, WasteProduct.Electricity, ElectricityGenerated));
        return new BiogasUses(y, plant.Digester, plant.Flare)
        {
            Listed = t.Facts.Products,
            Electricity = (hasElectricity ? Electricity : null) ?? 0,
            Heat = (hasHeat ? Metered(plant, t, WasteProduct.Heat, HeatGenerated) : null) ?? 0,
            NetworkGas = (y.Readings.Has(GasToGrid) ? NetworkGas : null) ?? 0,
            Flares = t.Makes(WasteProduct.FlaredBiogas),
            IsEachOutputMetered = (hasElectricity || !t.Makes(WasteProduct.Electricity))
                && (hasHeat || !t.Makes(WasteProduct.Heat))
                && (y.Readings.Has(GasToGrid) || !t.Makes(WasteProduct.GasToGrid)),
        };
    }

    private Term? Metered(Plant plant, Treatment t, WasteProduct product, Parameter parameter) =>
        t.Makes(product) ? y.Readings.Total(plant.Output(t, product, parameter)) : null;
}
