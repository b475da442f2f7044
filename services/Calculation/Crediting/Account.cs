namespace Cdm.Calculation.Crediting;

/// <summary>One crediting year's emissions and credits.</summary>
internal sealed record YearAccount(
    int Number, Interval Whole, Interval Time, List<Year> Parts, Emissions Emissions, Credit Credit)
{
    /// <summary>The sources of emissions, each added up over the year's parts.</summary>
    public List<Source> Sources { get; } = Parts is [var only] ? [.. only.Sources] :
    [
        .. Parts.SelectMany(part => part.Sources).GroupBy(source => (source.Label.Symbol, source.Label.Qualifier)).Select(parts =>
            parts.First() with { Term = Sum(parts, part => part.Term).Defined(parts.First().Label with { Time = Time }, TCo2e) }),
    ];

    public IEnumerable<Term> Indicators => Parts.SelectMany(part => part.Indicators);
}

/// <summary>A dossier's equations, worked for every crediting year of its period.</summary>
internal sealed class Account
{
    private readonly Recalculation _recalculation;
    private readonly Calendar _calendar;

    /// <param name="split">Where else to cut the years, beside the days on which a scheme changes its potentials.</param>
    public Account(Recalculation recalculation, Worksheet sheet, Calendar calendar, Func<DateTime, Interval>? split = null)
    {
        _recalculation = recalculation;
        _calendar = calendar;
        Sheet = sheet;
        var credits = new Credits(sheet, recalculation.Carried);
        foreach (var (number, whole) in calendar.Years)
        {
            var time = whole.Within(Period);
            var parts = time.Split(day => Gwp.Unchanged(day, sheet.Project).Within(split?.Invoke(day) ?? time))
                .ConvertAll(days => new Year(sheet, number, whole, time, days));
            if (Years.Count == 0)
            {
                Inspection.BeforeEquations(sheet.Edition, parts[0]);
            }

            var emissions = parts.ConvertAll(Calculate);
            var total = emissions is [var only] ? only : new Emissions(
                AddUp(emissions, part => part.Baseline, time), AddUp(emissions, part => part.Project, time),
                AddUp(emissions, part => part.Leakage, time), AddUp(emissions, part => part.Reduction, time));
            Years.Add(new YearAccount(number, whole, time, parts, total, credits.Next(total.Reduction, whole, time)));
            Reductions.AddRange(parts.Zip(emissions, (part, own) => (part.Time, own.Reduction)));
        }

        Reduction = Sum(Years, year => year.Emissions.Reduction);
        IsComplete = Totals.All(total => total.Value is not null);
        sheet.Close();
    }

    public Worksheet Sheet { get; }

    public Interval Period => _calendar.Period;

    public List<Interval> Months => field ??= Period.Split(Interval.Month);

    public List<Interval> Quarters => field ??= Period.Split(Interval.Quarter);

    /// <summary>The days between the last approved one, or the start of crediting, and the period.</summary>
    public Interval Skipped => new(FirstUnapprovedDay, Period.Start);

    /// <summary>The days of the crediting period through the last approved one.</summary>
    public double ApprovedDays => (FirstUnapprovedDay - _calendar.CreditingStart).TotalDays;

    public Stakes Stakes => field ??= new Stakes(this);

    /// <summary>Every figure that the verdict needs is known.</summary>
    public bool IsComplete { get; }

    public List<YearAccount> Years { get; } = [];

    /// <summary>The reduction of each part of each year.</summary>
    public List<(Interval Time, Term Reduction)> Reductions { get; } = [];

    /// <summary>The reduction of the whole period.</summary>
    public Term Reduction { get; }

    /// <summary>The figures that the verdict needs.</summary>
    public IEnumerable<Term> Totals => Years.Select(year => year.Emissions)
        .SelectMany(emissions => new[] { emissions.Baseline, emissions.Project, emissions.Leakage, emissions.Reduction });

    /// <summary>Everything that the trace shows, year by year.</summary>
    public IEnumerable<Term> Roots => Years.SelectMany(year => (IEnumerable<Term>)
    [
        year.Emissions.Baseline, year.Emissions.Project, year.Emissions.Leakage, year.Credit.Issuable,
        .. year.Sources.Select(source => source.Term), .. year.Indicators,
    ]).Append(Reduction);

    private DateTime FirstUnapprovedDay =>
        _recalculation.Carried?.Through is { } through && Interval.DayOf(through) >= _calendar.CreditingStart
            ? Interval.DayOf(through).AddDays(1)
            : _calendar.CreditingStart;

    /// <summary>What earlier days would add to the deficit, or null if their readings do not say.</summary>
    public double? DeficitOf(Interval earlier)
    {
        var deficit = _recalculation.Pass(_calendar with { Period = earlier }).Years[^1].Credit.Deficit.Value;
        return _recalculation.Carried is { } carried ? deficit - carried.DeficitTco2E : deficit;
    }

    private static Term AddUp(List<Emissions> parts, Func<Emissions, Term> total, Interval time)
    {
        var label = total(parts[0]).Label ?? throw new InvalidOperationException("A year's totals must be definitions.");
        return Sum(parts, total).Defined(label with { Time = time }, TCo2e);
    }

    private Emissions Calculate(Year y)
    {
        Sheet.Enrol(y, y);
        var emissions = Sheet.Edition.Calculate(y);
        y.ListSources(emissions);
        return emissions;
    }
}
