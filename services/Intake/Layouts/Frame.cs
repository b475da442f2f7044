using System.Text.RegularExpressions;
using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Text;

namespace Cdm.Intake.Layouts;

/// <summary>
/// The year, month or day that a sheet's name or its titles give, for rows that hold only a month's name, a day's number
/// or a time. Each is null if nothing gives it, or if two things disagree.
/// </summary>
internal sealed partial class Frame
{
    private readonly Lazy<Clues> _clues;

    /// <param name="names">The sheet's name, and the titles.</param>
    /// <param name="fileName">It counts only where nothing in the file does.</param>
    /// <param name="year">The project's own word, or 0. It counts where the file's names give no year.</param>
    public Frame(IEnumerable<string> names, string fileName, int year, int latestYear) => _clues = new(() =>
    {
        var clues = new Clues(latestYear);
        foreach (var name in names)
        {
            clues.Read(name);
        }

        if (clues.Years.Count == 0 && year is >= RunClock.EarliestYear and <= RunClock.LatestYear)
        {
            clues.Years.Add(year);
        }

        var ofFile = new Clues(latestYear);
        ofFile.Read(Path.GetFileNameWithoutExtension(fileName).Replace('_', ' '));
        clues.CompleteFrom(ofFile);
        return clues;
    });

    public Interval? Year => _clues.Value.Years.ToList() is [var year] ? Interval.Year(new DateTime(year, 1, 1)) : null;

    public Interval? Month =>
        Year is { } year && _clues.Value.Months.ToList() is [var month] ? Interval.Month(year.Start.AddMonths(month - 1)) : null;

    public Interval? Day => _clues.Value.Days.ToList() is [var day] ? day : null;

    /// <summary>The year in which a fiscal year starts: 2022 for <c>FY 2022-23</c>.</summary>
    public int? FiscalYear => _clues.Value.FiscalYears.ToList() is [var year] ? year : null;

    /// <summary>The names give two months, or two years.</summary>
    public bool IsContradictory => _clues.Value.Years.Count > 1 || _clues.Value.Months.Count > 1;

    public static string TitleOf(GridRow row) => string.Join(' ', row.Texts.Where(text => text.Length > 0));

    /// <summary>Whether a cell is no more than <c>5</c>, <c>05</c>, <c>5日</c>, <c>5th</c> or <c>5 Wed</c>.</summary>
    public static bool IsDayNumber(string text) => DayNumber().IsMatch(Typography.Plain(text));

    [GeneratedRegex(
        @"^[0-9]{1,2} ?(日|号|號|st|nd|rd|th|\.)? ?\(?((mon|tue|wed|thu|fri|sat|sun)([a-z]*day)?|(周|週|星期|\()[一二三四五六日])?\)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex DayNumber();

    // The forms in which a date stands among other words, the longest first.
    [GeneratedRegex(
        """
        (?<![0-9A-Za-z]) (?:
            [0-9]{2,4} \s* 年度? (?: \s* [0-9]{1,2} \s* 月 (?: \s* [0-9]{1,2} \s* 日 )? )?
          | [0-9]{1,4} [-/.] [0-9]{1,2} [-/.] [0-9]{1,4} (?![0-9])
          | (?: [0-9]{3,4} [-/.] [0-9]{1,2} | [0-9]{1,2} [-/.] [0-9]{4} ) (?![0-9])
          | (?<day> [0-9]{1,2} [\ -] )? (?<word> [A-Za-zäéû]{3,9} | [\u0E00-\u0E7F.]{2,30} ) [\ .,'_-]* (?: พ\.ศ\.\ ? )?
            (?: [0-9]{1,2} ,?\ )? [0-9]{2,4} (?![0-9])
          | [0-9]{4,8} (?![0-9A-Za-z])
        )
        | (?<![0-9]) [0-9]{1,2} \s* 月 | [一二三四五六七八九十]{1,2} 月 | [A-Za-zäéû]{3,9} | [\u0E00-\u0E7F.]{2,30}
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex DateInText();

    // 2022-23, FY2023, or Thailand's budget year, which starts in the October before.
    [GeneratedRegex(
        """
        (?<![0-9/-]) (?<first> 20[0-9]{2} ) \ ?[-/]\ ? (?: 20[0-9]{2} | 1[3-9] | [2-9][0-9] ) (?![0-9/-])
        | ปีงบประมาณ [^0-9]{0,8} (?<thai> 25[0-9]{2} )
        | \b (?: FY | fiscal\ year | financial\ year ) \ ? [0-9]{2,4} (?![0-9/-])
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex FiscalYearInText();

    // A form's field, as in "Month: 3".
    [GeneratedRegex(@"(?:\bmonth|月份) ?: ?(?<month>[0-9]{1,2})(?![0-9/.年-])", RegexOptions.IgnoreCase)]
    private static partial Regex NumberedMonth();

    // ISO 14001 and the 2000 of "2000 m3/d" are no dates.
    [GeneratedRegex(@"(?:\b(?:ISO|No|Permit)|#|编号|編號)[ .:]*[0-9][0-9:/-]*|[0-9]{4,} ?(?<unit>[A-Za-z吨噸][^ ,;()\u3400-\u9FFF]*)")]
    private static partial Regex OtherNumber();

    private sealed class Clues(int latestYear)
    {
        private const int LongestTitle = 300;

        public HashSet<int> Years { get; } = [];

        public HashSet<int> FiscalYears { get; } = [];

        public HashSet<int> Months { get; } = [];

        public HashSet<Interval> Days { get; } = [];

        public void Read(string name)
        {
            var text = Typography.Plain(name.AsSpan(0, Math.Min(name.Length, LongestTitle)));
            text = OtherNumber().Replace(text, number => IsNoDate(number) ? " " : number.Value);
            text = NumberedMonth().Replace(text, " ${month}月 ");
            text = FiscalYearInText().Replace(text, TakeFiscalYear);
            List<Interval> days = [];
            for (var match = DateInText().Match(text); match.Success;)
            {
                // A word before a number may be no month, and the number may still be a year: Report 2023.
                var isRead = Add(match.Value, days);
                var word = match.Groups["word"];
                match = DateInText().Match(text, isRead || !word.Success ? match.Index + match.Length : word.Index + word.Length);
            }

            // One day may be when the sheet was printed, and says nothing of its month. Two are the ends of its period.
            if (days is [var first, var last] && Interval.Month(first.Start) == Interval.Month(last.Start))
            {
                Years.Add(first.Start.Year);
                Months.Add(first.Start.Month);
            }

            Days.UnionWith(days);
        }

        public void CompleteFrom(Clues other)
        {
            if (FiscalYears.Count > 0)
            {
                return;
            }

            FiscalYears.UnionWith(other.FiscalYears);
            var agrees = Years.Count == 0 || Years.SetEquals(other.Years);
            Months.UnionWith(Months.Count == 0 && agrees ? other.Months : []);
            Years.UnionWith(Years.Count == 0 ? other.Years : []);
            Days.UnionWith(Days.Count == 0 ? other.Days : []);
        }

        private static bool IsNoDate(Match number) => !number.Groups["unit"].Success
            || (LocalUnits.IsUnit(number.Groups["unit"].Value) && !Words.Calendar.Has(number.Groups["unit"].Value));

        private string TakeFiscalYear(Match year)
        {
            if (Dates.Read(year.Groups["first"].Value, default) is { } first)
            {
                FiscalYears.Add(first.Start.Year);
            }
            else if (Dates.Read(year.Groups["thai"].Value, default) is { } last)
            {
                FiscalYears.Add(last.Start.Year - 1);
            }

            return " ";
        }

        private bool Add(string text, List<Interval> days)
        {
            // A name is text, so its 2023.1 has not lost a zero.
            text = text.EndsWith(".1", StringComparison.Ordinal) ? $"{text[..^1]}01" : text;
            var readings = new[] { DateOrder.DayFirst, DateOrder.MonthFirst }
                .Select(order => Dates.Read(text, order, latestYear)).OfType<Interval>().Distinct().ToList();
            if (readings.Count == 0 && Dates.MonthNamed(text) is { } month)
            {
                Months.Add(month);
                return true;
            }

            foreach (var period in readings)
            {
                if (period.Days == 1)
                {
                    days.Add(period);
                    continue;
                }

                Years.Add(period.Start.Year);
                Months.UnionWith(period == Interval.Month(period.Start) ? [period.Start.Month] : []);
            }

            return readings.Count > 0;
        }
    }
}
