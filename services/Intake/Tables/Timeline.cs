using Cdm.Intake.Cells;

namespace Cdm.Intake.Tables;

/// <summary>The periods of a table's rows, which all its columns share.</summary>
internal sealed class Timeline
{
    private readonly Chunks<long> _keys = new(0);
    private readonly Chunks<int> _rows = new(0);
    private readonly List<int> _serialDays = [];
    private bool _hasStamps, _hasTimeOfDay, _hasSerialStamps;
    private int[]? _order;

    public int Count { get; private set; }

    /// <summary>Whether any row is dated by its day alone. It is known once the timeline is sorted.</summary>
    public bool HasDays { get; private set; }

    /// <summary>Whether two rows have one period. It is known once the timeline is sorted.</summary>
    public bool HasTies { get; private set; }

    /// <summary>Its days were written as stamps, all at midnight.</summary>
    public bool IsOfMidnights => _hasStamps && !_hasTimeOfDay;

    public When this[int index] => new(_keys[index]);

    /// <summary>Adds a row, and gives its index.</summary>
    public int Add(When when, int row, bool isSerial)
    {
        if (when.IsStamp)
        {
            _hasStamps = true;
            _hasTimeOfDay = _hasTimeOfDay || !when.IsMidnight;
            _hasSerialStamps |= isSerial;
        }
        else if (isSerial && when.IsDay)
        {
            _serialDays.Add(Count);
        }

        _keys[Count] = when.Key;
        _rows[Count] = row;
        return Count++;
    }

    public int RowOf(int index) => _rows[index];

    /// <summary>The index of the row that comes at this place in order of time.</summary>
    public int IndexAt(int place) => _order is null ? place : _order[place];

    /// <param name="keepStamps">They are stamps even if all are at midnight.</param>
    public void Sort(bool keepStamps = false)
    {
        _hasTimeOfDay |= keepStamps;

        // Among stamps that are counted in days, a whole number is a midnight. Among days, 00:00 is a program's habit.
        foreach (var index in _hasSerialStamps ? _serialDays : [])
        {
            _keys[index] = this[index].AsStamp().Key;
        }

        var isAscending = true;
        var last = long.MinValue;
        for (var i = 0; i < Count; i++)
        {
            var when = this[i];
            if (IsOfMidnights && when.IsStamp)
            {
                when = when.AsDay();
                _keys[i] = when.Key;
            }

            HasDays |= when.IsDay;
            HasTies |= when.Key == last;
            isAscending &= when.Key >= last;
            last = when.Key;
        }

        if (!isAscending)
        {
            Reorder();
        }
    }

    /// <summary>The indices of the rows that share a period, for each such period, and in the file's order.</summary>
    public IEnumerable<int[]> Ties()
    {
        for (var place = 0; HasTies && place < Count;)
        {
            var end = place + 1;
            while (end < Count && _keys[IndexAt(end)] == _keys[IndexAt(place)])
            {
                end++;
            }

            if (end - place > 1)
            {
                yield return [.. Enumerable.Range(place, end - place).Select(IndexAt).Order()];
            }

            place = end;
        }
    }

    private void Reorder()
    {
        var keys = new long[Count];
        _order = new int[Count];
        for (var i = 0; i < Count; i++)
        {
            keys[i] = _keys[i];
            _order[i] = i;
        }

        Array.Sort(keys, _order);
        for (var i = 1; i < Count && !HasTies; i++)
        {
            HasTies = keys[i] == keys[i - 1];
        }
    }
}
