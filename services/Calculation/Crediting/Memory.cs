namespace Cdm.Calculation.Crediting;

/// <summary>A value that the equations worked out for earlier days.</summary>
internal readonly record struct Recollection(Interval Time, string Qualifier, Term Term);

/// <summary>What the equations hand from earlier days to later ones, within a period and from one period to the next.</summary>
internal sealed class Memory
{
    private readonly Dictionary<string, List<Recollection>> _kept = [];
    private readonly HashSet<string> _annual = [];
    private readonly string _methodology;

    /// <param name="methodology">The one whose values these are, or "" for the project's own.</param>
    public Memory(Carryover? carried, string methodology, OpenDoubts open)
    {
        _methodology = methodology;
        foreach (var value in carried?.Values.Where(value => value.Methodology == methodology) ?? [])
        {
            Keep(open.Resettled(value, TermOf(value, "Carried in from an approved period")));
        }
    }

    /// <summary>The parts of annual totals that are kept, each as it would be stored.</summary>
    public IEnumerable<(Term Term, CarriedValue Stored)> AnnualTotals =>
        from symbol in _annual
        from kept in _kept[symbol]
        select (kept.Term, Stored(symbol, kept));

    /// <exception cref="BadInputException">It lacks its days or its number.</exception>
    public static Term TermOf(CarriedValue value, string title)
    {
        if (value is not { Period: not null, Value.HasValue: true })
        {
            throw new BadInputException("carryover.values", "Expected a period and a value.");
        }

        var label = new Label(value.Symbol, title, default, value.Qualifier, Interval.Of(value.Period));
        var from = new Provenance(OriginKind.Carried, SeriesCheck.NameOf(value.Symbol, value.Qualifier));
        return Term.Input(value.Value.Value, Unit.Of(value.Value.Unit), label, from);
    }

    /// <summary>Keeps a part of an annual total for the rest of its year.</summary>
    public Label KeepAnnual(Term term)
    {
        var label = Keep(term);
        _annual.Add(label.Symbol);
        return label;
    }

    /// <summary>Keeps a definition for later days. An equation that is worked twice is still kept once.</summary>
    public Label Keep(Term term)
    {
        if (term.Label is not { Time: { } time } label)
        {
            throw new ArgumentException("Only a definition can be remembered.", nameof(term));
        }

        _kept.TryAdd(label.Symbol, []);
        var kept = _kept[label.Symbol];
        if (!kept.Exists(one => one.Time == time && one.Qualifier == label.Qualifier && one.Term.Number.Equals(term.Number)))
        {
            kept.Add(new(time, label.Qualifier, term));
        }

        return label;
    }

    /// <summary>Puts other values in place of some that were kept under a symbol.</summary>
    public void Replace(string symbol, Predicate<Recollection> isReplaced, IEnumerable<Recollection> others)
    {
        _kept[symbol].RemoveAll(isReplaced);
        _kept[symbol].AddRange(others);
    }

    /// <summary>What was kept under a symbol for days before a moment, the oldest first.</summary>
    public IEnumerable<Recollection> Before(DateTime moment, string symbol) =>
        _kept.GetValueOrDefault(symbol, []).Where(kept => kept.Time.End <= moment);

    public IEnumerable<CarriedValue> ToCarry() =>
        from entry in _kept
        from kept in entry.Value
        where kept.Term.Value is not null
        select Stored(entry.Key, kept);

    private CarriedValue Stored(string symbol, Recollection kept) => new()
    {
        Symbol = symbol,
        Qualifier = kept.Qualifier,
        Period = kept.Time.ToPeriod(),
        Value = new Quantity { Value = kept.Term.Number, Unit = kept.Term.Unit?.Name ?? "" },
        Methodology = _methodology,
    };
}
