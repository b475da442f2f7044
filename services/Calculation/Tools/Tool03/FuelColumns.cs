namespace Cdm.Calculation.Tools;

/// <summary>How much of one fuel was burnt, by one meter.</summary>
internal sealed record FuelUse(string Name, Fact<Fuel> Facts, Term Amount, bool IsVolume);

/// <summary>
/// The columns that fuels are read from. A header's qualifier is the fuel's name, after its use and a hyphen if it has one.
/// </summary>
/// <param name="Diesel">A column of its own for the commonest fuel.</param>
internal sealed record FuelColumns(Parameter Mass, Parameter Volume, Parameter? Diesel = null)
{
    private const string DieselName = "diesel";

    /// <summary>Every fuel that is declared or read. One that is declared and not read has a missing amount.</summary>
    public List<FuelUse> Uses(Year y, IReadOnlyList<Fact<Fuel>> declared, string use)
    {
        if (declared.GroupBy(NameOf).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new BadInputException(twice.Last().Path, $"The fuel '{twice.Key}' is listed twice.");
        }

        var read = Read(y, declared, use).ToList();
        var unread = declared.Select(NameOf).Except(read.Select(column => column.Name)).ToList();
        read.AddRange(unread.Select(name => (name, ColumnFor(name, use))));
        return
        [
            .. from column in read
               let facts = declared.FirstOrDefault(fuel => NameOf(fuel) == column.Name) ?? Undeclared(y, column.Name)
               select new FuelUse(column.Name, facts, y.Readings.Total(column.Channel), column.Channel.Parameter == Volume),
        ];
    }

    /// <summary>Stands for the fuel of a source that has none declared and none read.</summary>
    public Term Missing(Year y, string use) => y.Readings.Missing(ColumnFor(DieselName, use));

    public static string NameOf(Fact<Fuel> fuel) => fuel.Value?.Name is [_, ..] name
        ? name
        : throw new BadInputException($"{fuel.Path}.name", "Expected the fuel's name, such as diesel or natural_gas.");

    private static Fact<Fuel> Undeclared(Year y, string name) =>
        IpccFuel.Named(name) is not null && y.Facts.Value is { } project
            ? new(new Fuel { Name = name }, $"fuels[{name}]", project)
            : throw new BadInputException("readings",
                $"The readings give a fuel '{name}' that the project does not list. {IpccFuel.Suggest(name)}");

    private IEnumerable<(string Name, Channel Channel)> Read(Year y, IReadOnlyList<Fact<Fuel>> declared, string use)
    {
        if (Diesel is not null && y.Readings.Has(Diesel[use]))
        {
            yield return (DieselName, Diesel[use]);
        }

        foreach (var parameter in new[] { Mass, Volume })
        {
            foreach (var header in y.Readings.QualifiersOf(parameter))
            {
                if (use.Length == 0 || header.StartsWith($"{use}-", StringComparison.Ordinal))
                {
                    yield return (NameIn(header, parameter, declared), parameter[header]);
                }
            }
        }
    }

    private static string NameIn(string header, Parameter parameter, IReadOnlyList<Fact<Fuel>> declared) =>
        header.Length > 0
            ? declared.Select(NameOf).Concat(IpccFuel.All.Select(fuel => fuel.Name))
                .FirstOrDefault(name => $"-{header}".EndsWith($"-{name}", StringComparison.Ordinal)) ?? header
        : declared is [var only] ? NameOf(only)
        : throw new BadInputException("readings", $"Name the fuel in the header, as in {parameter.Name}:natural_gas.");

    private Channel ColumnFor(string name, string use) =>
        name == DieselName && Diesel is not null ? Diesel[use] : Mass[use.Length == 0 ? name : $"{use}-{name}"];
}
