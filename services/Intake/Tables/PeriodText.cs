using System.Buffers;
using System.Globalization;
using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Layouts;
using Cdm.Intake.Text;

namespace Cdm.Intake.Tables;

/// <summary>
/// Joins the cells that give a row's period into one text, without allocating. The text is good until the next row.
/// </summary>
internal sealed class PeriodText(CellGrid grid, TimeColumns columns)
{
    private readonly ArrayBufferWriter<char> _text = new();
    private readonly ArrayBufferWriter<char>[] _above = Array.ConvertAll(columns.Days, _ => new ArrayBufferWriter<char>());

    /// <summary>A part of the present row's date was left empty, and is taken from the rows above.</summary>
    public bool IsCarried { get; private set; }

    /// <summary>Empty if the row's clock is a number that is no time.</summary>
    public ReadOnlySpan<char> Join()
    {
        _text.ResetWrittenCount();
        IsCarried = false;
        for (var i = 0; i < columns.Days.Length; i++)
        {
            AppendDayPart(i);
        }

        if (columns.Clock.Length > 0 && !AppendClock())
        {
            return [];
        }

        foreach (var suffix in columns.Suffixes)
        {
            _text.Write(" ");
            _text.Write(grid[suffix.Column]);
        }

        return _text.WrittenSpan.Trim();
    }

    // People write a date once, beside the first of its hours, and a year beside the first of its months.
    private void AppendDayPart(int part)
    {
        var cell = grid[columns.Days[part].Column];
        if (!cell.IsEmpty)
        {
            _above[part].ResetWrittenCount();
            _above[part].Write(cell);
        }
        else if (!grid[columns.All[^1].Column].IsEmpty)
        {
            cell = _above[part].WrittenSpan;
            IsCarried = true;
        }

        if (columns is { Days.Length: 1, Clock.Length: > 0 } && PeriodReader.ReadSerial(cell) is { IsDay: true } serial)
        {
            cell = serial.ToString();
        }

        // A database writes its dates with a midnight, even where the time has a column of its own.
        var hasIdleClock = TimeOfDay.Read(cell, out var date) is { Seconds: 0, Offset: null } && columns.Clock.Length > 0;
        _text.Write(hasIdleClock ? date : cell);
        _text.Write(" ");
    }

    private bool AppendClock()
    {
        var cell = grid[columns.Clock[0].Column];
        var digits = columns.Form == ClockForm.Written ? cell : cell.TrimEnd("时時点點");
        var number = cell.Contains(':') ? double.NaN : Numeral.Read(digits, '.') ?? double.NaN;
        if (double.IsNaN(number))
        {
            _text.Write(StartOfRange(cell));
            return true;
        }

        var seconds = columns.Form switch
        {
            ClockForm.Hours when double.IsInteger(number) => (number * TimeOfDay.Hour) + SecondsOfMinute(),
            ClockForm.HoursEnding when double.IsInteger(number) => ((number - 1) * TimeOfDay.Hour) + SecondsOfMinute(),
            ClockForm.Packed => SecondsOfPacked(digits),
            ClockForm.Dotted when number % 1 < 0.595 => ((Math.Floor(number) * 60) + Math.Round(number % 1 * 100)) * 60,
            ClockForm.Fraction => Math.Round(number * When.SecondsInDay),
            _ => double.NaN,
        };
        if (seconds is not (>= 0 and <= When.SecondsInDay))
        {
            return false;
        }

        var whole = (int)seconds;
        _text.GetSpan(8).TryWrite(
            CultureInfo.InvariantCulture, $"{whole / TimeOfDay.Hour:00}:{whole / 60 % 60:00}:{whole % 60:00}", out var length);
        _text.Advance(length);
        return true;
    }

    // In a column of its own, 08:00-16:00 is a shift, and not a time with an offset from UTC.
    private static ReadOnlySpan<char> StartOfRange(ReadOnlySpan<char> clock)
    {
        var dash = clock.IndexOf('-');
        var start = dash < 0 ? [] : clock[..dash].TrimEnd();
        return start.Length is 4 or 5 && start.Contains(':') ? start : clock;
    }

    // A spreadsheet drops the leading zeros of 0030.
    private static double SecondsOfPacked(ReadOnlySpan<char> digits)
    {
        Span<char> padded = stackalloc char[digits.Length > 4 ? 6 : 4];
        padded.Fill('0');
        var fits = digits.Length <= padded.Length && digits.TryCopyTo(padded[^digits.Length..]);
        return fits ? TimeOfDay.ReadPacked(padded) ?? double.NaN : double.NaN;
    }

    private double SecondsOfMinute()
    {
        var minute = columns.Clock.Length > 1 ? TimeOfDay.NumberOf(grid[columns.Clock[1].Column]) : 0;
        return minute is >= 0 and < 60 ? minute * 60 : double.NaN;
    }
}
