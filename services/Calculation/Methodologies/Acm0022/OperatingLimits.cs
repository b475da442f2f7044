using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The figures of one treatment that are held against the limits of table 1.</summary>
internal class OperatingLimits(Year year, Plant plant, Treatment t) : Equations(year)
{
    public Plant Plant => plant;

    public Treatment Treatment => t;

    /// <summary>
    /// The plastic in a fuel that is said to be only biomass, or null if none can be in it. Table 1 lets only glass and metals
    /// be sorted out, so plastic that is not landfilled is in the fuel.
    /// </summary>
    public Term? PlasticInBiomassFuel { get; } = t.Facts.Rdf.BiomassOnly.Value && !year.Readings.Has(ResidueLandfilled["plastic"])
        ? plant.WasteOf(t).ByType.FirstOrDefault(waste => waste.Type == "plastic")?.Tonnes
        : null;

    /// <summary>EG_INC,FF, over the year.</summary>
    public Term AuxiliaryFossilEnergy =>
        field ??= y.DefineAnnual(AuxiliaryEnergy.Symbol, AuxiliaryEnergy.Title, "GJ", Table1, FossilEnergy());

    /// <summary>HG_INC + EG_INC, over the year.</summary>
    public Term EnergyGenerated => field ??= y.DefineAnnual("E_INC", "Energy from the incinerator", "GJ", Table1,
        Generated(IncineratorHeat, WasteProduct.Heat, HeatGenerated)
        + Generated(IncineratorElectricity, WasteProduct.Electricity, ElectricityGenerated));

    public virtual void Indicate()
    {
        if (t.Process == WasteProcess.Thermal)
        {
            y.Indicate(Acm0022Indicator.ThermalTemperature, ThermalTemperature.Title, "degC", Table1,
                y.Readings.Highest(ThermalTemperature));
        }

        if (t.Process == WasteProcess.Incineration)
        {
            var fossil = AuxiliaryFossilEnergy;
            y.Indicate(
                Acm0022Indicator.FossilShare, "Auxiliary fossil energy as a share of the incinerator's output", "%", Table1,
                If(EnergyGenerated.IsAbove(0), fossil / EnergyGenerated, fossil.IsAbove(0)));
        }
    }

    /// <summary>EG_INC,FF, in the days being calculated.</summary>
    public Term FossilEnergy()
    {
        if (y.Readings.Has(AuxiliaryEnergy))
        {
            return y.Readings.Total(AuxiliaryEnergy);
        }

        // Without a meter of its own, the incinerator is taken to burn all of the site's fuel.
        if (Tool03.IsBurnt(y, plant.Facts.Fuels))
        {
            return Tool03.Energy(y, Side.Project, plant.Facts.Fuels);
        }

        var omission = y.Facts.Sources[SeriesCheck.NameOf("PE_FC", t.Name)].Value ?? y.Facts.Sources["PE_FC"].Value;
        return omission is { Absent.Length: > 0 } ? 0 : y.Readings.Missing(AuxiliaryEnergy);
    }

    // What is supplied is less than what is made, so it can stand in for it.
    private Term Generated(Parameter made, WasteProduct product, Parameter supplied)
    {
        if (y.Readings.Has(made))
        {
            return y.Readings.Total(made);
        }

        return t.Makes(product) ? y.Readings.Total(plant.Output(t, product, supplied)) : 0;
    }
}
