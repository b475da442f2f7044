namespace Cdm.Calculation.Crediting;

/// <summary>Names, all at once, everything that keeps a figure from being worked out.</summary>
internal static class Shortfalls
{
    public static IEnumerable<Finding> Of(Account account)
    {
        var unknowns = new Unknowns(account.Totals);
        foreach (var inputs in unknowns.MissingInputs.GroupBy(input => input.Provenance?.Name ?? ""))
        {
            yield return Missing(inputs.Key, [.. inputs]).About(inputs.Key);
        }

        var undefined = unknowns.Undefined.Select(term => term.Label).OfType<Label>();
        foreach (var label in undefined.DistinctBy(label => (label.Symbol, label.Qualifier)))
        {
            var name = SeriesCheck.NameOf(label.Symbol, label.Qualifier);
            yield return Findings.Missing(Topic.Calculation, "DIVISION_BY_ZERO", label.Clause.ToString(),
                $"{Phrases.Words(label.Title)} ({name}) cannot be worked out for {label.Time}, because a divisor is zero.")
                .About(name);
        }
    }

    private static Finding Missing(string name, List<Term> inputs)
    {
        var label = inputs[0].Label ?? new Label(name, name, default);
        var (clause, title) = (label.Clause.ToString(), Phrases.Words(label.Title));
        if (inputs[0].Provenance?.Note is { } note)
        {
            return Findings.Missing(Topic.Data, "READING_MISSING", clause, $"{name}: {note}");
        }

        return inputs[0].Traits.HasFlag(Traits.Reading)
            ? Findings.Missing(Topic.Data, "READING_MISSING", clause,
                $"There are no readings of {name} for {string.Join(", ", inputs.Select(input => input.Label?.Time).Distinct())}: {title}.")
                .Remedied($"Add a column \"{name} [{inputs[0].Unit}]\". Write 0 if there was none.")
            : Findings.Missing(Topic.Data, "FACT_MISSING", clause, $"The project does not state {name}: {title}.");
    }
}
