namespace Cdm.Calculation.Monitoring;

/// <summary>
/// Readings of one length that follow one another with no break, as a logger writes them. Working on them together,
/// straight from the dossier's values, is what makes a year of minutes quick.
/// </summary>
internal readonly ref struct Block(ReadOnlySpan<double> written, double factor, double shift)
{
    private readonly ReadOnlySpan<double> _written = written;

    public int Count => _written.Length;

    /// <summary>A value in its parameter's unit.</summary>
    public double this[int index] => _written[index] * factor + shift;

    /// <summary>The same, rounded as a single reading is, so that it falls on its own side of a threshold.</summary>
    public double Exactly(int index) => new Conversion(factor, shift).Apply(_written[index]);

    public double Sum()
    {
        var sum = 0.0;
        foreach (var value in _written)
        {
            sum += value;
        }

        return sum * factor + Count * shift;
    }
}
