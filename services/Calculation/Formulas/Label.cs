namespace Cdm.Calculation.Formulas;

/// <summary>What a term is called, and what it covers.</summary>
internal sealed record Label(string Symbol, string Title, Clause Clause, string Qualifier = "", Interval? Time = null);

/// <summary>A place in a methodology, a tool or a table.</summary>
internal readonly record struct Clause(string Document, string Place = "")
{
    public override string ToString() => string.IsNullOrEmpty(Place) ? Document ?? "" : $"{Document}, {Place}";
}

/// <summary>A text that equations and defaults cite.</summary>
internal sealed class Document(string name)
{
    private static readonly string[] Equations = [.. Enumerable.Range(0, 100).Select(number => $"equation {number}")];

    public string Name => name;

    public Clause Equation(int number) => new(name, Equations[number]);

    /// <summary>Any other place: <c>At("paragraph 22")</c>.</summary>
    public Clause At(string place) => new(name, place);
}

/// <summary>Rows of one column.</summary>
internal readonly record struct RowRange(Column? Column, int First, int Last, int Count);

/// <summary>Where an input came from. See <see cref="Origin"/>, which is its form in a trace.</summary>
internal sealed record Provenance(OriginKind Kind, string Name, string Source = "")
{
    public RowRange[] Rows { get; init; } = [];

    public FormattableString? Note { get; init; }

    public bool Unconfirmed { get; init; }
}
