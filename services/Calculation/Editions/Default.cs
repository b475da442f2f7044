using System.Collections;
using System.Text.Json;

namespace Cdm.Calculation.Editions;

/// <summary>Whether a text lets a project put its own data in place of a default.</summary>
internal enum Latitude
{
    /// <summary>Not yet looked up in the text, which a test forbids. It counts as fixed.</summary>
    Unmarked,
    Fixed,
    Open,
}

/// <summary>A value that a methodology or a tool supplies. A project may override it by its symbol.</summary>
internal sealed record Default(string Symbol, string Title, double Value, Unit Unit, Clause Clause)
{
    /// <summary>The row, where it comes from a table. An override may name it: <c>DOC:food</c>.</summary>
    public string Row { get; init; } = "";

    /// <summary>It was not seen in an official document.</summary>
    public bool Unconfirmed { get; init; }

    /// <summary>The project could have measured this source of emissions, and takes the default in its place.</summary>
    public bool InPlaceOfMeasuring { get; init; }

    /// <summary>The most that an override may be. A fraction stays a fraction.</summary>
    public double Max { get; init; } = Unit.Name == "" && Value <= 1 ? 1 : Unit.Name == "%" ? 100 : double.MaxValue;

    // Every read of a default looks it up, and hashing all its fields would take far longer.
    public override int GetHashCode() => HashCode.Combine(Symbol.Length, Title.Length, Row.Length, Value);

    public Latitude Latitude { get; private init; }

    /// <summary>How far a value in its place is believed.</summary>
    public Ranges? Ranges { get; private init; }

    /// <summary>The text allows no other value.</summary>
    public Default Fixed(Ranges ranges) => this with { Latitude = Latitude.Fixed, Ranges = ranges };

    /// <summary>The text lets the project use its own data.</summary>
    public Default Open(Ranges ranges) => this with { Latitude = Latitude.Open, Ranges = ranges };

    public DefaultValue Describe() => new()
    {
        Symbol = Symbol,
        Title = Title,
        Row = Row,
        Value = new Quantity { Value = Value, Unit = Unit.ToString() },
        Clause = Clause.ToString(),
        Unconfirmed = Unconfirmed,
        Open = Latitude == Latitude.Open,
        Plausibility = Ranges?.Describe(),
    };
}

/// <summary>A default with a row for each option or name: <c>new(heading) { [Pathway.River] = 0.1 }</c>.</summary>
/// <param name="heading">What the rows share. Its own value is not used.</param>
internal sealed class DefaultTable<TKey>(Default heading) : IEnumerable<Default>
    where TKey : notnull
{
    private readonly Dictionary<TKey, Default> _rows = [];

    public DefaultTable(
        string symbol, string title, Unit unit, Clause clause, bool unconfirmed = false, bool inPlaceOfMeasuring = false)
        : this(new Default(symbol, title, 0, unit, clause) { Unconfirmed = unconfirmed, InPlaceOfMeasuring = inPlaceOfMeasuring })
    {
    }

    public Default Heading => heading;

    public double this[TKey key]
    {
        get => _rows[key].Value;
        set => _rows[key] = heading with
        {
            Value = value,
            Row = key as string ?? JsonNamingPolicy.SnakeCaseLower.ConvertName($"{key}"),
            Max = value > heading.Max ? double.MaxValue : heading.Max,
        };
    }

    /// <inheritdoc cref="Default.Fixed"/>
    public DefaultTable<TKey> Fixed(Ranges ranges) => WithEach(row => row.Fixed(ranges));

    /// <inheritdoc cref="Default.Open"/>
    public DefaultTable<TKey> Open(Ranges ranges) => WithEach(row => row.Open(ranges));

    /// <summary>The same table with its heading and each row changed, as when each row has ranges of its own.</summary>
    public DefaultTable<TKey> WithEach(Func<Default, Default> change)
    {
        var changed = new DefaultTable<TKey>(change(heading));
        foreach (var (key, row) in _rows)
        {
            changed._rows[key] = change(row);
        }

        return changed;
    }

    public Default Row(TKey key) => _rows[key];

    public Default? Find(TKey key) => _rows.GetValueOrDefault(key);

    public IEnumerator<Default> GetEnumerator() => _rows.Values.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
