using Cdm.Intake.Headers;

namespace Cdm.Intake.Options;

/// <summary>What names mean in one table: first by the project's column map, and then by the glossary.</summary>
internal sealed class TableNames
{
    private readonly ColumnMap _map;
    private readonly Dictionary<string, ColumnKey> _keys = [];

    public TableNames(Glossary glossary, ColumnMap map, TablePlace place)
    {
        Glossary = glossary;
        Place = place;
        _map = map;

        // A key for this very table comes last, and so wins.
        foreach (var key in map.Meanings.Keys.Select(key => ColumnKey.Of(key, place)).OrderBy(key => key.IsForTable))
        {
            _keys[key.Name] = key;
        }
    }

    public Glossary Glossary { get; }

    public TablePlace Place { get; }

    /// <summary>The keys that may name a column by its letter, with their meanings.</summary>
    public IEnumerable<(ColumnKey Key, Heading Meaning)> Letters =>
        _keys.Values.Where(key => key.IsLetter).Select(key => (key, _map.Meanings[key.Written]));

    public Heading Read(string text)
    {
        if (_keys.Count == 0 || text.Length > Glossary.LongestHeader)
        {
            return Glossary.Read(text);
        }

        var written = Heading.Parse(text);
        return (MeaningOf(text) ?? MeaningOf(written.FullName)) is { } meaning ? written.Meaning(meaning) : Glossary.Read(text);
    }

    /// <summary>What the column map says of exactly this name.</summary>
    public Heading? MeaningOf(string name)
    {
        if (!_keys.TryGetValue(ColumnKey.Fold(name), out var key))
        {
            return null;
        }

        _map.MarkUsed(key.Written);
        return _map.Meanings[key.Written];
    }
}
