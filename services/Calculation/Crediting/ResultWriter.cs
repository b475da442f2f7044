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
            Values = { account.Sheets.SelectMany(sheet => sheet.Memory.ToCarry()) },
            OpenDoubts = { OpenDoubts.LeftBy(account) },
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
        var year = YearOf(account, account.Emissions);
        var issuable = account.Credit.Issuable;
        year.IssuableTco2E = issuable.Value is { } whole ? (int)whole : default;
        Place(issuable, node => year.Nodes.Issuable = node);
        foreach (var own in account.ByMethodology)
        {
            // Two methodologies can have one symbol for different things.
            var prefix = account.ByMethodology.Count > 1 ? $"{own.Parts[0].Edition.Id}/" : "";
            year.Terms.Add(own.Sources.Select(source => Of(source, prefix)));
        }

        return year;
    }

    /// <summary>One methodology's part of a project that combines several.</summary>
    public PartResult PartOf(Account account, Worksheet sheet)
    {
        var part = new PartResult { Methodology = sheet.Edition.Id, EditionSummary = EditionDescriptions.Summary(sheet.Edition) };
        foreach (var whole in account.Years)
        {
            var own = whole.ByMethodology[sheet.Number];
            var year = YearOf(whole, own.Emissions);
            year.Terms.Add(own.Sources.Select(source => Of(source, prefix: "")));
            part.Years.Add(year);
            part.Indicators.Add(IndicatorsOf(own, whole.Number));
        }

        part.Indicators.Add(OperatingFigures.Of(account.SeenBy(sheet)));
        return part;
    }

    public IEnumerable<Indicator> IndicatorsOf(YearAccount account) =>
        account.ByMethodology.SelectMany(own => IndicatorsOf(own, account.Number));

    /// <summary>Points a finding at a term in the trace.</summary>
    public Finding At(Term term, Finding finding)
    {
        Place(term, node => finding.Node = node);
        return finding;
    }

    private CreditingYear YearOf(YearAccount account, Emissions emissions)
    {
        var year = new CreditingYear
        {
            Number = account.Number,
            Period = account.Time.ToPeriod(),
            ShareOfYear = account.Time.Days / account.Whole.Days,
            Nodes = traced is null ? null : new YearNodes
            {
                Baseline = traced[emissions.Baseline],
                Project = traced[emissions.Project],
                Leakage = traced[emissions.Leakage],
                Reduction = traced[emissions.Reduction],
            },
        };
        Set(emissions.Baseline, value => year.BaselineTco2E = value);
        Set(emissions.Project, value => year.ProjectTco2E = value);
        Set(emissions.Leakage, value => year.LeakageTco2E = value);
        Set(emissions.Reduction, value => year.ReductionTco2E = value);
        return year;
    }

    private IEnumerable<Indicator> IndicatorsOf(MethodologyYear own, int number) => own.Indicators.Select(term =>
    {
        var label = term.Label ?? throw new InvalidOperationException("An indicator must be a definition.");
        var missing = term.Value is null ? new Unknowns(term).MissingInputs.Select(input => input.Provenance?.Name ?? "") : [];
        var indicator = new Indicator
        {
            Symbol = label.Symbol,
            Qualifier = label.Qualifier,
            Title = label.Title,
            Year = number,
            Value = new Quantity { Unit = term.Unit?.Name ?? "" },
            Missing = { missing.Distinct() },
        };
        Set(term, value => indicator.Value.Value = value);
        Place(term, node => indicator.Node = node);
        return indicator;
    });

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

    private EmissionTerm Of(Source source, string prefix)
    {
        var term = new EmissionTerm
        {
            Side = source.Side,
            Symbol = prefix + source.Name,
            Title = source.Label.Title,
            Accounting = source.Accounting,
            Reason = source.Reason,
        };
        Set(source.Term, value => term.Tco2E = value);
        Place(source.Term, node => term.Node = node);
        return term;
    }
}
