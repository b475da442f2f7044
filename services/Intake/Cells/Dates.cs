using System.Globalization;
using System.Text.RegularExpressions;
using Cdm.Intake.Text;

namespace Cdm.Intake.Cells;

/// <summary>Reads a year, a quarter, a month, a day or a range of them, as people write it.</summary>
internal static partial class Dates
{
    private const int Longest = 60;

    private static readonly string[] RangeMarks = ["~", " to ", " - ", "..", "至", "到"];

    // English, Indonesian, Malay, Chinese, German, French and Spanish.
    private static readonly string[] MonthNames =
    [
        " jan january januari 一月 januar jän jänner janv janvier ene enero ",
        " feb february februari 二月 februar févr fév février febrero ",
        " mar march maret mac 三月 mär mrz märz mars marzo ",
        " apr april 四月 avr avril abr abril ",
        " may mei 五月 mai mayo ",
        " jun june juni 六月 juin junio ",
        " jul july juli julai 七月 juil juillet julio ",
        " aug august agustus agu ogos ogo 八月 août ago agosto ",
        " sep sept september 九月 septembre septiembre ",
        " oct october okt oktober 十月 octobre octubre ",
        " nov november 十一月 novembre noviembre ",
        " dec december des desember dis disember 十二月 dez dezember déc décembre dic diciembre ",
    ];

    private const string Fillers = " 週一 週二 週三 週四 週五 週六 週日 周一 周二 周三 周四 周五 周六 周日 星期一 星期二 星期三 星期四 星期五 星期六 星期日"
        + " 一 二 三 四 五 六 de 年 月 日 號 号 份 月份 度 民國 民国 中華民國 西元 公元 roc st nd rd th of tháng thang"
        + " mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday ";

    private enum Kind
    {
        Number,
        Month,
        Quarter,
    }

    /// <summary>
    /// The days that the text means if its numbers are in this order. Null if it then means none that is possible.
    /// </summary>
    /// <param name="latestYear">A year of two digits that would come after this one is Buddhist: 66 is 2566, or 2023.</param>
    public static Interval? Read(string text, DateOrder order, int latestYear = RunClock.LatestYear)
    {
        text = text.Length > Longest ? "" : Typography.Plain(text.Replace("–", " - ")).ToLowerInvariant().TrimStart('\'');
        if (ThaiDates.InEnglish(text) is { } english)
        {
            text = english;
            latestYear = Math.Min(latestYear, ThaiDates.LatestWesternYear);
        }

        // Electricity is billed for two months at a time: 112年1-2月 is not the second of January.
        if (text.Contains('月') && MonthsOfOneYear().Match(text) is { Success: true } months)
        {
            text = months.Result("${year}年${first}月~${year}年${last}月");
        }

        var years = new Years(latestYear);
        if (Single(text, order, years) is { } single)
        {
            return single;
        }

        var ends = text.Count('/') == 1 ? text.Split('/') : text.Split(RangeMarks, StringSplitOptions.None);
        if (ends.Length != 2 || Single(ends[0].Trim(), order, years) is not { } first
            || Single(ends[1].Trim(), order, years) is not { } last)
        {
            return null;
        }

        return first.Start <= last.Start && first.End <= last.End ? new Interval(first.Start, last.End) : null;
    }

    /// <summary>The month, from 1 to 12, of a text that names one and no year: <c>Apr</c>, <c>4月</c>, <c>เม.ย.</c></summary>
    public static int? MonthNamed(string text)
    {
        var plain = text.Length > Longest ? "" : Typography.Plain(text).ToLowerInvariant();
        return TokensOf(ThaiDates.InEnglish(plain) ?? plain) switch
        {
            [{ Kind: Kind.Month } month] => month.Value,
            [{ IsShort: true, Value: >= 1 and <= 12 } number] when plain.Contains('月') => number.Value,
            _ => null,
        };
    }

    [GeneratedRegex("^(?<year>.*[0-9])[ 年]+(?<first>[0-9]{1,2})月?[ ~至到、-]+(?<last>[0-9]{1,2})月份?$")]
    private static partial Regex MonthsOfOneYear();

    private static Interval? Single(string text, DateOrder order, Years years) => TokensOf(text) switch
    {
        // A spreadsheet drops the zero of 2021.10, and then it cannot be told from January.
        [_, { Digits: 1, Value: 1 }] when text.EndsWith(".1", StringComparison.Ordinal) => null,

        [{ Digits: 5 or 6, Value: >= 79_00 } packed] => Month(years.Leading(packed.Value / 100), packed.Value % 100),
        [{ Digits: 7 or 8, Value: >= 79_00_00 } packed] =>
            Day(years.Leading(packed.Value / 10_000), packed.Value / 100 % 100, packed.Value % 100),
        [{ IsYear: true, Digits: > 2 } year] => Months(years.Leading(year.Value), 1, 12),
        [{ IsYear: true } year, { Kind: Kind.Quarter } quarter] => Quarter(years.Leading(year.Value), quarter.Value),
        [{ Kind: Kind.Quarter } quarter, { IsYear: true } year] => Quarter(years.Leading(year.Value), quarter.Value),
        [{ IsYear: true } year, { IsMonth: true } month] => Month(years.Leading(year.Value), month.Value),
        [{ IsMonth: true } month, { Digits: 4 } year] => Month(years.Trailing(year.Value), month.Value),
        [{ Kind: Kind.Month } month, { Digits: 2 } year] => Month(years.Trailing(year.Value), month.Value),
        [{ IsYear: true } year, { IsMonth: true } month, { IsShort: true } day] =>
            Day(years.Leading(year.Value), month.Value, day.Value),
        [{ Digits: 4 } year, { IsShort: true } day, { Kind: Kind.Month } month] =>
            Day(years.Leading(year.Value), month.Value, day.Value),
        [{ IsShort: true } day, { Kind: Kind.Month } month, { Digits: 2 or 4 } year] =>
            Day(years.Trailing(year.Value), month.Value, day.Value),
        [{ Kind: Kind.Month } month, { IsShort: true } day, { Digits: 2 or 4 } year] =>
            Day(years.Trailing(year.Value), month.Value, day.Value),
        [{ IsShort: true } day, { IsShort: true } month, { Digits: 2 or 4 } year] when order == DateOrder.DayFirst =>
            Day(years.Trailing(year.Value), month.Value, day.Value),
        [{ IsShort: true } month, { IsShort: true } day, { Digits: 2 or 4 } year] when order == DateOrder.MonthFirst =>
            Day(years.Trailing(year.Value), month.Value, day.Value),
        [{ Digits: 2 } year, { IsShort: true } month, { IsShort: true } day] =>
            Day(years.Leading(year.Value), month.Value, day.Value),
        _ => null,
    };

    private static Interval? Quarter(int year, int quarter) => Months(year, (quarter * 3) - 2, 3);

    private static Interval? Month(int year, int month) => Months(year, month, 1);

    private static Interval? Months(int year, int first, int count) =>
        year is >= RunClock.EarliestYear and <= RunClock.LatestYear && first is >= 1 and <= 12
            ? new Interval(new DateTime(year, first, 1), new DateTime(year, first, 1).AddMonths(count))
            : null;

    private static Interval? Day(int year, int month, int day) =>
        Month(year, month) is { } whole && day >= 1 && day <= whole.Days
            ? new Interval(whole.Start.AddDays(day - 1), whole.Start.AddDays(day))
            : null;

    private static List<Token>? TokensOf(string text)
    {
        List<Token> tokens = [];
        var quarter = false;
        foreach (var word in WordsOf(text.Replace("年", "年 ").Replace("日星", "日 星")))
        {
            if (char.IsAsciiDigit(word[0]) && word.Length <= 8)
            {
                var value = int.Parse(word, CultureInfo.InvariantCulture);
                tokens.Add(quarter ? new(Kind.Quarter, value, 0) : new(Kind.Number, value, word.Length));
                quarter = false;
            }
            else if (word is "q" or "第")
            {
                quarter = true;
            }
            else if (word is "年" && tokens is [{ Digits: 2 } year])
            {
                tokens[0] = new(Kind.Number, new Years(RunClock.LatestYear).Leading(year.Value), 4);
            }
            else if (word is "季" or "季度" && tokens is [.., { Kind: not Kind.Month } number])
            {
                tokens[^1] = new(Kind.Quarter, number.Value, 0);
            }
            else if (Array.FindIndex(MonthNames, names => Lists(names, word)) is var month and >= 0)
            {
                tokens.Add(new(Kind.Month, month + 1, 0));
            }
            else if (!Lists(Fillers, word))
            {
                return null;
            }
        }

        // 第4月 is no quarter, and -2021 is no year.
        var odd = quarter || text.StartsWith('-') || (text.Contains('第') && !text.Contains('季'));
        return odd || tokens.Exists(token => token is { Kind: Kind.Quarter, Value: < 1 or > 4 }) ? null : tokens;
    }

    private static bool Lists(string words, string word) => words.Contains($" {word} ", StringComparison.Ordinal);

    private static IEnumerable<string> WordsOf(string text)
    {
        var start = 0;
        for (var end = 1; start < text.Length; end++)
        {
            if (end == text.Length || ClassOf(text[end]) != ClassOf(text[start]))
            {
                if (ClassOf(text[start]) != ' ')
                {
                    yield return text[start..end];
                }

                start = end;
            }
        }

        static char ClassOf(char c) => c switch
        {
            >= '0' and <= '9' => '0',
            ' ' or '-' or '/' or '.' or ',' or '(' or ')' or '\'' or '_' => ' ',
            _ => 'a',
        };
    }

    private readonly record struct Token(Kind Kind, int Value, int Digits)
    {
        public bool IsShort => Digits is 1 or 2;

        public bool IsMonth => IsShort || Kind == Kind.Month;

        /// <summary>A number that can be nothing but a year.</summary>
        public bool IsYear => Digits is 2 or 3 or 4 && Value >= Years.FirstMinguo;
    }
}
