namespace Cdm.Calculation.Models.Manure;

/// <summary>The journeys by truck that a project adds.</summary>
internal static class Journeys
{
    /// <summary>Q / CT x DT x EF_CO2. Trips are not rounded to whole ones.</summary>
    public static Term Emissions(Year y, Fact<Haulage> journey, Term transported, Clause clause)
    {
        var name = journey.Name.Value ?? "";
        return transported
            / y.Stated(journey.TruckCapacity, "CT", "Load of one truck", Tonnes, clause, name)
            * y.Stated(journey.Distance, "DT", "Distance for each load", "km", clause, name)
            * y.Stated(journey.EmissionFactor, "EF_truck", "CO2 of a truck", "tCO2/km", clause, name);
    }
}
