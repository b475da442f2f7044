namespace Cdm.Calculation.Analysis;

/// <summary>All the nodes of an input that users know by one name: a column's readings, a fact or a default.</summary>
internal sealed class NamedInput(string name, List<Term> terms)
{
    private Dictionary<(Interval?, string?), Term>? _byTime;

    public string Name => name;

    /// <summary>The name without its qualifier.</summary>
    public string BareName => name.Split(':')[0];

    public List<Term> Terms => terms;

    public string Title => terms[0].Label?.Title ?? "";

    public bool IsReading => terms[0].Traits.HasFlag(Traits.Reading);

    // What "UF_BL" shares with "UF_PJ", and "MCF:river" with "MCF:lagoon".
    private string Family => field ??= terms[0].Label?.Symbol.Split('_', ',')[0] ?? name;

    /// <summary>The inputs that have a value, but for counts of days, omissions and adjustments.</summary>
    public static List<NamedInput> AllIn(Graph graph) =>
    [
        .. from term in graph.Terms
           where term.Value is not null && term.Provenance?.Kind
               is OriginKind.Reading or OriginKind.Gap or OriginKind.Fact or OriginKind.Default or OriginKind.Override
           group term by term.Provenance?.Name into input
           select new NamedInput(input.Key, [.. input]),
    ];

    /// <summary>Whether someone could take one for the other: columns in one unit, or factors of one family.</summary>
    public bool IsSiblingOf(NamedInput other) =>
        IsReading == other.IsReading && terms[0].Unit?.Name == other.Terms[0].Unit?.Name && (IsReading || Family == other.Family);

    /// <summary>This input's value for the days of another's node, or that node's own if there is none.</summary>
    public double ValueInPlaceOf(Term other)
    {
        _byTime ??= terms.DistinctBy(KeyOf).ToDictionary(KeyOf);
        var same = _byTime.GetValueOrDefault(KeyOf(other))
            ?? (terms is [var only] && only.Unit?.Name == other.Unit?.Name ? only : other);
        return same.Number;

        static (Interval?, string?) KeyOf(Term term) => (term.Label?.Time, term.Unit?.Name);
    }
}
