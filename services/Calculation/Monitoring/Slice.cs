using System.Collections;

namespace Cdm.Calculation.Monitoring;

/// <summary>Readings that follow one another in a log. Counting them costs nothing, and walking them allocates nothing.</summary>
internal readonly struct Slice(Log log, int first, int count) : IReadOnlyList<Reading>
{
    /// <summary>The place of the first in its log.</summary>
    public int First => first;

    public int Count => count;

    public Reading this[int index] => log[first + index];

    public Walk GetEnumerator() => new(log, first, count);

    IEnumerator<Reading> IEnumerable<Reading>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal struct Walk(Log log, int first, int count) : IEnumerator<Reading>
    {
        private int _taken;

        public Reading Current { get; private set; }

        readonly object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            if (_taken == count)
            {
                return false;
            }

            Current = log[first + _taken++];
            return true;
        }

        public void Reset() => _taken = 0;

        public readonly void Dispose()
        {
        }
    }
}
