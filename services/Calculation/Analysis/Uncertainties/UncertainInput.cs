namespace Cdm.Calculation.Analysis.Uncertainties;

/// <summary>One of a project's uncertainties. It is drawn once in a trial, for all the nodes that it names.</summary>
/// <param name="Spreads">How far each node moves for a deviate of 1, in its own unit.</param>
internal sealed record UncertainInput(string Name, Distribution Shape, Dictionary<Term, double> Spreads)
{
    /// <summary>In the order of their names. A name with a qualifier comes before the bare name that also covers it.</summary>
    /// <exception cref="BadInputException">An uncertainty names no input, or does not fit it.</exception>
    public static List<UncertainInput> AllOf(Project project, Graph graph)
    {
        var inputs = NamedInput.AllIn(graph);
        var named = inputs.ToLookup(input => project.Uncertainties.ContainsKey(input.Name) ? input.Name : input.BareName);
        var known = inputs.SelectMany(input => new[] { input.Name, input.BareName }).ToHashSet();
        var unknown = project.Uncertainties.Keys.Where(name => !known.Contains(name));
        BadInputException.ThrowIfAny(unknown.Select(name => new InputProblem
        {
            Field = $"uncertainties.{name}",
            Message = $"This project's equations have no input named '{name}'. {Spelling.Suggest(name, known)}",
        }));
        return
        [
            .. project.Uncertainties.OrderBy(stated => stated.Key, StringComparer.Ordinal).Select(stated => new UncertainInput(
                stated.Key, stated.Value.Distribution,
                named[stated.Key].SelectMany(input => input.Terms)
                    .ToDictionary(term => term, term => SpreadOf(term, stated.Key, stated.Value.Spread)))),
        ];
    }

    // A spread is a difference, so a temperature's zero does not come into it.
    private static double SpreadOf(Term term, string name, Quantity? spread) => spread switch
    {
        not { HasValue: true, Value: >= 0 } =>
            throw new BadInputException($"uncertainties.{name}.spread", "Expected a spread, such as 5 %."),
        { Unit: "" } => spread.Value,
        _ when Unit.Of("%").From(spread.Unit) is { Factor: 1 } => spread.Value / 100 * term.Number,
        _ => spread.Value * term.Unit?.From(spread.Unit)?.Factor
            ?? throw new BadInputException($"uncertainties.{name}.spread",
                $"Expected a percentage, or a unit such as {term.Unit}."),
    };
}
