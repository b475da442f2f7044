namespace Cdm.Calculation.Tools;

/// <summary>A column of fuel.</summary>
/// <param name="Fuel">The fuel's name, or "" if neither the header nor the project tells which it is.</param>
internal sealed record FuelColumn(string Fuel, Channel Channel);

/// <summary>
/// The columns that fuels are read from. A header's qualifier is the fuel's name, after its use and a hyphen if it has one.
/// </summary>
/// <param name="Diesel">A column of its own for the commonest fuel.</param>
internal sealed record FuelColumns(Parameter Mass, Parameter Volume, Parameter? Diesel = null)
{
    public const string DieselName = "diesel";

    /// <summary>The columns that the readings have for one use, or for all if the use is "".</summary>
    /// <param name="listed">The names of the fuels that the project lists.</param>
    public List<FuelColumn> Given(Readings readings, List<string> listed, string use)
    {
        List<FuelColumn> columns = [];
        if (Diesel is not null && readings.Has(Diesel[use]))
        {
            columns.Add(new FuelColumn(DieselName, Diesel[use]));
        }

        foreach (var parameter in new[] { Mass, Volume })
        {
            foreach (var qualifier in readings.QualifiersOf(parameter))
            {
                if (use.Length == 0 || qualifier.StartsWith($"{use}-", StringComparison.Ordinal))
                {
                    columns.Add(new FuelColumn(FuelIn(qualifier, listed), parameter[qualifier]));
                }
            }
        }

        return columns;
    }

    /// <summary>The column to ask for, when a fuel has none.</summary>
    public FuelColumn Expected(string fuel, string use)
    {
        if (fuel == DieselName && Diesel is not null)
        {
            return new FuelColumn(fuel, Diesel[use]);
        }

        return new FuelColumn(fuel, Mass[use.Length == 0 ? fuel : $"{use}-{fuel}"]);
    }

    private static string FuelIn(string qualifier, List<string> listed)
    {
        if (qualifier.Length == 0)
        {
            return listed.Count == 1 ? listed[0] : "";
        }

        var known = listed.Concat(IpccFuel.All.Select(fuel => fuel.Name));
        return known.FirstOrDefault(name => qualifier == name || qualifier.EndsWith($"-{name}", StringComparison.Ordinal))
            ?? qualifier;
    }
}
