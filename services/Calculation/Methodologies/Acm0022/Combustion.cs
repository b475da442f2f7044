using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>What a gasifier, an incinerator or a furnace for refuse-derived fuel emits: the "c" of the equations.</summary>
internal class Combustion(Year year, Plant plant, Treatment t) : Equations(year)
{
    public Plant Plant => plant;

    public Treatment Treatment => t;

    public bool BurnsOnlyBiomass => t.MakesRdf && t.Facts.Rdf.BiomassOnly.Value;

    /// <summary>Equation 22: PE_COM. The text neglects the methane and nitrous oxide of burning refuse-derived fuel.</summary>
    public virtual Term Emissions => field ??= y.Define("PE_COM", "Emissions of combustion", TCo2e, Eq(22),
        t.MakesRdf ? CarbonDioxide() : CarbonDioxide() + MethaneAndNitrousOxide(), t.Qualifier);

    /// <summary>The equation of the project's option for its fossil carbon.</summary>
    protected virtual Clause ClauseOfCo2 => t.Facts.Combustor.FossilCarbon.Value switch
    {
        _ when BurnsOnlyBiomass => Eq(22),
        FossilCarbonMethod.ByWasteType => Eq(23),
        FossilCarbonMethod.Unsorted => Eq(25),
        FossilCarbonMethod.StackGas => Eq(26),
        _ => Eq(22),
    };

    private Clause ClauseOfGases => t.Facts.Combustor.StackGases.Value switch
    {
        StackGasMethod.Measured => Eq(27),
        StackGasMethod.Default => Eq(28),
        _ => Eq(22),
    };

    protected virtual CombustionCo2 CreateCo2() => new(y, plant, t);

    protected virtual CombustionGases CreateGases() => new(y, plant, t);

    private Term CarbonDioxide() => y.Source(Side.Project, "PE_COM,CO2", "Fossil carbon burnt", ClauseOfCo2,
        () => BurnsOnlyBiomass
            ? Year.None(t.Facts.Rdf.BiomassOnly, "The fuel is made only of biomass residues.")
            : CreateCo2().Emissions,
        t.Qualifier);

    private Term MethaneAndNitrousOxide() => y.Source(Side.Project, "PE_COM,CH4,N2O", "Methane and nitrous oxide of combustion",
        ClauseOfGases, () => CreateGases().Emissions, t.Qualifier);
}
