namespace Cdm.Calculation.Analysis.Claims;

/// <summary>Tries slips on a graph. It works out only the nodes that a slip reaches, and then puts them back.</summary>
internal sealed class Sandbox
{
    private readonly Graph _graph;
    private readonly double[] _values, _operands;
    private readonly List<int>[] _users;
    private readonly Edit?[] _edits;
    private readonly bool[] _isQueued;
    private readonly PriorityQueue<int, int> _queue = new();
    private readonly List<int> _reached = [];

    public Sandbox(Graph graph)
    {
        _graph = graph;
        _values = graph.Values();
        _edits = new Edit?[_values.Length];
        _isQueued = new bool[_values.Length];
        _operands = new double[graph.Terms.Max(term => term.Operands.Length)];
        _users = Array.ConvertAll(_values, _ => new List<int>());
        for (var place = 0; place < _values.Length; place++)
        {
            foreach (var operand in graph.OperandsOf(place))
            {
                _users[operand].Add(place);
            }
        }
    }

    /// <summary>The nodes that have this one as an operand.</summary>
    public IReadOnlyList<int> UsersOf(int place) => _users[place];

    /// <summary>The values at some places with a slip made.</summary>
    public double[] Try(Slip slip, int[] places)
    {
        foreach (var edit in slip.Edits)
        {
            _edits[edit.Place] = edit;
            Enqueue(edit.Place);
        }

        // Operands come before their users, so taking the lowest place first works each node once.
        while (_queue.TryDequeue(out var place, out _))
        {
            _values[place] = Work(place);
            if (!_values[place].Equals(_graph.Terms[place].Number))
            {
                _users[place].ForEach(Enqueue);
            }
        }

        var outcome = Array.ConvertAll(places, place => _values[place]);
        foreach (var place in _reached)
        {
            (_values[place], _edits[place], _isQueued[place]) = (_graph.Terms[place].Number, null, false);
        }

        _reached.Clear();
        return outcome;
    }

    private void Enqueue(int place)
    {
        if (!_isQueued[place])
        {
            _isQueued[place] = true;
            _reached.Add(place);
            _queue.Enqueue(place, place);
        }
    }

    private double Work(int place)
    {
        var operands = _graph.Gather(place, _values, _operands);
        switch (_edits[place])
        {
            case { Operand: null, Value: { } value }:
                return value;
            case { Operand: { } taken, Value: null }:
                return operands[taken];
            case { Operand: { } operand, Value: { } value }:
                operands[operand] = value;
                break;
        }

        return Arithmetic.Apply(_graph.Terms[place].Operation, operands);
    }
}
