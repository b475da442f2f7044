using Google.Protobuf.Collections;

namespace Cdm.Presentation.Formulas;

/// <summary>One line of arithmetic, down to the nodes that are set out elsewhere.</summary>
public sealed class Formula
{
    private readonly Graph _graph;
    private readonly Notation _notation;
    private readonly List<Token> _tokens = [];

    private Formula(Graph graph, Notation notation, int node, bool spellOut)
    {
        _graph = graph;
        _notation = notation;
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

    /// <summary>The right-hand side of a definition, or any other operation written out.</summary>
    public static Formula Defining(Graph graph, int node, Notation notation) => graph.RoleOf(node) == Role.Definition
        ? Of(graph, graph[node].Operands[0], notation)
        : new(graph, notation, node, spellOut: true);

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

        var operation = _graph[node].Operation;
        var binding = operation switch
        {
            Operation.Sum or Operation.Difference => Binding.Sum,
            Operation.Product or Operation.Quotient => Binding.Product,
            _ => Binding.Atom,
        };
        Add(binding < within ? "(" : "");
        WriteOperation(operation, _graph[node].Operands);
        Add(binding < within ? ")" : "");
    }

    private void WriteOperation(Operation operation, RepeatedField<int> operands)
    {
        switch (operation)
        {
            case Operation.Sum or Operation.Product:
                Join(operands, _notation.OperatorOf(operation), operation == Operation.Sum ? Binding.Sum : Binding.Product);
                break;
            case Operation.Difference or Operation.Quotient:
                var binding = operation == Operation.Difference ? Binding.Sum : Binding.Product;
                Write(operands[0], binding);
                Add(_notation.OperatorOf(operation));

                // What is subtracted or divided by needs brackets even at the operation's own level: a − (b + c).
                Write(operands[1], binding + 1);
                break;
            case Operation.Below or Operation.AtMost:
                Add(_notation.Truth.Open);
                Join(operands, _notation.OperatorOf(operation), Binding.Sum);
                Add(_notation.Truth.Close);
                break;
            case Operation.Choice:
                WriteChoice(operands);
                break;
            case Operation.Lookup:
                WriteBands(operands[0], [.. operands.Skip(1)]);
                break;
            default:
                Add(_notation.FunctionOf(operation).Open);
                Join(operands, _notation.Comma, Binding.Comparison);
                Add(_notation.FunctionOf(operation).Close);
                break;
        }
    }

    private void WriteChoice(RepeatedField<int> operands)
    {
        Add(_notation.FunctionOf(Operation.Choice).Open);
        if (_graph[operands[0]] is { Operation: Operation.Below or Operation.AtMost } test && !_graph.IsIntermediate(operands[0]))
        {
            Join(test.Operands, _notation.OperatorOf(test.Operation), Binding.Sum);
        }
        else
        {
            Write(operands[0], Binding.Sum);
            Add(_notation.IsNotZero);
        }

        Add(_notation.Comma);
        Join([operands[1], operands[2]], _notation.Comma, Binding.Comparison);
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
