namespace Cdm.Calculation.Monitoring;

internal enum DoubtKind
{
    Gap,

    /// <summary>The part that one share may have in what some shares lack of a whole, or have above it.</summary>
    Share,
    LateCalibration,
    BelowDetection,
    MissedPrecision,
    StatedError,

    /// <summary>Any of those, in an approved part of the same crediting year.</summary>
    LeftOpen,
}

/// <summary>Names a doubt in the same way in each pass over the equations.</summary>
internal readonly record struct DoubtKey(DoubtKind Kind, string Name, Interval Time, string Part = "");

/// <summary>An input that is known only to lie in a range.</summary>
/// <param name="Likely">The value that nobody would question, against which the doubt's effect is measured.</param>
/// <param name="Extent">How much time it concerns.</param>
internal sealed record Doubt(DoubtKey Key, Term Term, double Low, double Likely, double High, TimeSpan Extent);

/// <summary>
/// The inputs that are in doubt. The first pass over the equations takes each at its likely value;
/// <see cref="Conservativeness"/> then picks the end that gives fewer credits, and a second pass takes that.
/// </summary>
internal sealed class Doubts(IReadOnlyDictionary<DoubtKey, double> settled)
{
    private readonly Dictionary<DoubtKey, Doubt> _doubts = [];

    public IReadOnlyCollection<Doubt> All => _doubts.Values;

    public Term Between(
        DoubtKey key, (double Low, double Likely, double High) range,
        Unit unit, Label label, Provenance provenance, TimeSpan extent)
    {
        if (!_doubts.TryGetValue(key, out var doubt))
        {
            var value = settled.GetValueOrDefault(key, range.Likely);
            var term = Term.Input(value, unit, label, provenance, Traits.Reading | Traits.Doubt);
            _doubts[key] = doubt = new Doubt(key, term, range.Low, range.Likely, range.High, extent);
        }

        return doubt.Term;
    }
}
