using System.Runtime.InteropServices;

namespace Cdm.Calculation.Formulas;

/// <summary>
/// Some terms and all that lies beneath them, laid out with operands first, to be worked forwards or backwards.
/// </summary>
internal sealed class Graph
{
    private readonly TermIndex _index = new();

    // The places of all operands in one list. A term's own run from its entry in _starts up to the next term's.
    private readonly List<int> _operands = new(capacity: 128);
    private readonly List<int> _starts = [0];
    private readonly Traits _wanted;
    private int _widest;

    public Graph(params IEnumerable<Term> roots)
        : this(Traits.None, roots)
    {
    }

    private Graph(Traits wanted, IEnumerable<Term> roots)
    {
        _wanted = wanted;
        List<Term> waiting = [];
        foreach (var root in roots)
        {
            Add(root, waiting);
        }
    }

    public IReadOnlyList<Term> Terms => _index.Terms;

    /// <summary>A term's place, which is also its place in the trace.</summary>
    public int this[Term term] =>
        _index.PlaceOf(term) is var place and >= 0 ? place : throw new KeyNotFoundException($"{term} is not in this graph.");

    /// <summary>Only what rests on a doubt. Any other term stands in it as a bare value, which keeps the graph small.</summary>
    public static Graph OfDoubts(params IEnumerable<Term> roots) => new(Traits.Doubt, roots);

    public bool Contains(Term term) => _index.PlaceOf(term) >= 0;

    public ReadOnlySpan<int> OperandsOf(int place) => CollectionsMarshal.AsSpan(_operands)[_starts[place].._starts[place + 1]];

    /// <summary>The inputs that have a value and a name: a column's, a fact's or a default's.</summary>
    public List<Term> InputsNamed(string name) =>
        _index.Terms.FindAll(term => term is { Operation: Operation.Input, Value: not null } && term.InputName == name);

    /// <summary>Every term's value, by place. Change some inputs in it, then call <see cref="Evaluate"/>.</summary>
    public double[] Values()
    {
        var values = new double[_index.Terms.Count];
        for (var place = 0; place < values.Length; place++)
        {
            values[place] = _index.Terms[place].Number;
        }

        return values;
    }

    /// <summary>Works out again every operation that comes after a place.</summary>
    public void Evaluate(Span<double> values, int after = -1)
    {
        var operands = new double[_widest];
        for (var place = after + 1; place < _index.Terms.Count; place++)
        {
            if (!OperandsOf(place).IsEmpty)
            {
                values[place] = Arithmetic.Apply(_index.Terms[place].Operation, Gather(place, values, operands));
            }
        }
    }

    /// <summary>What a term would come to if some terms beneath it had other values. Only what rests on those is worked.</summary>
    public double ValueOf(Term term, IEnumerable<(Term Term, double Value)> changes)
    {
        var values = Values();
        var isChanged = new bool[values.Length];
        var first = values.Length;
        foreach (var change in changes)
        {
            if (_index.PlaceOf(change.Term) is var place and >= 0)
            {
                values[place] = change.Value;
                isChanged[place] = true;
                first = Math.Min(first, place);
            }
        }

        var operands = new double[_widest];
        for (var place = first + 1; place < values.Length; place++)
        {
            // A term that was given a value keeps it, whatever changes beneath it.
            if (!isChanged[place] && HasChangedOperand(place, isChanged))
            {
                values[place] = Arithmetic.Apply(_index.Terms[place].Operation, Gather(place, values, operands));
                isChanged[place] = true;
            }
        }

        return values[this[term]];
    }

    /// <summary>The exact derivative of one term by every term, by place, in one backward pass.</summary>
    public double[] Derivatives(Term of, ReadOnlySpan<double> values)
    {
        var derivatives = new double[_index.Terms.Count];
        var operands = new double[_widest];
        derivatives[this[of]] = 1;
        for (var place = this[of]; place >= 0; place--)
        {
            if (derivatives[place] == 0)
            {
                continue;
            }

            var x = Gather(place, values, operands);
            for (var i = 0; i < x.Length; i++)
            {
                var partial = Arithmetic.Partial(_index.Terms[place].Operation, x, i, values[place]);
                derivatives[OperandsOf(place)[i]] += derivatives[place] * partial;
            }
        }

        return derivatives;
    }

    /// <summary>The values of a term's operands.</summary>
    public Span<double> Gather(int place, ReadOnlySpan<double> values, double[] into)
    {
        var places = OperandsOf(place);
        for (var i = 0; i < places.Length; i++)
        {
            into[i] = values[places[i]];
        }

        return into.AsSpan(0, places.Length);
    }

    private bool HasChangedOperand(int place, bool[] isChanged)
    {
        foreach (var operand in OperandsOf(place))
        {
            if (isChanged[operand])
            {
                return true;
            }
        }

        return false;
    }

    /// <param name="waiting">The operands of the terms above this one. It is left as it was found.</param>
    private int Add(Term term, List<Term> waiting)
    {
        if (_index.PlaceOf(term) is var place and >= 0)
        {
            return place;
        }

        var first = waiting.Count;
        if ((term.Traits & _wanted) == _wanted)
        {
            term.AppendOperandsTo(waiting);
        }

        var count = waiting.Count - first;
        if (count > 0)
        {
            var places = count <= 16 ? stackalloc int[count] : new int[count];
            for (var i = 0; i < count; i++)
            {
                places[i] = Add(waiting[first + i], waiting);
            }

            waiting.RemoveRange(first, count);
            _operands.AddRange(places);
            _widest = Math.Max(_widest, count);
        }

        _starts.Add(_operands.Count);
        return _index.Add(term);
    }
}
