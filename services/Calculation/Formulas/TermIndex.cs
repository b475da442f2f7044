namespace Cdm.Calculation.Formulas;

/// <summary>
/// Terms in the order in which they were added, each with its place. Checks lay out a graph in most calculations, and a
/// dictionary would take more memory than the terms themselves.
/// </summary>
internal sealed class TermIndex
{
    // 2^32 over the golden ratio. Multiplying by it spreads numbers that follow one another.
    private const uint Spread = 2_654_435_769;

    private readonly List<Term> _terms = new(capacity: 64);

    // A hash table that is at most half full. A slot holds a term's place plus one, or 0 while it is free.
    private int[] _slots = new int[128];

    public List<Term> Terms => _terms;

    /// <summary>-1 if it has not been added.</summary>
    public int PlaceOf(Term term) => _slots[SlotOf(term)] - 1;

    /// <summary>Adds a term that is not yet here, and gives its place.</summary>
    public int Add(Term term)
    {
        if (2 * _terms.Count == _slots.Length)
        {
            Grow();
        }

        _terms.Add(term);
        _slots[SlotOf(term)] = _terms.Count;
        return _terms.Count - 1;
    }

    // The slot that holds the term, or else the free one where it belongs.
    private int SlotOf(Term term)
    {
        var mask = _slots.Length - 1;
        var slot = (int)(((uint)term.Serial * Spread) >> 8) & mask;
        while (_slots[slot] != 0 && !ReferenceEquals(_terms[_slots[slot] - 1], term))
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }

    private void Grow()
    {
        _slots = new int[4 * _slots.Length];
        for (var place = 0; place < _terms.Count; place++)
        {
            _slots[SlotOf(_terms[place])] = place + 1;
        }
    }
}
