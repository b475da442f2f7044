namespace Cdm.Calculation.Analysis.Claims;

/// <summary>The slips that put the right numbers into a wrong equation. Each is made in every year and month alike.</summary>
internal sealed class EquationSlips
{
    private readonly Graph _graph;
    private readonly Sandbox _sandbox;
    private readonly Account _account;

    // The symbol of the definition in whose formula each node stands.
    private readonly string[] _owners;

    public EquationSlips(Graph graph, Sandbox sandbox, Account account)
    {
        _graph = graph;
        _sandbox = sandbox;
        _account = account;
        _owners = new string[graph.Terms.Count];
        for (var place = _owners.Length - 1; place >= 0; place--)
        {
            _owners[place] = graph.Terms[place] is { Operation: Operation.Definition, Label: { } label } ? label.Symbol
                : sandbox.UsersOf(place) is [var user, ..] ? _owners[user]
                : "";
        }
    }

    public IEnumerable<Slip> All() =>
        [.. LowerOfTwo(), .. Conditions(), .. Adjustments(), .. TermsLeftOut(), .. FactorsLeftOut()];

    private static string NameOf(Term term) =>
        term.Provenance?.Name ?? SeriesCheck.NameOf(term.Label?.Symbol ?? "", term.Label?.Qualifier ?? "");

    private static bool IsEmissions(Term term) => term.Unit?.IsKindOf(TCo2e) == true;

    // The first symbol that a formula mentions.
    private static string? Mention(Term term) => term.Label is { Title.Length: > 0 } label
        ? term.Traits.HasFlag(Traits.Reading) && term.Provenance is { } from ? from.Name : label.Symbol
        : term.Operands.Select(Mention).FirstOrDefault(symbol => symbol is not null);

    private IEnumerable<IGrouping<string, Term>> ByEquation(params Operation[] operations) =>
        _graph.Terms.Where(term => operations.Contains(term.Operation)).GroupBy(term => _owners[_graph[term]]);

    private List<Edit> Take(IEnumerable<Term> terms, Func<Term, int> operand) =>
        [.. terms.Select(term => Edit.Take(_graph[term], operand(term)))];

    private IEnumerable<Slip> LowerOfTwo()
    {
        foreach (var equation in ByEquation(Operation.Lowest, Operation.Highest))
        {
            var pairs = equation.Where(term => term.Operands.Length == 2).ToList();
            foreach (var side in pairs.Count == 0 ? [] : new[] { 0, 1 })
            {
                yield return Mention(pairs[0].Operands[side]) is { } taken
                    ? new(SlipKind.LowerOfTwo, $"{equation.Key} was taken from the side of {taken}, with no comparison",
                        Take(pairs, _ => side))
                    : new(SlipKind.LowerOfTwo, $"{equation.Key} was taken at its limit, with no comparison",
                        Take(pairs, _ => side));
            }

            if (pairs.DistinctBy(Unchosen).Count() > 1)
            {
                yield return new(SlipKind.LowerOfTwo, $"{equation.Key} was always taken from the wrong side of its comparison",
                    Take(pairs, Unchosen));
            }
        }

        static int Unchosen(Term pair) => pair.Operands[0].Number == pair.Number ? 1 : 0;
    }

    private IEnumerable<Slip> Conditions()
    {
        foreach (var equation in ByEquation(Operation.Choice))
        {
            foreach (var test in equation.GroupBy(choice => Mention(choice.Operands[0])).Where(test => test.Key is not null))
            {
                yield return new(SlipKind.Condition, $"the condition on {test.Key} in {equation.Key} was taken as always met",
                    Take(test, _ => 1));
                yield return new(SlipKind.Condition, $"the condition on {test.Key} in {equation.Key} was taken as never met",
                    Take(test, _ => 2));
            }
        }

        foreach (var equation in ByEquation(Operation.Lookup))
        {
            var tables = equation.Where(table => table.Operands.Length == equation.First().Operands.Length).ToList();
            foreach (var band in Enumerable.Range(1, tables[0].Operands.Length / 2))
            {
                yield return new(SlipKind.Condition, $"{equation.Key} was taken from band {band} of its table",
                    Take(tables, _ => 2 * band - 1));
            }
        }
    }

    private IEnumerable<Slip> Adjustments() =>
        from doubt in _account.Sheet.Data.Doubts.All
        where _graph.Contains(doubt.Term)
        group Edit.Set(_graph[doubt.Term], doubt.Likely) by doubt.Key.Name into edits
        select new Slip(SlipKind.Condition, $"{edits.Key} was not adjusted toward fewer credits", [.. edits]);

    private IEnumerable<Slip> TermsLeftOut()
    {
        // A source and a subtotal that holds nothing else are one slip, which goes by the source's name.
        var sources = _account.Years.SelectMany(year => year.Parts).SelectMany(part => part.Sources)
            .Select(source => source.Term).ToHashSet();
        var terms = _graph.Terms.Where(term => term.Operation == Operation.Definition && IsEmissions(term) && term.Number != 0)
            .OrderByDescending(sources.Contains).ToList();
        var shared = terms.GroupBy(term => term.Label?.Symbol ?? "").Where(same => same.DistinctBy(NameOf).Count() > 1);
        return terms.GroupBy(NameOf).Concat(shared).DistinctBy(same => same.Sum(term => term.Number)).Select(same =>
            new Slip(SlipKind.TermLeftOut, $"{same.Key} was left out", [.. same.Select(term => Edit.Set(_graph[term], 0))]));
    }

    private IEnumerable<Slip> FactorsLeftOut()
    {
        var uses =
            from factor in _graph.Terms
            where factor.Label is not null && factor.Provenance?.Kind is not (OriginKind.Calendar or OriginKind.Adjustment)
                && !IsEmissions(factor)
            where !factor.Traits.HasFlag(Traits.Reading) || factor.Unit?.IsKindOf(Fraction) == true
            from user in _sandbox.UsersOf(_graph[factor])
            let edit = Without(factor, user)
            where edit is not null
            group (Owner: _owners[user], Edit: edit.Value, IsPrinted: !factor.Traits.HasFlag(Traits.Reading)) by NameOf(factor);
        foreach (var factor in uses)
        {
            yield return new(SlipKind.FactorLeftOut, $"the factor {factor.Key} was left out",
                [.. factor.Select(use => use.Edit)]);

            // What is printed in several equations can be dropped from one. A reading, once worked in, is in them all.
            var equations = factor.Where(use => use.IsPrinted).GroupBy(use => use.Owner, use => use.Edit).ToList();
            foreach (var equation in equations.Count > 1 ? equations : [])
            {
                yield return new(SlipKind.FactorLeftOutOnce, $"the factor {factor.Key} was left out of {equation.Key}",
                    [.. equation]);
            }
        }
    }

    // A factor that multiplies becomes 1. One that is added or taken off, as in (1 + losses), becomes 0.
    private Edit? Without(Term factor, int user)
    {
        var term = _graph.Terms[user];
        var operand = Array.IndexOf(term.Operands, factor);
        var isShare = factor.Unit?.IsKindOf(Fraction) == true;
        double? neutral = term.Operation switch
        {
            Operation.Product when term.Operands is [_, { Operation: Operation.Constant, Label: null }] && IsAddedIn(user) => 0,
            Operation.Product or Operation.Quotient => isShare ? 1 / factor.Unit?.Scale : 1,
            Operation.Sum or Operation.Difference when isShare && term.Operands[0].Operation == Operation.Constant => 0,
            _ => null,
        };
        return neutral is null || neutral == factor.Number ? null : new Edit(user, operand, neutral);
    }

    // Whether a converted factor, such as a percentage, goes on to be added to 1 or taken from it.
    private bool IsAddedIn(int place) => _sandbox.UsersOf(place) is [var user]
        && _graph.Terms[user]
            is { Operation: Operation.Sum or Operation.Difference, Operands: [{ Operation: Operation.Constant }, _] };
}
