using System.Collections.Immutable;

namespace Cdm.Calculation.Editions;

/// <summary>
/// The defaults that a later edition changes, and the places at which it prints what it keeps. The equations that it
/// inherits go on naming the earlier edition's defaults and clauses, and this turns them into its own.
/// </summary>
internal sealed record Revision
{
    public static readonly Revision None = new();

    private ImmutableDictionary<Default, Default> Defaults { get; init; } = [];

    /// <summary>One step for each edition after the first, the oldest first.</summary>
    private ImmutableList<Renumbering> Renumberings { get; init; } = [];

    public bool CitesAnotherText => !Renumberings.IsEmpty;

    /// <summary>A default has another value or clause. It is named as the equations name it.</summary>
    public Revision Replacing(Default earlier, Default later) => this with { Defaults = Defaults.SetItem(earlier, later) };

    /// <summary>This text lets a project replace the values of a shared table, which another text fixes.</summary>
    public Revision Opening(IEnumerable<Default> table) => table.Aggregate(this, (revision, value) =>
        value.Ranges is { } ranges ? revision.Replacing(value, value.Open(ranges)) : revision);

    /// <summary>What the earlier text printed, the later one prints at the same place, unless it is listed as moved.</summary>
    public Revision Citing(Document earlier, Document later, params (Clause From, Clause To)[] moved)
    {
        var places = moved.ToDictionary(move => move.From.ToString(), move => move.To.ToString());
        return this with { Renumberings = Renumberings.Add(new Renumbering(earlier.Name, later.Name, places)) };
    }

    public Default InPlaceOf(Default earlier) => Defaults.IsEmpty ? earlier : Defaults.GetValueOrDefault(earlier, earlier);

    /// <summary>A clause as this edition would cite it.</summary>
    public string Cite(string clause) => Renumberings.Aggregate(clause, (cited, step) => step.Cite(cited));

    private sealed record Renumbering(string Earlier, string Later, Dictionary<string, string> Moved)
    {
        public string Cite(string clause)
        {
            if (Moved.TryGetValue(clause, out var place))
            {
                return place;
            }

            var citesEarlier = clause == Earlier || clause.StartsWith($"{Earlier},", StringComparison.Ordinal);
            return citesEarlier ? Later + clause[Earlier.Length..] : clause;
        }
    }
}
