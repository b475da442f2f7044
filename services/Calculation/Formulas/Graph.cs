namespace Cdm.Calculation.Formulas;

/// <summary>
/// Some terms and all that lies beneath them, laid out with operands first, to be worked forwards or backwards.
/// </summary>
internal sealed class Graph
{
    private readonly Dictionary<Term, int> _places = new(ReferenceEqualityComparer.Instance);
    private readonly List<Term> _terms = [];
    private readonly List<int[]> _operands = [];
    private int _widest;

    public Graph(params IEnumerable<Term> roots)
    {
        foreach (var root in roots)
        {
            Add(root);
        }
    }

    public IReadOnlyList<Term> Terms => _terms;

    /// <summary>A term's place, which is also its place in the trace.</summary>
    public int this[Term term] => _places[term];

    public bool Contains(Term term) => _places.ContainsKey(term);

    public ReadOnlySpan<int> OperandsOf(int place) => _operands[place];

    /// <summary>Every term's value, by place. Change some inputs in it, then call <see cref="Evaluate"/>.</summary>
    public double[] Values() => [.. _terms.Select(term => term.Number)];

    /// <summary>Works out again every operation that comes after a place.</summary>
    public void Evaluate(Span<double> values, int after = -1)
    {
        var operands = new double[_widest];
        for (var place = after + 1; place < _terms.Count; place++)
        {
            if (_operands[place].Length > 0)
            {
                values[place] = Arithmetic.Apply(_terms[place].Operation, Gather(place, values, operands));
            }
        }
    }

    /// <summary>The exact derivative of one term by every term, by place, in one backward pass.</summary>
    public double[] Derivatives(Term of, ReadOnlySpan<double> values)
    {
        var derivatives = new double[_terms.Count];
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
                var partial = Arithmetic.Partial(_terms[place].Operation, x, i, values[place]);
                derivatives[_operands[place][i]] += derivatives[place] * partial;
            }
        }

        return derivatives;
    }

    /// <summary>The values of a term's operands.</summary>
    public Span<double> Gather(int place, ReadOnlySpan<double> values, double[] into)
    {
        var places = _operands[place];
        for (var i = 0; i < places.Length; i++)
        {
            into[i] = values[places[i]];
        }

        return into.AsSpan(0, places.Length);
    }

    private int Add(Term term)
    {
        if (_places.TryGetValue(term, out var place))
        {
            return place;
        }

        var terms = term.Operands;
        int[] operands = terms.Length == 0 ? [] : new int[terms.Length];
        for (var i = 0; i < terms.Length; i++)
        {
            operands[i] = Add(terms[i]);
        }

        _widest = Math.Max(_widest, operands.Length);
        _operands.Add(operands);
        _terms.Add(term);
        _places[term] = _terms.Count - 1;
        return _terms.Count - 1;
    }
}
