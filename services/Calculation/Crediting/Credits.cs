namespace Cdm.Calculation.Crediting;

/// <summary>A year's whole tonnes, and what it leaves to the next.</summary>
internal sealed record Credit(Term Issuable, Term Deficit, Term YearToDate);

/// <summary>
/// Turns each year's reduction into whole tonnes: the size limit first, then any deficit, then one rounding down.
/// </summary>
internal sealed class Credits(Pass pass, bool isSmallScale)
{
    private static readonly Clause SizeLimit = new("Small-scale methodologies", "type III limit");
    private static readonly Clause NegativeYears = new("CDM practice", "negative years");
    private static readonly Clause Rounding = new("CDM practice", "whole tonnes");

    private Term? _deficit =
        pass.Carried is { DeficitTco2E: > 0 and var deficit } ? Carried("deficit", "Deficit carried in", deficit) : null;

    // The size limit holds for each twelve months from the start of crediting, also where the years follow the calendar.
    private Interval? _twelveMonths =
        pass.Carried?.Through is { } day ? pass.Years.TwelveMonthsOf(Interval.DayOf(day)) : null;

    private Term? _soFar = pass.Carried is { } carried
        ? Carried("ER_earlier", "Reduction already approved in this crediting year", carried.YearToDateTco2E)
        : null;

    /// <param name="reductions">The reduction of each run of days so far.</param>
    public Credit Next(Term reduction, Interval time, List<(Interval Time, Term Reduction)> reductions)
    {
        List<Interval> stretches = isSmallScale ? time.Split(pass.Years.TwelveMonthsOf) : [time];
        var counted = Sum(stretches, days => Count(days, days == time ? reduction : ReductionIn(days)));
        if (isSmallScale)
        {
            counted = counted.Defined(new Label("ER_limited", "Reduction within the size limit", SizeLimit, Time: time), TCo2e);
        }

        var net = _deficit is null ? counted : counted - _deficit;
        if (_deficit is { Value: > 0 } && counted.Value > 0)
        {
            Note("DEFICIT_MADE_GOOD", NegativeYears, -Math.Min(_deficit.Number, counted.Number),
                $"{Math.Min(_deficit.Number, counted.Number):N1} t of the reduction in {time} makes good an earlier deficit.");
        }

        if (reduction.Value < 0)
        {
            Note("NEGATIVE_YEAR", NegativeYears, null,
                $"The reduction in {time} is {reduction.Number:N1} t. Nothing is issued until later years make it good.");
        }

        _deficit = Highest(0, 0 - net).Defined(new Label("deficit", "Deficit carried forward", NegativeYears, Time: time), TCo2e);
        var issuable = RoundDown(Highest(net, 0))
            .Defined(new Label("issuable", "Issuable tonnes, if eligible", Rounding, Time: time), TCo2e);
        return new Credit(issuable, _deficit, _soFar ?? reduction);

        Term ReductionIn(Interval days) => Sum(reductions.Where(run => days.Contains(run.Time)), run => run.Reduction);
    }

    private static Term Carried(string symbol, string title, double value) =>
        Term.Input(value, TCo2e, new Label(symbol, title, NegativeYears), new Provenance(OriginKind.Carried, symbol));

    /// <summary>What counts of the reduction in some days of one twelve months.</summary>
    private Term Count(Interval days, Term reduction)
    {
        var twelveMonths = pass.Years.TwelveMonthsOf(days.Start);
        var earlier = twelveMonths == _twelveMonths ? _soFar : null;
        _twelveMonths = twelveMonths;
        _soFar = earlier is null ? reduction : earlier + reduction;
        return isSmallScale ? Limit(reduction, earlier, days) : reduction;
    }

    private Term Limit(Term reduction, Term? earlier, Interval time)
    {
        var limit = Term.Constant(60_000, TCo2e);
        var counted = earlier is null ? Lowest(reduction, limit) : Lowest(earlier + reduction, limit) - Lowest(earlier, limit);
        if (reduction.Number - counted.Number is var lost and > 1e-6)
        {
            Note("SIZE_LIMIT_APPLIED", SizeLimit, -lost,
                $"A small-scale project earns at most 60,000 t in a crediting year, so {lost:N1} t of the reduction in {time} is not issued.");
        }

        return counted;
    }

    private void Note(string code, Clause clause, double? effect, FormattableString message)
    {
        var finding = Findings.Warning(Topic.Calculation, code, clause.ToString(), message);
        if (effect is { } tonnes)
        {
            finding.EffectTco2E = tonnes;
        }

        pass.Note(finding);
    }
}
