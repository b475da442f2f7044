using Google.Protobuf.Collections;

namespace Cdm.Reporting.Workings;

/// <summary>An operator or a bracket; or a node, which each output writes in its own way: a symbol, a number or a cell.</summary>
/// <param name="IsOpen">The node is a series or a table of bands that is to be worked here, and not cited by its symbol.</param>
internal readonly record struct Token(string Text, int? Node = null, bool IsOpen = false);

/// <summary>One line of arithmetic, down to the nodes that are set out elsewhere.</summary>
internal sealed class Formula
{
    private readonly Graph _graph;
    private readonly Notation _notation;
    private readonly List<Token> _tokens = [];

    private Formula(Graph graph, Notation notation, int node, bool spellOut)
    {
        (_graph, _notation) = (graph, notation);
        Write(node, Binding.Comparison, spellOut);
    }

    // How tightly an operation holds its operands, and so whether it needs brackets.
    private enum Binding
    {
        Comparison,
        Sum,
        Product,
        Atom,
    }

    public IReadOnlyList<Token> Tokens => _tokens;

    /// <summary>The values that it reads, each once, but for the constants.</summary>
    public IEnumerable<(int Node, Token Token)> Leaves =>
        from token in _tokens.Distinct()
        where token.Node is { } node && _graph.RoleOf(node) != Role.Constant
        select (token.Node!.Value, token);

    /// <summary>The right-hand side of a definition or a step.</summary>
    public static Formula Defining(Graph graph, int node, Notation notation) => graph.IsStep(node)
        ? new(graph, notation, node, spellOut: true)
        : Of(graph, graph[node].Operands[0], notation);

    /// <summary>A node as it stands in another's formula.</summary>
    public static Formula Of(Graph graph, int node, Notation notation) => new(graph, notation, node, spellOut: false);

    private void Write(int node, Binding within, bool spellOut = false)
    {
        var isCited = _graph.IsNamed(node) && !spellOut;
        if (isCited || _graph.RoleOf(node) != Role.Inline)
        {
            _tokens.Add(new Token("", node, IsOpen: !isCited && _graph.RoleOf(node) != Role.Constant));
            return;
        }

        var (operation, x) = (_graph[node].Operation, _graph[node].Operands);
        var binding = operation switch
        {
            Operation.Sum or Operation.Difference => Binding.Sum,
            Operation.Product or Operation.Quotient => Binding.Product,
            _ => Binding.Atom,
        };
        Add(binding < within ? "(" : "");
        WriteOperation(operation, x);
        Add(binding < within ? ")" : "");
    }

    private void WriteOperation(Operation operation, RepeatedField<int> x)
    {
        switch (operation)
        {
            case Operation.Sum or Operation.Product:
                Join(x, _notation.OperatorOf(operation), operation == Operation.Sum ? Binding.Sum : Binding.Product);
                break;
            case Operation.Difference or Operation.Quotient:
                var binding = operation == Operation.Difference ? Binding.Sum : Binding.Product;
                Write(x[0], binding);
                Add(_notation.OperatorOf(operation));
                Write(x[1], binding + 1);
                break;
            case Operation.Below or Operation.AtMost:
                Add(_notation.Truth.Open);
                Join(x, _notation.OperatorOf(operation), Binding.Sum);
                Add(_notation.Truth.Close);
                break;
            case Operation.Choice:
                WriteChoice(x);
                break;
            case Operation.Lookup:
                WriteBands(x[0], [.. x.Skip(1)]);
                break;
            default:
                Add(_notation.FunctionOf(operation).Open);
                Join(x, _notation.Comma, Binding.Comparison);
                Add(_notation.FunctionOf(operation).Close);
                break;
        }
    }

    private void WriteChoice(RepeatedField<int> x)
    {
        Add(_notation.FunctionOf(Operation.Choice).Open);
        if (_graph[x[0]] is { Operation: Operation.Below or Operation.AtMost } test && !_graph.IsStep(x[0]))
        {
            Join(test.Operands, _notation.OperatorOf(test.Operation), Binding.Sum);
        }
        else
        {
            Write(x[0], Binding.Sum);
            Add(_notation.IsNotZero);
        }

        Add(_notation.Comma);
        Join([x[1], x[2]], _notation.Comma, Binding.Comparison);
        Add(")");
    }

    // The bands are a value, then each further bound and its value.
    private void WriteBands(int key, int[] bands)
    {
        if (bands is not [var value, var bound, .. var rest])
        {
            Write(bands[0], Binding.Atom);
            return;
        }

        Add(_notation.FunctionOf(Operation.Choice).Open);
        Join([key, bound], _notation.OperatorOf(Operation.Below), Binding.Sum);
        Add(_notation.Comma);
        Write(value, Binding.Comparison);
        Add(_notation.Comma);
        WriteBands(key, rest);
        Add(")");
    }

    private void Join(RepeatedField<int> nodes, string separator, Binding within)
    {
        Add(nodes.Count == 0 ? _notation.Nothing : "");
        foreach (var (i, node) in nodes.Index())
        {
            Add(i > 0 ? separator : "");
            Write(node, within);
        }
    }

    private void Add(string text)
    {
        if (text.Length > 0)
        {
            _tokens.Add(new Token(text));
        }
    }
}
