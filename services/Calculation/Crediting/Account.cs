namespace Cdm.Calculation.Crediting;

/// <summary>A dossier's equations, worked for every crediting year of its period.</summary>
internal sealed class Account
{
    private static readonly Clause Combining = new("CDM practice", "combined methodologies");

    private readonly Recalculation _recalculation;
    private readonly Calendar _calendar;

    /// <param name="split">Where else to cut the years, beside the days on which the dossier itself changes.</param>
    public Account(
        Recalculation recalculation, Pass pass, List<Worksheet> sheets, Calendar calendar, Func<DateTime, Interval>? split)
    {
        _recalculation = recalculation;
        _calendar = calendar;
        Pass = pass;
        Sheets = sheets;
        Sheet = sheets[0];
        var credits = new Credits(pass, recalculation.IsSmallScale);
        foreach (var time in Period.Split(calendar.Years.Of))
        {
            var runs = time.Split(day => recalculation.Unchanged(day, calendar.Years).Within(split?.Invoke(day) ?? time));
            List<MethodologyYear> byMethodology = [];
            foreach (var sheet in sheets)
            {
                byMethodology.Add(Combination.InPart(sheet.Number, () => Work(sheet, time, runs, byMethodology)));
            }

            var total = Combined(byMethodology, time);
            var whole = calendar.Years.Of(time.Start);
            var credit = credits.Next(total.Reduction, time, Reductions);
            Years.Add(new YearAccount(calendar.Years.NumberOf(whole), whole, time, byMethodology, total, credit));
        }

        Reduction = Sum(Years, year => year.Emissions.Reduction);
        IsComplete = Totals.All(total => total.Value is not null);
        Stakes = new Stakes(this);
        sheets.ForEach(sheet => sheet.Close());
    }

    public Pass Pass { get; }

    /// <summary>One for each methodology.</summary>
    public IReadOnlyList<Worksheet> Sheets { get; }

    /// <summary>That of the methodology whose checks are looking. Otherwise, that of the project's own.</summary>
    public Worksheet Sheet { get; private set; }

    public Interval Period => _calendar.Period;

    public List<Interval> Months => field ??= Period.Split(Interval.Month);

    public List<Interval> Quarters => field ??= Period.Split(Interval.Quarter);

    /// <summary>The days between the last approved one, or the start of crediting, and the period.</summary>
    public Interval Skipped => new(FirstUnapprovedDay, Period.Start);

    /// <summary>The days of the crediting period through the last approved one.</summary>
    public double ApprovedDays => (FirstUnapprovedDay - _calendar.Years.Start).TotalDays;

    public Stakes Stakes { get; }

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
        .. year.ByMethodology.SelectMany(own => own.Sources.Select(source => source.Term).Concat(own.Indicators)),
    ]).Append(Reduction);

    private DateTime FirstUnapprovedDay =>
        _recalculation.Carried?.Through is { } through && Interval.DayOf(through) >= _calendar.Years.Start
            ? Interval.DayOf(through).AddDays(1)
            : _calendar.Years.Start;

    /// <summary>What earlier days would add to the deficit, or null if their readings do not say.</summary>
    public double? DeficitOf(Interval earlier)
    {
        var deficit = _recalculation.Pass(_calendar with { Period = earlier }).Years[^1].Credit.Deficit.Value;
        return _recalculation.Carried is { } carried ? deficit - carried.DeficitTco2E : deficit;
    }

    /// <summary>The same account, for the checks of one methodology.</summary>
    public Account SeenBy(Worksheet sheet)
    {
        var view = (Account)MemberwiseClone();
        view.Sheet = sheet;
        return view;
    }

    private static Emissions Combined(List<MethodologyYear> byMethodology, Interval time)
    {
        if (byMethodology is [var only])
        {
            return only.Emissions;
        }

        var parts = byMethodology.ConvertAll(own => own.Emissions.Select(total =>
            total.Defined(LabelOf(total) with { Qualifier = own.Parts[0].Edition.Id }, TCo2e)));
        return Emissions.AddUp(parts, first => LabelOf(first) with { Clause = Combining, Qualifier = "", Time = time });
    }

    private static Label LabelOf(Term total) =>
        total.Label ?? throw new InvalidOperationException("A year's totals must be definitions.");

    /// <param name="earlier">What the project's other methodologies have counted for this year.</param>
    private MethodologyYear Work(Worksheet sheet, Interval time, List<Interval> runs, List<MethodologyYear> earlier)
    {
        var parts = runs.Select((days, run) => new Year(sheet, time, days) { Beside = earlier.ConvertAll(own => own.Parts[run]) })
            .ToList();
        if (Years.Count == 0)
        {
            Inspection.BeforeEquations(sheet.Edition, parts[0]);
        }

        var emissions = parts.ConvertAll(y => Calculate(sheet, y));
        var total = emissions is [var only] ? only : Emissions.AddUp(emissions, first => LabelOf(first) with { Time = time });
        return new MethodologyYear(time, parts, total);
    }

    private Emissions Calculate(Worksheet sheet, Year y)
    {
        sheet.Enrol(y, y);
        var emissions = sheet.Edition.Calculate(y);
        if (Reductions.Count == 0)
        {
            emissions = Pass.OpenDoubts.Resettle(y, emissions);
        }

        y.ListSources(emissions);
        Reductions.Add((y.Time, emissions.Reduction));
        return emissions;
    }
}
