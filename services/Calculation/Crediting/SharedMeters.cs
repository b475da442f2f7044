namespace Cdm.Calculation.Crediting;

/// <summary>The methodologies of one project share its readings. A meter that two of them read must count once.</summary>
internal static class SharedMeters
{
    private const double SameWithin = 1e-6;

    // Every methodology has the same names for these columns.
    private static readonly string[] EnergySupplied = ["electricity_generated", "heat_generated", "gas_to_grid"];

    /// <summary>The parameters of all the editions. Of two with one name, the first counts.</summary>
    /// <exception cref="BadInputException">Two editions mean different things by a column that is given.</exception>
    public static IReadOnlyDictionary<string, Parameter> ParametersOf(IReadOnlyList<Edition> editions, IEnumerable<Series> readings)
    {
        if (editions is [var only])
        {
            return only.Parameters;
        }

        var byName = editions.SelectMany(edition => edition.Parameters.Values).ToLookup(parameter => parameter.Name);
        BadInputException.ThrowIfAny(
            from series in readings
            let meanings = byName[series.Parameter].ToList()
            where meanings.Exists(other => other.Aggregation != meanings[0].Aggregation || !other.Unit.IsKindOf(meanings[0].Unit))
            select SeriesCheck.At(series, 0, null, "The project's methodologies mean different things by this column."));
        return byName.ToDictionary(same => same.Key, same => same.First());
    }

    /// <summary>Whether a column is energy that the project supplies.</summary>
    public static bool IsEnergySupplied(Log log) => EnergySupplied.Contains(log.Channel.Parameter.Name);

    /// <summary>
    /// A source, less what an earlier methodology has counted. Energy that is supplied earns under the first that reads its
    /// meter. Emissions that two work out from the same meters count at the higher figure.
    /// </summary>
    public static Source CountOnce(Year y, Source source)
    {
        var meters = y.MetersBehind(source.Term);
        foreach (var other in y.Beside)
        {
            var twin = other.DefinedSources.FirstOrDefault(counted => IsTwin(counted, MetersOf(counted, other)));
            if (twin is not null)
            {
                var isKnownEmission = source.Side != Side.Baseline && source.Term.Value is not null;
                var rest = isKnownEmission ? Highest(source.Term.Operands[0] - twin.Term, 0) : 0;
                return source with
                {
                    Term = rest.Defined(source.Label, TCo2e),
                    Accounting = Accounting.Shared,
                    Reason = other.Edition.Text.Name,
                    CountedAs = twin,
                };
            }
        }

        return source;

        // Emissions that are taken from another document show no meter, so they may rest on any that their methodology reads.
        HashSet<Log> MetersOf(Source counted, Year other) =>
            counted is { Side: Side.Baseline, Accounting: Accounting.WorkedElsewhere }
                ? [.. meters.Where(meter => other.Edition.Parameters.ContainsKey(meter.Channel.Parameter.Name))]
                : other.MetersBehind(counted.Term);

        bool IsTwin(Source counted, HashSet<Log> itsMeters)
        {
            if (counted.Side != source.Side || counted.CountedAs is not null || meters.Count == 0)
            {
                return false;
            }

            return source.Side == Side.Baseline
                ? itsMeters.Intersect(meters).Any(IsEnergySupplied)
                : itsMeters.SetEquals(meters) && IsAlike(counted, source) && !y.DefinedSources.Any(own => own.CountedAs == counted);
        }
    }

    // One meter can be behind different emissions, as biogas is behind both a leak and the digestate.
    private static bool IsAlike(Source a, Source b) =>
        a.Label.Symbol == b.Label.Symbol || Math.Abs(a.Term.Number - b.Term.Number) <= SameWithin * Math.Abs(a.Term.Number);
}
