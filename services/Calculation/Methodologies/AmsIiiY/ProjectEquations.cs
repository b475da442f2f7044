using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>AMS-III.Y's project emissions: their total, and the added transport.</summary>
internal class ProjectEquations(Year year, AmsIiiYEquations equations) : Equations(year)
{
    public bool TransportsSolids { get; } = equations.Facts.Transport.IsStated || year.Readings.Shows(SolidsTransported);

    /// <summary>Equation 5: PE = PE_ss + PE_power + PE_floc,combustion + PE_trans.</summary>
    public virtual Term Total => field ??= y.Define("PE", "Project emissions", TCo2e, Ams.Equation(5), Sum(
        equations.Handling.Total,
        Power.Emissions,
        y.Source(Side.Project, "PE_flocculant", "Flocculant that is burnt", ProjectSection, equations.Flocculant.Combustion),
        y.Source(Side.Project, "PE_transport", "Added transport", Ams.Equation(10), Transport)));

    /// <summary>PE_power in equation 5.</summary>
    public ProjectPower Power => field ??= new ProjectPower(y, equations.Facts.Power, equations.Facts.Fuels, ProjectSection);

    /// <summary>PE_trans in equation 5: the sum over the journeys that the project adds.</summary>
    public virtual Term Transport()
    {
        var journeys = equations.Facts.Transport;
        return journeys.IsStated ? Sum(journeys, Journey) : y.Missing(journeys, "The journeys that the project adds");
    }

    /// <summary>Equation 10: PE_transp = Q_transp / CT * DT * EF_CO2. Trips are not rounded to whole ones.</summary>
    public virtual Term Journey(Fact<Haulage> journey) =>
        Journeys.Emissions(y, journey, Transported(journey.Name.Value ?? ""), Ams.Equation(10));

    // A journey with no name and no readings carries all the solids.
    private Term Transported(string journey)
    {
        var hasOwnReadings = journey.Length > 0 || y.Readings.QualifiersOf(SolidsTransported).Contains("");
        return hasOwnReadings ? y.Readings.Total(SolidsTransported[journey]) : equations.Solids.WetMass;
    }
}
