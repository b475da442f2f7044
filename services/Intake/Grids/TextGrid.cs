using System.Text;
using Cdm.Intake.Text;
using nietras.SeparatedValues;
using static System.FormattableString;

namespace Cdm.Intake.Grids;

/// <summary>A CSV or TSV file. Its rows are numbered by line.</summary>
internal sealed class TextGrid : CellGrid, IDisposable
{
    private const int SampledCharacters = 1 << 15;
    private const string Separators = ",;\t|";

    private readonly UserFile _file;
    private readonly Encoding _encoding;
    private readonly char _separator;
    private SepReader _reader;

    // The lines that the present row takes. Sep's own count is one out for a first row that is not its header.
    private int _lines = 1;

    /// <param name="isHeading">Tells a header that we know, which shows what parts the cells.</param>
    public TextGrid(UserFile file, Encoding encoding, Func<string, bool> isHeading)
    {
        (_file, _encoding) = (file, encoding);
        _separator = SeparatorOf(Sample(), isHeading);
        _reader = Open();
    }

    public override char? Separator => _separator;

    public override ReadOnlySpan<char> this[int column]
    {
        get
        {
            var cell = column < Width ? _reader.Current[column].Span : [];
            return cell is [] or [> '"' and < '=' or > '=' and <= '~', .., > '"' and <= '~'] ? cell : Unwrap(cell);
        }
    }

    public void Dispose() => _reader.Dispose();

    protected override bool Advance()
    {
        try
        {
            if (!_reader.MoveNext())
            {
                return false;
            }
        }
        catch (NotSupportedException)
        {
            throw Endless();
        }

        var row = _reader.Current;
        (Row, Width, _lines) = (Row + _lines, row.ColCount, 1);
        if (row.Span.Contains('"'))
        {
            CheckQuotes(row);
            _lines += row.Span.Count('\n') + row.Span.Count('\r') - row.Span.Count("\r\n");
        }

        return true;
    }

    protected override void Rewind()
    {
        _reader.Dispose();
        (_reader, _lines) = (Open(), 1);
    }

    private static char SeparatorOf(string[] lines, Func<string, bool> isHeading)
    {
        if (lines is [var first, ..] && first.Trim('"') is ['s', 'e', 'p', '=', var stated] && Separators.Contains(stated))
        {
            return stated;
        }

        var (best, most) = (',', 0);
        foreach (var line in lines.TakeWhile(_ => most < 2))
        {
            foreach (var separator in Separators.Where(line.Contains))
            {
                var known = line.Split(separator).Take(Limits.Columns).Count(cell => isHeading(Unwrap(cell).ToString()));
                (best, most) = known > most ? (separator, known) : (best, most);
            }
        }

        return most > 0 ? best : Separators.MaxBy(separator => lines.Count(line => line.Contains(separator)));
    }

    // Programs write ="2021-04" to keep Excel from changing it.
    private static ReadOnlySpan<char> Unwrap(ReadOnlySpan<char> cell) => cell.Trim() switch
    {
        ['"', .. var inner, '"'] => inner.Contains('"') ? Unwrap(inner.ToString().Replace("\"\"", "\"")) : inner.Trim(),
        ['=', '"', .. var inner, '"'] => inner.Trim(),
        var bare => bare,
    };

    // A lone quotation mark, as in 5" pipe, would swallow the cells and the rows after it without a word.
    private void CheckQuotes(SepReader.Row row)
    {
        for (var column = 0; column < Width; column++)
        {
            var cell = row[column].Span.Trim();
            if (cell.ContainsAny(_separator, '\n', '\r') && (cell is not ['"', .., '"'] || cell.Count('"') % 2 != 0))
            {
                throw _file.Refusal(
                    $"A quotation mark in column {LetterOf(column)} is not closed. "
                    + "Put the whole cell in quotation marks, and double any inside it.",
                    Row);
            }
        }
    }

    private BadInputException Endless() =>
        _file.Refusal(
            Invariant($"A row is longer than the limit of {Limits.RowCharacters:N0} characters. Is a quotation mark not closed?"),
            Row + 1);

    private string[] Sample()
    {
        using var text = Encodings.Open(_file, _encoding);
        var sample = new char[Math.Min(_file.Length, SampledCharacters)];
        return new string(sample, 0, text.ReadBlock(sample)).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }

    private SepReader Open()
    {
        try
        {
            var options = new SepReaderOptions(new Sep(_separator))
            {
                HasHeader = false,
                DisableColCountCheck = true,
                DisableFastFloat = true,
            };
            return options.From(Encodings.Open(_file, _encoding));
        }
        catch (NotSupportedException)
        {
            throw Endless();
        }
    }
}
