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

        (_keys[Count], _rows[Count]) = (when.Key, row);
        return Count++;
    }

    public int RowOf(int index) => _rows[index];

    /// <summary>The index of the row that comes at this place in order of time.</summary>
    public int IndexAt(int place) => _order is null ? place : _order[place];

    public void Sort()
    {
        // Among stamps that are counted in days, a whole number is a midnight. Among days, 00:00 is a program's habit.
        foreach (var index in _hasSerialStamps ? _serialDays : [])
        {
            _keys[index] = this[index].AsStamp().Key;
        }

        var (ascending, last) = (true, long.MinValue);
        for (var i = 0; i < Count; i++)
        {
            var when = this[i];
            if (_hasStamps && !_hasTimeOfDay && when.IsStamp)
            {
                _keys[i] = (when = when.AsDay()).Key;
            }

            HasDays |= when.IsDay;
            (ascending, last) = (ascending && when.Key >= last, when.Key);
        }

        if (!ascending)
        {
            var keys = new long[Count];
            _order = new int[Count];
            for (var i = 0; i < Count; i++)
            {
                (keys[i], _order[i]) = (_keys[i], i);
            }

            Array.Sort(keys, _order);
        }
    }
}
