namespace Cdm.Calculation.Crediting;

/// <summary>Writes an account's terms into the contract's messages. An unknown figure is left absent.</summary>
/// <param name="traced">The graph of the trace, if the result has one.</param>
internal sealed class ResultWriter(Graph? traced)
{
    // A billion tonnes is a fortieth of the world's yearly emissions, and keeps whole tonnes within 32 bits.
    private const double Impossible = 1e9;

    public static void CheckMagnitude(Account account)
    {
        if (account.Years.Sum(year => year.Credit.Issuable.Value) >= Impossible)
        {
            throw new BadInputException("readings", "The readings give a reduction of over a billion tonnes. Check their units.");
        }
    }

    public static Carryover? CarryoverOf(Account account, Carryover? carriedIn)
    {
        if (account.Years[^1].Credit is not { Deficit.Value: { } deficit, YearToDate.Value: { } yearToDate })
        {
            return null;
        }

        var carryover = new Carryover
        {
            Through = Interval.DateOf(account.Period.LastDay),
            DeficitTco2E = deficit,
            YearToDateTco2E = yearToDate,
            Values = { account.Sheet.Memory.ToCarry() },
            HighestReadings = { carriedIn?.HighestReadings ?? [] },
        };
        foreach (var log in account.Sheet.Data.Logbook.Logs)
        {
            carryover.HighestReadings[log.Channel.Name] = log.Highest;
        }

        return carryover;
    }

    public CreditingYear Of(YearAccount account)
    {
        var (emissions, issuable) = (account.Emissions, account.Credit.Issuable);
        var year = new CreditingYear
        {
            Number = account.Number,
            Period = account.Time.ToPeriod(),
            ShareOfYear = account.Time.Days / account.Whole.Days,
            IssuableTco2E = issuable.Value is { } whole ? (int)whole : default,
            Terms = { account.Sources.Select(Of) },
            Nodes = traced is null ? null : new YearNodes
            {
                Baseline = traced[emissions.Baseline],
                Project = traced[emissions.Project],
                Leakage = traced[emissions.Leakage],
                Reduction = traced[emissions.Reduction],
                Issuable = traced[issuable],
            },
        };
        Set(emissions.Baseline, value => year.BaselineTco2E = value);
        Set(emissions.Project, value => year.ProjectTco2E = value);
        Set(emissions.Leakage, value => year.LeakageTco2E = value);
        Set(emissions.Reduction, value => year.ReductionTco2E = value);
        return year;
    }

    public IEnumerable<Indicator> IndicatorsOf(YearAccount account) => account.Indicators.Select(term =>
    {
        var label = term.Label ?? throw new InvalidOperationException("An indicator must be a definition.");
        var missing = term.Value is null ? new Unknowns(term).MissingInputs.Select(input => input.Provenance?.Name ?? "") : [];
        var indicator = new Indicator
        {
            Symbol = label.Symbol,
            Qualifier = label.Qualifier,
            Title = label.Title,
            Year = account.Number,
            Value = new Quantity { Unit = term.Unit?.Name ?? "" },
            Missing = { missing.Distinct() },
        };
        Set(term, value => indicator.Value.Value = value);
        Place(term, node => indicator.Node = node);
        return indicator;
    });

    /// <summary>Points a finding at a term in the trace.</summary>
    public Finding At(Term term, Finding finding)
    {
        Place(term, node => finding.Node = node);
        return finding;
    }

    private static void Set(Term term, Action<double> field)
    {
        if (term.Value is { } value)
        {
            field(value);
        }
    }

    private void Place(Term term, Action<int> field)
    {
        if (traced is not null && traced.Contains(term))
        {
            field(traced[term]);
        }
    }

    private EmissionTerm Of(Source source)
    {
        var term = new EmissionTerm
        {
            Side = source.Side,
            Symbol = SeriesCheck.NameOf(source.Label.Symbol, source.Label.Qualifier),
            Title = source.Label.Title,
            Accounting = source.Accounting,
            Reason = source.Reason,
        };
        Set(source.Term, value => term.Tco2E = value);
        Place(source.Term, node => term.Node = node);
        return term;
    }
}
