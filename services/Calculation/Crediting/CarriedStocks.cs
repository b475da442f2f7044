namespace Cdm.Calculation.Crediting;

/// <summary>
/// What earlier days left in the stocks of one place, in the steps that are used now. A month's remainder holds those of the
/// months before it, while the parts of a year add up. So if the step has changed, the stock must be restated, or it would be
/// counted twice or lost.
/// </summary>
/// <remarks>
/// Each period stores its step. Release 1.0.0 did not, so there the step is read from the days and the sizes of what was left.
/// </remarks>
internal sealed class CarriedStocks
{
    private const string IsMonthlyStep = "monthly_step";

    // No decay takes a tenth in a month, so a remainder that falls by more is one part of a year.
    private const double LeastLeftOfMonth = 0.9;
    private const double GrowthThatLooksCumulative = 1.5;

    private readonly Year _y;

    /// <param name="left">Names what a step leaves. Its qualifier names the place.</param>
    public CarriedStocks(Year y, Label left, Unit unit, Func<DateTime, Interval> stepOf)
    {
        _y = y;
        var isMonthly = stepOf(y.Time.Start) == Interval.Month(y.Time.Start);
        Term step = isMonthly ? 1 : 0;
        y.Memory.Keep(step.Defined(left with { Symbol = IsMonthlyStep, Time = y.Time }, Fraction));

        All = [.. y.Memory.Before(y.Time.Start, left.Symbol).Where(IsHere)];
        if (All.Count == 0 || !All.TrueForAll(kept => kept.Term.Provenance?.Kind == OriginKind.Carried))
        {
            return;
        }

        var stored = y.Memory.Before(y.Time.Start, IsMonthlyStep).Where(kept => kept.Qualifier == left.Qualifier).ToList();
        var wasMonthly = stored is [.., var latest] ? latest.Term.Number == 1 : WasMonthly();
        if (wasMonthly == !isMonthly)
        {
            HasChangedStep = true;
            All = Restated(left, unit, isMonthly ? y.CreditingYearOf : Interval.Month, stepOf);
            y.Memory.Replace(left.Symbol, IsHere, All);
        }
        else if (wasMonthly is null && !isMonthly && LooksCumulative())
        {
            var last = Interval.Month(End.AddDays(-1));
            MayBeCountedAgain = [.. All.Where(kept => !last.Contains(kept.Time)).Select(kept => kept.Term)];
        }

        bool IsHere(Recollection kept) => kept.Qualifier.StartsWith($"{left.Qualifier}/", StringComparison.Ordinal);
    }

    public List<Recollection> All { get; }

    /// <summary>The approved periods went by month and this one goes by year, or the other way round.</summary>
    public bool HasChangedStep { get; }

    /// <summary>What is counted more than once if the approved periods went by month, where that cannot be told.</summary>
    public List<Term> MayBeCountedAgain { get; } = [];

    private DateTime End => All.Max(kept => kept.Time.End);

    private static bool IsWithinAMonth(Interval time) => Interval.Month(time.Start).Contains(time);

    private static Term SumWithin(Interval step, IEnumerable<Recollection> remainders) =>
        Sum(remainders.Where(kept => step.Contains(kept.Time)), kept => kept.Term);

    /// <summary>
    /// A yearly model keeps every part of a year, and a monthly one only the last two months of each period. Null if every
    /// approved period was so short that both would keep the same days.
    /// </summary>
    private bool? WasMonthly()
    {
        var times = All.Select(kept => kept.Time).Distinct().OrderByDescending(time => time.End).ToList();
        var start = End;
        foreach (var time in times)
        {
            if (time.End < start)
            {
                return true;
            }

            if (!IsWithinAMonth(time))
            {
                return false;
            }

            start = time.Start;
        }

        var months = WholeMonths();
        if (months.Zip(months.Skip(1)).Any(pair => pair.Second < LeastLeftOfMonth * pair.First))
        {
            return false;
        }

        var startsWithinAYear = _y.CreditingYearOf(start).Start != start;
        return startsWithinAYear && !IsWithinAMonth(new Interval(start, End)) ? true : null;
    }

    private bool LooksCumulative() => WholeMonths() is [var first, .., var last] && last > GrowthThatLooksCumulative * first;

    /// <summary>What each whole month left, of all kinds together, the oldest first.</summary>
    private List<double> WholeMonths()
    {
        var days = new Interval(All.Min(kept => kept.Time.Start), End);
        return
        [
            .. from month in days.Split(Interval.Month)
               where month == Interval.Month(month.Start)
               select SumWithin(month, All).Number,
        ];
    }

    /// <summary>Each kind's stock at the end of the approved days, as the new step would have left it.</summary>
    private List<Recollection> Restated(
        Label left, Unit unit, Func<DateTime, Interval> oldStepOf, Func<DateTime, Interval> stepOf)
    {
        var end = End;
        var oldStep = oldStepOf(end);
        var step = stepOf(end);
        List<Recollection> restated = [];
        foreach (var kind in All.GroupBy(kept => kept.Qualifier))
        {
            // A step that is under way has not yet drawn its remaining days' share of what the step before left.
            var undrawn = Stock.ShareOfStep(oldStep with { Start = end }, oldStep);
            var stock = SumWithin(oldStep, kind) + SumWithin(oldStepOf(oldStep.Start.AddDays(-1)), kind) * undrawn;
            Keep(kind.Key, stepOf(step.Start.AddDays(-1)), stock);
            if (end > step.Start)
            {
                var elapsed = step with { End = end };
                Keep(kind.Key, elapsed, stock * Stock.ShareOfStep(elapsed, step));
            }
        }

        return restated;

        void Keep(string qualifier, Interval time, Term stock) =>
            restated.Add(new(time, qualifier, stock.Defined(left with { Qualifier = qualifier, Time = time }, unit)));
    }
}
