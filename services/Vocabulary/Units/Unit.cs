namespace Cdm.Vocabulary;

/// <summary>
/// A unit of measure. It knows the substance as well as the dimension, so a tonne of methane is not a tonne of CO2e.
/// </summary>
public sealed class Unit : IEquatable<Unit>
{
    // Each holds one signed exponent for every base, four bits apart, so that multiplying units adds them.
    private readonly int _dimension;
    private readonly int _substance;
    private readonly int _hash;

    internal Unit(int dimension, int substance, double scale, double offset = 0, string? name = null)
    {
        _dimension = dimension;
        _substance = substance;
        _hash = HashCode.Combine(dimension, substance, scale, offset);
        Scale = scale;
        Offset = offset;
        Name = name;
    }

    /// <summary>A pure number or a fraction.</summary>
    public static Unit One { get; } = new(0, 0, 1, name: "");

    /// <summary>The unit as written. A product or a quotient has no name.</summary>
    public string? Name { get; }

    /// <summary>Its size in tonnes, metres, days, gigajoules, kelvins, head and kilomoles.</summary>
    public double Scale { get; }

    /// <summary>
    /// Where its zero lies, for a temperature or a gauge pressure.
    /// NaN for <c>ΔK</c>, a difference of temperatures, which has none.
    /// </summary>
    public double Offset { get; }

    /// <summary>A unit that the code names. Text from users goes through <see cref="From"/>.</summary>
    public static Unit Of(string name) => UnitNames.Parse(name) ?? throw new ArgumentException($"'{name}' is no unit.");

    public static implicit operator Unit(string name) => Of(name);

    public static Unit operator *(Unit a, Unit b) => Pair.Of(a, b).Product;

    public static Unit operator /(Unit a, Unit b) => Pair.Of(a, b).Quotient;

    public Unit Named(string name) => new(_dimension, _substance, Scale, Offset, name);

    public bool IsKindOf(Unit other) => _dimension == other._dimension && _substance == other._substance;

    /// <summary>The conversion to a unit of exactly the same kind.</summary>
    public Conversion? To(Unit other) => IsKindOf(other) ? Pair.Of(this, other).Conversion : null;

    /// <summary>
    /// The conversion to this unit from one that a user wrote. People leave the substance out (<c>mg/L</c> for COD),
    /// name it where we do not (<c>kg COD/t</c>) and count animals without a unit; naming another substance is refused.
    /// </summary>
    public Conversion? From(string written)
    {
        if (UnitNames.Parse(written) is not { } unit)
        {
            return null;
        }

        if (written.Trim().Equals("ppm", StringComparison.OrdinalIgnoreCase) && _dimension == Of("mg/L")._dimension)
        {
            unit = Of("mg/L");
        }
        else if (unit.Name is "" && IsKindOf(Of("head")))
        {
            unit = Of("head");
        }

        var sameSubstance = unit._substance == _substance || unit._substance == 0 || _substance == 0;
        return unit._dimension == _dimension && sameSubstance ? Pair.Of(unit, this).Conversion : null;
    }

    /// <summary>A quantity's value in this unit, or null if it has no value or is of another kind.</summary>
    public double? ValueOf(Quantity? quantity) =>
        quantity is { HasValue: true } ? From(quantity.Unit)?.Apply(quantity.Value) : null;

    public override string ToString() => Name ?? UnitNames.Describe(_dimension, _substance, Scale);

    public bool Equals(Unit? other) => other is not null && IsSameSize(other) && Name == other.Name;

    public override bool Equals(object? obj) => Equals(obj as Unit);

    public override int GetHashCode() => _hash;

    /// <summary>Whether the two differ at most in their names.</summary>
    public bool IsSameSize(Unit other) =>
        ReferenceEquals(this, other) || (IsKindOf(other) && Scale == other.Scale && Offset.Equals(other.Offset));

    private Conversion ScaleTo(Unit other) =>
        new(Tidy(Scale / other.Scale), double.IsNaN(Offset - other.Offset) ? 0 : (Offset - other.Offset) / other.Scale);

    // Scales multiply in binary, so a factor that should be a power of ten can miss it in the last place.
    private static double Tidy(double factor)
    {
        if (factor == 1)
        {
            return 1;
        }

        var power = Math.Pow(10, Math.Round(Math.Log10(factor)));
        return Math.Abs(factor / power - 1) < 1e-12 ? power : factor;
    }

    /// <summary>What two units make together. Equations join the same few pairs over and over, so these are kept.</summary>
    private sealed class Pair(Unit a, Unit b)
    {
        private const int Slots = 8192;

        // A pair never changes, and a new one takes the slot of an old one. So this needs no lock, and cannot grow.
        private static readonly Pair?[] Kept = new Pair?[Slots];

        public Unit Product { get; } = new(a._dimension + b._dimension, a._substance + b._substance, a.Scale * b.Scale);

        public Unit Quotient { get; } = new(a._dimension - b._dimension, a._substance - b._substance, a.Scale / b.Scale);

        /// <summary>From the first to the second, if they have the same dimension.</summary>
        public Conversion Conversion { get; } = a.ScaleTo(b);

        public static Pair Of(Unit a, Unit b)
        {
            var slot = ((a._hash * 31) + b._hash) & (Slots - 1);
            var pair = Kept[slot];
            if (pair is null || !pair.IsOf(a, b))
            {
                pair = new Pair(a, b);
                Kept[slot] = pair;
            }

            return pair;
        }

        private bool IsOf(Unit first, Unit second) => a.IsSameSize(first) && b.IsSameSize(second);
    }
}
