using static System.FormattableString;

namespace Cdm.Calculation.Analysis.Claims;

/// <summary>The slips that put a wrong number into the right equations.</summary>
internal sealed class InputSlips(Graph graph, Worksheet sheet)
{
    private static readonly double[] PowersOfTen = [10, 100, 1000];

    private readonly List<NamedInput> _inputs = NamedInput.AllIn(graph);
    private readonly ILookup<string, Default> _defaults = sheet.Edition.Defaults.ToLookup(row => row.Symbol);

    public IEnumerable<Slip> All() =>
    [
        .. Potentials(),
        .. _inputs.Where(input => !IsPotential(input)).SelectMany(input => (IEnumerable<Slip>)
            [.. UnitFactors(input), .. Siblings(input), .. OtherRows(input), .. Transpositions(input), .. SingleReadings(input)]),
    ];

    private static bool IsPotential(NamedInput input) => input.Name.StartsWith("GWP_", StringComparison.Ordinal);

    private static string Write(double value, Term like) => Invariant($"{value:#,0.#########} {like.Unit?.Name}").TrimEnd();

    private List<Edit> Set(IEnumerable<Term> terms, Func<Term, double> value) =>
        [.. terms.Where(term => value(term) != term.Number).Select(term => Edit.Set(graph[term], value(term)))];

    private IEnumerable<Slip> Potentials()
    {
        var terms = _inputs.Where(IsPotential).SelectMany(input => input.Terms).ToList();
        foreach (var set in Enum.GetValues<GwpSet>().Where(set => set != GwpSet.Unspecified))
        {
            var (methane, nitrousOxide) = Gwp.On(default, new Project { Gwp = set }, sheet.Edition);
            yield return new(SlipKind.Potential,
                $"the potentials of {methane.Clause.Document} were used, with {methane.Value} for methane",
                Set(terms, term => term.Label?.Symbol == methane.Symbol ? methane.Value : nitrousOxide.Value));
            if (terms.Exists(term => term.Label?.Symbol == nitrousOxide.Symbol && term.Number != nitrousOxide.Value))
            {
                yield return new(SlipKind.Potential, $"{methane.Value} was used for methane's potential",
                    Set(terms.Where(term => term.Label?.Symbol == methane.Symbol), _ => methane.Value));
            }
        }
    }

    private IEnumerable<Slip> UnitFactors(NamedInput input)
    {
        var unit = input.Terms[0].Unit?.Name ?? "";
        IEnumerable<double> factors = unit switch
        {
            "" or "%" => [100],
            "degC" or "K" => [],
            _ when unit.Contains("Wh", StringComparison.Ordinal) || unit.Contains('J') => [.. PowersOfTen, 3.6],
            _ when unit.EndsWith("/d", StringComparison.Ordinal) => [.. PowersOfTen, 24],
            _ => PowersOfTen,
        };
        foreach (var factor in factors)
        {
            yield return new(SlipKind.UnitFactor, $"{input.Name} was taken {factor:#,0.#} times too large",
                Set(input.Terms, term => term.Number * factor));
            yield return new(SlipKind.UnitFactor, $"{input.Name} was taken {factor:#,0.#} times too small",
                Set(input.Terms, term => term.Number / factor));
        }
    }

    private IEnumerable<Slip> Siblings(NamedInput input)
    {
        foreach (var sibling in _inputs.Where(other => other != input && other.IsSiblingOf(input)))
        {
            var edits = Set(input.Terms, sibling.ValueInPlaceOf);
            var kind = sibling.BareName == input.BareName ? SlipKind.Twin : SlipKind.Sibling;
            yield return sibling.Terms.DistinctBy(term => term.Number).ToList() is [var only]
                ? new(kind, $"{input.Name} was given the value of {sibling.Name}, {Write(only.Number, only)}", edits)
                : new(kind, $"{input.Name} was given the values of {sibling.Name}", edits);
            if (string.CompareOrdinal(input.Name, sibling.Name) < 0 && edits.Count > 0)
            {
                yield return new(SlipKind.Sibling, $"{input.Name} and {sibling.Name} were exchanged",
                    [.. edits, .. Set(sibling.Terms, input.ValueInPlaceOf)]);
            }
        }
    }

    // The other rows of a default's table, though the project uses none of them. Rows of one value are one slip.
    private IEnumerable<Slip> OtherRows(NamedInput input) =>
        from term in input.Terms.Take(1)
        where term.Provenance?.Kind is OriginKind.Default or OriginKind.Override
        from row in _defaults[term.Label?.Symbol ?? ""].DistinctBy(row => row.Value)
        where row.Unit.Name == term.Unit?.Name
        where !_inputs.Exists(used => used.Terms[0].Label?.Symbol == row.Symbol && used.Terms[0].Number == row.Value)
        let name = SeriesCheck.NameOf(row.Symbol, row.Row)
        select new Slip(SlipKind.Sibling, $"{input.Name} was given the default for {name}, {Write(row.Value, term)}",
            Set(input.Terms, _ => row.Value));

    // A figure that is repeated in every year was typed once.
    private IEnumerable<Slip> Transpositions(NamedInput input) =>
        from same in input.Terms.GroupBy(term => term.Number)
        where same.Count() == input.Terms.Count
        from written in Digits.Transposed(same.Key)
        select new Slip(input.IsReading ? SlipKind.TransposedReading : SlipKind.TransposedFactor,
            $"{input.Name} was written as {Write(written, same.First())} for {Write(same.Key, same.First())}",
            Set(same, _ => written));

    private IEnumerable<Slip> SingleReadings(NamedInput input)
    {
        var terms =
            input is { IsReading: true, Terms.Count: > 1 } ? input.Terms.OrderBy(term => term.Label?.Time?.Start).ToList() : [];
        foreach (var (i, term) in terms.Index())
        {
            foreach (var written in Digits.Transposed(term.Number))
            {
                yield return Miswritten(SlipKind.TransposedReading, term, written);
            }

            yield return Miswritten(SlipKind.DecimalPoint, term, term.Number * 10);
            yield return Miswritten(SlipKind.DecimalPoint, term, term.Number / 10);
            if (i > 0 && terms[i - 1].Unit?.Name == term.Unit?.Name)
            {
                yield return new(SlipKind.NeighbouringRow,
                    $"{input.Name} for {term.Label?.Time} was copied from {terms[i - 1].Label?.Time}",
                    Set([term], _ => terms[i - 1].Number));
            }
        }

        Slip Miswritten(SlipKind kind, Term term, double written) =>
            new(kind, $"{input.Name} for {term.Label?.Time} was written as {Write(written, term)} for {Write(term.Number, term)}",
                Set([term], _ => written));
    }
}
