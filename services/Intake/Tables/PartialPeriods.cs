using System.Globalization;
using Cdm.Intake.Cells;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;
using Cdm.Intake.Text;

namespace Cdm.Intake.Tables;

/// <summary>
/// Dates the rows that hold only a time, a day's number or a month's name, from their table's <see cref="Frame"/>.
/// </summary>
internal sealed class PartialPeriods(Header header, PeriodReader periods, TableContext context)
{
    private const int MostTitles = 5;

    private readonly List<string> _titles = [];
    private Frame _frame = header.Frame;
    private Interval? _fiscalYear;
    private bool _startsNewTable;
    private Interval? _within;
    private DateTime? _first, _previous;
    private bool _hasRisen;

    /// <summary>Why the present row, whose period is partial, cannot be dated.</summary>
    public Phrase? Fault { get; private set; }

    /// <summary>Notes a row among the readings that may be the title of those below it.</summary>
    public void SeeTitle(string title)
    {
        if (_titles.Count == MostTitles)
        {
            _titles.RemoveAt(0);
        }

        _titles.Add(title);
    }

    /// <summary>Notes that a new table starts, for which the titles above it hold.</summary>
    public void StartNewTable() => _startsNewTable = true;

    /// <summary>Null if the text is no part of a period, or if nothing gives the rest.</summary>
    public When? Complete(string text, Spot spot)
    {
        Fault = null;
        text = Typography.Plain(text);
        if (!text.Any(char.IsAsciiDigit) && Dates.MonthNamed(text) is null)
        {
            return null;
        }

        var when = Within(_frame, text, spot) ?? WithinFiscalYear(text);
        var needsNewFrame = _startsNewTable || (when is null ? _first is null : StartsAgain(when.Value.Start));
        if (needsNewFrame && FrameOfLastTitles() is { } titled && Within(titled, text, spot) is { } later && later != when)
        {
            _frame = titled;
            _first = null;
            _hasRisen = false;
            when = later;
        }

        if (when is not { } found)
        {
            Fault = _within is null ? Unframed(text) : null;
            return null;
        }

        if (StartsAgain(found.Start))
        {
            Fault = InputProblems.Sentences(
                $"The count starts again here, so the rows cannot all lie within {_within}.", $"Write each row's whole date.");
            return null;
        }

        Remember(found.Start);
        return found;
    }

    private static string Write(DateTime day, string format) => day.ToString(format, CultureInfo.InvariantCulture);

    private Frame? FrameOfLastTitles() =>
        _titles.Count == 0 ? null : new Frame([.. _titles], "", _frame.Year?.Start.Year ?? 0, context.Project.LatestYear);

    // The table's first month is that of its fiscal year, if it is one in which fiscal years start.
    private When? WithinFiscalYear(string text)
    {
        if (_frame.FiscalYear is not (>= RunClock.EarliestYear and < RunClock.LatestYear and var year)
            || Dates.MonthNamed(text) is not { } month)
        {
            return null;
        }

        var start = new DateTime(year, month, 1);
        if (_fiscalYear is null && month is 4 or 7 or 10)
        {
            _fiscalYear = new Interval(start, start.AddYears(1));
        }

        if (_fiscalYear is not { } fiscal)
        {
            return null;
        }

        _within = fiscal;
        return When.Of(Interval.Month(start < fiscal.Start ? start.AddYears(1) : start));
    }

    private void Remember(DateTime start)
    {
        if (_first is null)
        {
            context.Remarks.Inform("PERIODS_COMPLETED",
                $"The rows of {context.Remarks.Table} give only a part of their dates, and are read as lying within {_within}.");
        }

        _first ??= start;
        _hasRisen |= start > _first;
        _previous = start;
        _titles.Clear();
        _startsNewTable = false;
    }

    // A month that is billed from the 26th to the 25th lies in two months of the calendar.
    private bool StartsAgain(DateTime start)
    {
        var isBack = start < _first || (start == _first && header.KeyColumns.Count == 0);
        return _first is not null && isBack && (_hasRisen || _previous - start > _within?.Length / 2);
    }

    private When? Within(Frame frame, string text, Spot spot)
    {
        var days = header.Time.Days;
        var isDayNumber = days is [{ Role: not Role.Month }, ..] && Frame.IsDayNumber(text.Split(' ')[0])
            && (days.Length < header.Time.All.Length || Frame.IsDayNumber(text));
        var within = isDayNumber ? frame.Month : frame.Year;
        within = days.Length == 0 ? frame.Day : within;
        if (within is not { } known)
        {
            return null;
        }

        _within = known;
        foreach (var whole in WholeTexts(frame, known, text, isDayNumber))
        {
            if (periods.Read(whole, isTyped: false, spot, out _) is { } when && (when.IsStamp || when.Interval != known))
            {
                return when;
            }
        }

        return null;
    }

    private IEnumerable<string> WholeTexts(Frame frame, Interval within, string text, bool isDayNumber)
    {
        if (header.Time.Days.Length == 0 || isDayNumber)
        {
            return [Write(within.Start, isDayNumber ? "yyyy-MM-" : "yyyy-MM-dd ") + text];
        }

        // 1-10日 is ten days, and not the tenth of January.
        if (text.Contains('日') && !text.Contains('月'))
        {
            return [];
        }

        var year = Write(within.Start, "yyyy");
        if (header.Time.Days[0].Role == Role.Month || text.Any(char.IsLetter))
        {
            return [$"{year} {text}", $"{text} {year}"];
        }

        // In 1/5, the sheet's month or the project must show which is the day.
        if (text.Split('/', '-', '.') is not [var left, var right])
        {
            return [];
        }

        var order = context.Options.DateOrder;
        var month = frame.Month?.Start.Month;

        // A spreadsheet drops the zero of 1.10, so only the day before tells it from 1.1.
        if (text.Contains('.') && right.Length == 1 && _previous?.AddDays(1).Day == TimeOfDay.NumberOf(right) * 10)
        {
            right += "0";
        }

        if (order == DateOrder.DayFirst || (order == DateOrder.Unspecified && TimeOfDay.NumberOf(right) == month))
        {
            return [$"{year}-{right}-{left}"];
        }

        return order != DateOrder.Unspecified || TimeOfDay.NumberOf(left) == month ? [$"{year}-{left}-{right}"] : [];
    }

    private Phrase? Unframed(string text)
    {
        var lacksYear = text.Any(char.IsLetter)
            && (Dates.Read($"{text} 2000", default) ?? Dates.Read($"2000 {text}", default)) is not null;
        var isDay = (Frame.IsDayNumber(text) || lacksYear) && header.Time.Days is [{ Role: Role.Day or Role.Date }, ..];
        var isMonth = header.Time.Days is [{ Role: Role.Month }, ..] or [{ IsTurned: true }]
            && (Frame.IsDayNumber(text) || Dates.MonthNamed(text) is not null);
        if (!isDay && !isMonth)
        {
            return null;
        }

        if (_frame.IsContradictory)
        {
            return InputProblems.Sentences(
                $"This is only a part of a date, and the sheet's name and its titles disagree about the rest.",
                $"Correct the one that is wrong, or write each row's whole date.");
        }

        context.Project.Suggestions.Choose("year", "YYYY");
        return InputProblems.Sentences(
            $"This is only a part of a date, and neither the sheet's name nor a title gives the rest.",
            $"Name the sheet for its month or year, as in 2021-04. If only the year is lacking, set reading_options.year.");
    }
}
