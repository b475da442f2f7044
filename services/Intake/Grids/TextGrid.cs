using System.Text;
using Cdm.Intake.Text;
using nietras.SeparatedValues;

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

    // Sep's own count of lines is one out for a first row that is not its header.
    private int _nextLine = 1;
    private bool _isAtEnd;

    /// <param name="isHeading">Tells a header that we know, which shows what parts the cells.</param>
    public TextGrid(UserFile file, Encoding encoding, Func<string, bool> isHeading)
    {
        _file = file;
        _encoding = encoding;
        _separator = SeparatorOf(Sample(), isHeading);
        _reader = Open();
    }

    public override char? Separator => _separator;

    public void Dispose() => _reader.Dispose();

    protected override ReadOnlySpan<char> TextInLine(int column)
    {
        var cell = column < Width ? _reader.Current[column].Span : [];
        return IsBare(cell) ? cell : Unwrap(cell);
    }

    protected override bool Advance()
    {
        try
        {
            _isAtEnd = _isAtEnd || !_reader.MoveNext();
        }
        catch (NotSupportedException)
        {
            throw Endless();
        }

        if (_isAtEnd)
        {
            return false;
        }

        var row = _reader.Current;
        ShowLine(_nextLine++, row.ColCount);
        if (row.Span.Contains('"'))
        {
            CheckQuotes(row);
            _nextLine += row.Span.Count('\n') + row.Span.Count('\r') - row.Span.Count("\r\n");
        }

        return true;
    }

    protected override void Rewind()
    {
        _reader.Dispose();
        _reader = Open();
        _nextLine = 1;
        _isAtEnd = false;
    }

    private static char SeparatorOf(string[] lines, Func<string, bool> isHeading)
    {
        // Excel takes a first line such as sep=; as an instruction.
        var first = lines.FirstOrDefault("").Trim('"');
        if (first.Length == 5 && first.StartsWith("sep=", StringComparison.Ordinal) && Separators.Contains(first[^1]))
        {
            return first[^1];
        }

        var best = ',';
        var mostHeadings = 0;
        foreach (var line in lines.TakeWhile(_ => mostHeadings < 2))
        {
            foreach (var separator in Separators.Where(line.Contains))
            {
                var headings = line.Split(separator).Take(Limits.Columns).Count(cell => isHeading(Unwrap(cell).ToString()));
                if (headings > mostHeadings)
                {
                    best = separator;
                    mostHeadings = headings;
                }
            }
        }

        // A comma may also mark decimals, so another separator wins a tie.
        var byLines = "\t;|,".MaxBy(separator => lines.Count(line => line.Contains(separator)));
        return mostHeadings > 0 || !lines.Any(line => line.Contains(byLines)) ? best : byLines;
    }

    // Most cells of a log have no spaces or quotation marks around them, which a look at both ends shows.
    private static bool IsBare(ReadOnlySpan<char> cell) =>
        cell.IsEmpty || (IsPlainEnd(cell[0]) && cell[0] != '=' && IsPlainEnd(cell[^1]));

    // The space, the control characters and the quotation mark all come before # in ASCII.
    private static bool IsPlainEnd(char c) => char.IsBetween(c, '#', '~');

    private static ReadOnlySpan<char> Unwrap(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim();
        if (IsQuoted(cell))
        {
            var inner = cell[1..^1];
            return inner.Contains('"') ? Unwrap(inner.ToString().Replace("\"\"", "\"")) : inner.Trim();
        }

        // Programs write ="2021-04" to keep Excel from changing it.
        return cell.StartsWith('=') && IsQuoted(cell[1..]) ? cell[2..^1].Trim() : cell;
    }

    private static bool IsQuoted(ReadOnlySpan<char> cell) => cell.Length >= 2 && cell[0] == '"' && cell[^1] == '"';

    // A lone quotation mark, as in 5" pipe, would swallow the cells and the rows after it without a word.
    private void CheckQuotes(SepReader.Row row)
    {
        for (var column = 0; column < Width; column++)
        {
            var cell = row[column].Span.Trim();
            if (cell.ContainsAny(_separator, '\n', '\r') && (!IsQuoted(cell) || cell.Count('"') % 2 != 0))
            {
                throw _file.Refuse(
                    $"A quotation mark in column {LetterOf(column)} is not closed.",
                    $"Put the whole cell in quotation marks, and double any inside it.",
                    Row);
            }
        }
    }

    private BadInputException Endless() => _file.Refuse(
        $"A row is longer than the limit of {Limits.RowCharacters:N0} characters. Is a quotation mark not closed?",
        line: _nextLine);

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
