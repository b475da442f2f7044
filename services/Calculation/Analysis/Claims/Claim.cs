namespace Cdm.Calculation.Analysis.Claims;

/// <summary>A claimed figure beside our term for the same days.</summary>
/// <param name="Under">How far below the claim the true figure may be, if the claim was rounded.</param>
/// <param name="Over">How far above it.</param>
internal sealed record ClaimedFigure(Term Ours, double Tonnes, double Under, double Over)
{
    private const int FewestDigits = 3, MostDecimals = 6;

    /// <summary>
    /// Half of the claim's last digit either way, and up to a tonne above a whole one, which may have been rounded down.
    /// </summary>
    public static ClaimedFigure Of(Term ours, double tonnes)
    {
        // 14,000 is read as three digits, so that a round number cannot excuse a large gap.
        var place = tonnes < 1 ? 0 : Math.Max(0, (int)Math.Log10(tonnes) + 1 - FewestDigits);
        while (place > -MostDecimals && Math.Abs(Math.IEEERemainder(tonnes, Math.Pow(10, place))) > 1e-7)
        {
            place--;
        }

        var half = Math.Pow(10, place) / 2;
        return new(ours, tonnes, half, place < 0 ? half : Math.Max(half, 1));
    }

    public static ClaimedFigure Total(Term ours, List<ClaimedFigure> parts) =>
        new(ours, parts.Sum(part => part.Tonnes), parts.Sum(part => part.Under), parts.Sum(part => part.Over));

    /// <summary>How far a figure is from the claim: 0 in the middle of what could round to it, and 1 at either edge.</summary>
    public double Misfit(double figure, double slack = 0) =>
        Math.Abs(figure - Tonnes - (Over - Under) / 2) / ((Over + Under) / 2 + slack);
}

/// <summary>What a project says that it avoided, set against our equations for the days that it speaks of.</summary>
/// <param name="Figures">One for each row of the claim, or the total alone where the rows are finer than our years.</param>
/// <param name="Times">The days of each row.</param>
internal sealed record Claim(Account Account, ClaimedFigure Total, List<ClaimedFigure> Figures, List<Interval> Times)
{
    public double Days => Times.Sum(time => time.Days);

    /// <param name="rows">In order, and all within the account's period.</param>
    /// <param name="recut">Works the equations again, with the years cut where a function says.</param>
    public static Claim Of(List<Reading> rows, Account account, Func<Func<DateTime, Interval>, Account> recut)
    {
        var times = rows.ConvertAll(row => row.Time);
        var spans = new Times("", times).Intervals;
        if (!spans.All(span => IsWhole(account, span)))
        {
            List<DateTime> cuts = [.. spans.SelectMany(span => new[] { span.Start, span.End }), DateTime.MaxValue];
            account = recut(day => new Interval(day, cuts.Find(cut => cut > day)));
        }

        var figures = rows.ConvertAll(row => ClaimedFigure.Of(ReductionIn(account, row.Time), row.Value));
        var total = ClaimedFigure.Total(Sum(spans, span => ReductionIn(account, span)), figures);
        return new(account, total, times.TrueForAll(time => IsWhole(account, time)) ? figures : [total], times);
    }

    private static bool IsWhole(Account account, Interval time) =>
        account.Reductions.TrueForAll(part => time.Contains(part.Time) || !time.Overlaps(part.Time));

    private static Term ReductionIn(Account account, Interval time) =>
        Sum(account.Reductions.Where(part => time.Contains(part.Time)), part => part.Reduction);
}
