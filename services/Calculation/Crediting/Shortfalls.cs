namespace Cdm.Calculation.Crediting;

/// <summary>Names, all at once, everything that keeps a figure from being worked out.</summary>
internal static class Shortfalls
{
    public static IEnumerable<Finding> Of(Account account)
    {
        var unknowns = new Unknowns(account.Totals);
        foreach (var inputs in unknowns.MissingInputs.GroupBy(input => input.Provenance?.Name ?? ""))
        {
            yield return Missing(inputs.Key, [.. inputs], account).About(inputs.Key);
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

    private static Finding Missing(string name, List<Term> inputs, Account account)
    {
        var label = inputs[0].Label ?? new Label(name, name, default);
        var clause = label.Clause.ToString();
        var title = Phrases.Words(label.Title);
        if (inputs[0].Provenance?.Note is { } note)
        {
            return Findings.Missing(Topic.Data, "READING_MISSING", clause, $"{name}: {note}");
        }

        if (!inputs[0].Traits.HasFlag(Traits.Reading))
        {
            return Findings.Missing(Topic.Data, "FACT_MISSING", clause, $"The project does not state {name}: {title}.");
        }

        var days = string.Join(", ", inputs.Select(input => input.Label?.Time).Distinct());
        return Findings.Missing(Topic.Data, "READING_MISSING", clause, $"There are no readings of {name} for {days}: {title}.")
            .Remedied(HowToGive(name, inputs[0].Unit, account));
    }

    private static FormattableString HowToGive(string name, Unit? unit, Account account)
    {
        var parameter = account.Sheets.SelectMany(sheet => sheet.Edition.Parameters.Values)
            .FirstOrDefault(known => known.Name == name.Split(':')[0]);
        var isLevel = parameter?.Aggregation == Aggregation.Level;
        var log = account.Pass.Data.Logbook.Logs
            .FirstOrDefault(one => one.Name == name || (isLevel && one.Name == parameter?.Name));
        if (log is not null)
        {
            return $"Its column was read for {log.Time}. Check the period and the rows' dates, or give the readings that are lacking.";
        }

        // The column may be there already, with no reading in it.
        if (isLevel)
        {
            return $"Give its readings under the header \"{name} [{unit}]\".";
        }

        return $"Give its readings under the header \"{name} [{unit}]\". Write 0 if there was none.";
    }
}
