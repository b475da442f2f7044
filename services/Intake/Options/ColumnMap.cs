using Cdm.Intake.Headers;
using Cdm.Intake.Text;

namespace Cdm.Intake.Options;

/// <summary>The project's <c>reading_options.columns</c>: what a log's own headers, or its columns' letters, mean.</summary>
internal sealed class ColumnMap
{
    private readonly Dictionary<string, (string Header, string Table)> _usedAsLetters = [];
    private readonly HashSet<string> _used = [];

    public ColumnMap(ReadingOptions options, Glossary glossary, Methodology methodology)
    {
        foreach (var (key, meaning) in options.Columns)
        {
            var heading = glossary.Read(meaning);
            Meanings[key] = heading;
            if (heading.Role is Role.Foreign or Role.Flag)
            {
                var problem = new InputProblem { Field = $"reading_options.columns.{key}", Value = Typography.Excerpt(meaning) };
                Problems.Add(problem.Saying(SeriesCheck.NoSuchParameter(heading.Name, methodology)));
            }
        }
    }

    public Dictionary<string, Heading> Meanings { get; } = [];

    /// <summary>What is wrong with it.</summary>
    public List<InputProblem> Problems { get; } = [];

    /// <summary>The keys that look like letters, or name a table, and that named no column.</summary>
    public IEnumerable<string> UnusedPlaces => Meanings.Keys.Where(key =>
        !_used.Contains(key) && (key.Contains('!') || ColumnKey.Of(key, new TablePlace("", "")).IsLetter));

    public void MarkUsed(string key) => _used.Add(key);

    /// <summary>Notes that a bare letter names a column. Gives another table in which it names one with another header.</summary>
    public string? UseLetter(string key, string header, string table)
    {
        _usedAsLetters.TryAdd(key, (header, table));
        var first = _usedAsLetters[key];
        return ColumnKey.Fold(first.Header) == ColumnKey.Fold(header) ? null : first.Table;
    }
}
