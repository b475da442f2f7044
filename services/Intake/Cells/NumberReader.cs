using System.Text;
using Cdm.Intake.Text;

namespace Cdm.Intake.Cells;

/// <summary>Reads the numbers of one table, and learns from them whether its decimal mark is a point or a comma.</summary>
internal sealed class NumberReader(DecimalMark stated)
{
    private char _mark = stated == DecimalMark.Comma ? ',' : '.';
    private bool _settled = stated != DecimalMark.Unspecified, _reconsidered;
    private Witness? _decisive, _doubtfulPoint, _doubtfulComma;

    /// <summary>Why a cell that holds a formula or its error cannot be read.</summary>
    public static Phrase Broken(string text) => text[0] == '='
        ? Phrases.Of($"Expected a value, but this is a formula with no saved result. Open the file in Excel, and save it again.")
        : Phrases.Of($"Expected a value, but the cell's formula has failed.");

    /// <summary>Whether the table must be read again. Asking resets it.</summary>
    public bool TakeSecondThoughts()
    {
        var reconsidered = _reconsidered;
        _reconsidered = false;
        return reconsidered;
    }

    /// <summary>The quick way. NaN unless the text is a bare number from which there is nothing to learn.</summary>
    public double ReadPlain(ReadOnlySpan<char> text, bool isTyped)
    {
        var teachesNothing = _settled || isTyped || !text.Contains(_mark) || (_doubtfulPoint is not null && IsDoubtful(text));
        return teachesNothing ? Numeral.ReadBare(text, isTyped ? '.' : _mark) : double.NaN;
    }

    /// <summary>NaN unless all of the text is a number.</summary>
    public double Read(ReadOnlySpan<char> text, bool isTyped, in Spot spot)
    {
        var bare = ReadPlain(text, isTyped);
        if (!double.IsNaN(bare))
        {
            return bare;
        }

        return isTyped || _settled ? Numeral.Read(text, isTyped ? '.' : _mark) ?? double.NaN : Learn(text, spot);
    }

    /// <summary>
    /// Why a text that is a number with the other decimal mark is none in this table. Null if it is none with either.
    /// </summary>
    public Phrase? Conflict(ReadOnlySpan<char> text)
    {
        if (!Ascii.IsValid(text) || Numeral.Read(text, _mark == '.' ? ',' : '.') is null)
        {
            return null;
        }

        return _decisive is var (spot, written)
            ? Phrases.Of($"Its decimal mark is not that of cell {spot}, \"{written}\". Write all numbers with the same mark.")
            : Phrases.Of($"Its decimal mark is not the one that reading_options.decimal_mark states.");
    }

    /// <summary>Reports what the whole table leaves in doubt.</summary>
    /// <param name="separator">Where commas part the cells, the writer's decimal mark is a point.</param>
    public void Conclude(char? separator, Remarks remarks)
    {
        if (_settled || (_doubtfulComma ?? _doubtfulPoint) is not { } cell)
        {
            return;
        }

        if (separator != ',')
        {
            remarks.Refuse(
                cell,
                $"The mark in this number may part thousands or decimals, and no number in the table tells which.",
                $"Set reading_options.decimal_mark to point (1,234.5) or comma (1.234,5).");
            remarks.Suggestions.Choose("decimal_mark", "point | comma");
        }
        else if (_doubtfulComma is not null)
        {
            remarks.Warn("COMMA_READ_AS_THOUSANDS",
                $"In {remarks.Table}, a comma in a number such as {cell.Text} is taken to part thousands.",
                $"If it marks decimals, set reading_options.decimal_mark.");
        }
    }

    // A bare number such as 12.345, which a log may hold in every row.
    private static bool IsDoubtful(ReadOnlySpan<char> text) => text is [not '0', .., '.', _, _, _] && text.Length <= 7;

    private double Learn(ReadOnlySpan<char> text, in Spot spot)
    {
        var withPoint = Numeral.Read(text, '.');
        var withComma = Numeral.Read(text, ',');
        if (withPoint.HasValue != withComma.HasValue)
        {
            _settled = true;
            _mark = withPoint.HasValue ? '.' : ',';
            _decisive = new Witness(spot, text.ToString());
            _reconsidered = _mark == ',' && (_doubtfulPoint ?? _doubtfulComma) is not null;
        }
        else if (withPoint != withComma && text.Contains(','))
        {
            _doubtfulComma ??= new Witness(spot, text.ToString());
        }
        else if (withPoint != withComma)
        {
            _doubtfulPoint ??= new Witness(spot, text.ToString());
        }

        return withPoint ?? withComma ?? double.NaN;
    }
}
