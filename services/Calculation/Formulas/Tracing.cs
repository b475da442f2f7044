namespace Cdm.Calculation.Formulas;

/// <summary>Writes a graph as the protobuf trace that the other services read.</summary>
internal static class Tracing
{
    public static Trace ToTrace(this Graph graph) =>
        new() { Nodes = { graph.Terms.Select((term, place) => NodeOf(term, graph.OperandsOf(place))) } };

    private static TraceNode NodeOf(Term term, ReadOnlySpan<int> operands)
    {
        var node = new TraceNode { Operation = term.Operation };
        foreach (var operand in operands)
        {
            node.Operands.Add(operand);
        }

        if (term.Value is { } value)
        {
            node.Value = value;
        }

        if (term.Operation is Operation.Input or Operation.Constant or Operation.Definition)
        {
            node.Unit = term.Unit?.Name ?? "";
        }

        if (term.Label is { } label)
        {
            node.Symbol = label.Symbol;
            node.Qualifier = label.Qualifier;
            node.Title = label.Title;
            node.Clause = label.Clause.ToString();
            node.Period = label.Time?.ToPeriod();
        }

        if (term.Provenance is { } from)
        {
            node.Origin = new Origin
            {
                Kind = from.Kind,
                Name = from.Name,
                Source = from.Source,
                Rows =
                {
                    from.Rows.Select(rows =>
                        new Rows { Column = rows.Column, First = rows.First, Last = rows.Last, Count = rows.Count }),
                },
                Note = from.Note is null ? null : Phrases.Of(from.Note),
                Unconfirmed = from.Unconfirmed,
            };
        }

        return node;
    }
}
