using Cdm.Calculation.Models.Lagoon;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Defaults;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>The baseline emissions, in the text's three steps.</summary>
internal class BaselineEmissions(Year year, Plant plant) : Equations(year)
{
    private const string NaturalGas = "natural_gas";

    private readonly Fact<Acm0014Baseline> _baseline = plant.Facts.Baseline;

    /// <summary>BE_y = BE_CH4,y + BE_EL,y + BE_HG,y.</summary>
    public virtual Term Emissions => field ??= y.Define("BE", "Baseline emissions", TCo2e, BaselineSection,
        Sum(Methane, Electricity, Heat));

    /// <summary>Step 1: BE_CH4,y. The lagoon model holds its equations.</summary>
    public virtual Term Methane => field ??= plant.Treatments.Count > 0
        ? Sum(plant.Treatments, MethaneAvoidedBy)
        : y.Missing(plant.Facts.Treatments, "What the project does with the wastewater or sludge");

    /// <summary>Step 2: BE_EL,y.</summary>
    public Term Electricity => field ??= y.Source(Side.Baseline, "BE_EL", "Electricity displaced or no longer used", Step2, () =>
    {
        if (Energy is null || !plant.Facts.BiogasUses.Contains(Acm0014BiogasUse.Electricity))
        {
            return Year.None(plant.Facts.BiogasUses, "No electricity is made from biogas.");
        }

        return _baseline.Power.Value == Acm0014Power.E3
            ? Year.None(_baseline.Power, "The electricity would have been renewable.")
            : OfElectricity(Energy.CreditedElectricity);
    });

    /// <summary>Step 3: BE_HG,y.</summary>
    public Term Heat => field ??= y.Source(Side.Baseline, "BE_HG", "Heat displaced", Step3, () =>
    {
        if (Energy is null || !plant.Facts.BiogasUses.Contains(Acm0014BiogasUse.Heat))
        {
            return Year.None(plant.Facts.BiogasUses, "No heat is made from biogas.");
        }

        return _baseline.Heat.Value is Acm0014Heat.H1 or Acm0014Heat.H3
            ? Year.None(_baseline.Heat, "The heat would not have come from a fossil boiler.")
            : OfHeat(Energy.CreditedHeat);
    });

    /// <summary>Null if the project has no digester.</summary>
    public BiogasEnergy? Energy { get; } = plant.Digestion is { } digestion ? new(year, plant.Facts, digestion) : null;

    protected virtual LagoonModel CreateLagoon(string qualifier, Term? methaneMade) =>
        new(y, Lagoon, _baseline.Lagoon, qualifier, methaneMade);

    /// <summary>Step 2: BE_EL,y = (EC_BL + EG_PJ,y) x EF_BL,EL,y. A project may neglect EC_BL.</summary>
    protected virtual Term OfElectricity(Term generated)
    {
        if (!_baseline.ElectricityUse.IsStated)
        {
            return generated * ElectricityFactor();
        }

        var used = y.Stated(_baseline.ElectricityUse, "EC_BL", "Electricity that treatment used in a year", "MWh", Step2);
        return (used * y.Share + generated) * ElectricityFactor();
    }

    /// <summary>Step 2: EF_BL,EL,y.</summary>
    protected virtual Term ElectricityFactor()
    {
        var grid = Tool07.CombinedMargin(y, plant.Facts.Power.Grid);
        var factor = _baseline.Power.Value switch
        {
            Acm0014Power.Unspecified => y.Missing(_baseline.Power, "Where the electricity would have come from"),
            Acm0014Power.E2 => grid,
            _ when _baseline.FossilPowerOnSite.Value == false => grid,
            _ => Lowest(grid, y[CaptiveFactor]),
        };
        return y.Define("EF_BL,EL", "Emission factor of the baseline's electricity", "tCO2/MWh", Step2, factor);
    }

    /// <summary>Step 3: BE_HG,y = HG_PJ,y x EF_CO2,FF,boiler / eta_BL,boiler.</summary>
    protected virtual Term OfHeat(Term generated) =>
        generated * BoilerFuelFactor() / Tool09.Efficiency(y, _baseline.BoilerEfficiency);

    /// <summary>Step 3: EF_CO2,FF,boiler, that of the boiler's cleanest fuel.</summary>
    protected virtual Term BoilerFuelFactor()
    {
        if (!_baseline.Heat.IsStated)
        {
            return y.Missing(_baseline.Heat, "Where the heat would have come from");
        }

        if (plant.Facts.Greenfield.Value && !_baseline.NaturalGasAvailable.IsStated)
        {
            return y.Missing(_baseline.NaturalGasAvailable, "Whether natural gas can be had in the region");
        }

        var fuels = BoilerFuels();
        return y.Define("EF_CO2,boiler", "CO2 factor of the boiler's fuel", "tCO2/GJ", Step3, fuels.Count > 0
            ? Lowest(fuels.Select(fuel => Tool03.EmissionFactor(y, Side.Baseline, fuel)))
            : y.Missing(_baseline.BoilerFuels, "The fuels that the boiler burnt"));
    }

    // A new facility takes natural gas, if its region has any.
    private List<Fact<Fuel>> BoilerFuels()
    {
        var hasGas = _baseline.NaturalGasAvailable;
        if (plant.Facts.Greenfield.Value && hasGas.Value == true && y.Facts.Value is { } project)
        {
            var listed = _baseline.BoilerFuels.Find(fuel => fuel.Name.Value == NaturalGas);
            return [listed ?? new Fact<Fuel>(new Fuel { Name = NaturalGas }, hasGas.Path, project)];
        }

        return [.. _baseline.BoilerFuels];
    }

    // Only what the digester takes is held to the methane that it made, so each treatment has a flow of its own.
    private Term MethaneAvoidedBy(Acm0014Treatment treatment)
    {
        var qualifier = plant.QualifierOf(treatment);
        var digestion = treatment == Acm0014Treatment.Digester ? plant.Digestion : null;
        return y.Source(Side.Baseline, "BE_CH4", "Methane of the lagoon or sludge pit", Step1,
            () => CreateLagoon(qualifier, digestion?.MethaneOfWastewater).Emissions, qualifier);
    }
}
