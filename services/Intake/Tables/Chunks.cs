namespace Cdm.Intake.Tables;

/// <summary>A long array that grows in pieces, so that millions of rows are never copied, and never held twice.</summary>
/// <param name="absent">What a place holds until it is set.</param>
internal sealed class Chunks<T>(T absent)
    where T : struct
{
    // Small enough to stay out of the heap of large objects.
    private const int Shift = 13, Size = 1 << Shift, Mask = Size - 1, FirstSize = 16;

    private T[]?[] _chunks = [];

    public T this[int index]
    {
        get => Holding(index) is { } chunk ? chunk[index & Mask] : absent;
        set => (Holding(index) ?? Grow(index >> Shift, index & Mask))[index & Mask] = value;
    }

    public void Clear() => _chunks = [];

    private T[]? Holding(int index) =>
        index >> Shift < _chunks.Length && _chunks[index >> Shift] is { } chunk && (index & Mask) < chunk.Length ? chunk : null;

    private T[] Grow(int outer, int inner)
    {
        if (outer >= _chunks.Length)
        {
            Array.Resize(ref _chunks, (outer * 2) + 1);
        }

        // Most tables have a dozen rows, so the first piece starts small.
        var grown = GC.AllocateUninitializedArray<T>(outer > 0 ? Size : Math.Clamp(inner * 4, FirstSize, Size));
        Array.Fill(grown, absent);
        _chunks[outer]?.CopyTo(grown, 0);
        return _chunks[outer] = grown;
    }
}
