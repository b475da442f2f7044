namespace Cdm.Calculation.Analysis.Claims;

internal enum SlipKind
{
    Potential,
    LowerOfTwo,
    Condition,
    TermLeftOut,
    FactorLeftOut,
    FactorLeftOutOnce,

    /// <summary>The same column or factor of another plant, waste type or animal.</summary>
    Twin,
    Sibling,
    UnitFactor,
    TransposedFactor,
    TransposedReading,
    DecimalPoint,
    NeighbouringRow,
}

/// <summary>A mistake that someone could make in working the equations, as changes to their graph.</summary>
internal sealed record Slip(SlipKind Kind, FormattableString Description, IReadOnlyList<Edit> Edits);

/// <summary>A change to one node. With both an operand and a value, that operand has the value here alone.</summary>
internal readonly record struct Edit(int Place, int? Operand, double? Value)
{
    public static Edit Set(int place, double value) => new(place, null, value);

    /// <summary>The node gives one of its operands, whatever it would have chosen.</summary>
    public static Edit Take(int place, int operand) => new(place, operand, null);
}
