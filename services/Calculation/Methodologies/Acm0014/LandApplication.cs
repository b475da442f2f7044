using System.Collections;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>
/// The methane and nitrous oxide of what is spread on land. Sludge and dewatered wastewater share the equation.
/// </summary>
/// <param name="row">Names its defaults.</param>
internal sealed class LandApplication(Parameter mass, Parameter cod, Parameter nitrogen, string row) : IEnumerable<object>
{
    private readonly Default _mcf = new("MCF_LA", "Methane conversion factor on land", 0.05, Fraction, mass.Clause) { Row = row };

    private readonly Default _nitrousOxide =
        new("EF_N2O,LA", "Nitrous oxide of nitrogen on land", 0.016, "tN2O/tN", mass.Clause) { Row = row };

    public Parameter Mass => mass;

    public Term Emissions(Year y)
    {
        var codSpread = y.Define("COD_LA", "COD spread on land", TCod, mass.Clause, y.Readings.Load(mass, cod), row);
        var nitrogenSpread = y.Define("N_LA", "Nitrogen spread on land", "tN", mass.Clause, y.Readings.Load(mass, nitrogen), row);
        return codSpread * y[Acm0014Text.Lagoon.Bo] * y[_mcf] * y.GwpMethane
            + nitrogenSpread * y[_nitrousOxide] * y.GwpNitrousOxide;
    }

    public IEnumerator<object> GetEnumerator() => new List<object> { mass, cod, nitrogen, _mcf, _nitrousOxide }.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
