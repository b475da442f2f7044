namespace Cdm.Calculation.Formulas;

/// <summary>
/// A node of the formula graph. Writing an equation with terms works out its value and records how it was made, so the
/// trace, the workbook, the derivatives and the Monte Carlo run all come from that one definition.
/// </summary>
internal sealed class Term
{
    private Term(Operation operation, Term[] operands, double value, Unit? unit)
    {
        (Operation, Operands, Number, Unit) = (operation, operands, value, unit);
        foreach (var operand in operands)
        {
            Traits |= operand.Traits;
        }
    }

    public Operation Operation { get; }

    public Term[] Operands { get; }

    /// <summary>Null if an input is missing or a divisor is zero.</summary>
    public double? Value => double.IsNaN(Number) ? null : Number;

    /// <summary>Null for a bare 0, a missing option and what is multiplied by them, which fit any unit.</summary>
    public Unit? Unit { get; }

    public Label? Label { get; private init; }

    public Provenance? Provenance { get; private init; }

    /// <summary>What lies anywhere beneath it.</summary>
    public Traits Traits { get; private init; }

    /// <summary>The value, with NaN for "unknown". NaN never leaves the graph.</summary>
    internal double Number { get; }

    public static Term Input(double? value, Unit? unit, Label label, Provenance provenance, Traits traits = Traits.None) =>
        new(Operation.Input, [], value ?? double.NaN, unit) { Label = label, Provenance = provenance, Traits = traits };

    /// <summary>A number printed in an equation: <c>Constant(16.0 / 12, "tCH4/tC", "16/12")</c>.</summary>
    public static Term Constant(double value, Unit unit, string? printed = null) =>
        new(Operation.Constant, [], value, unit) { Label = printed is null ? null : new Label(printed, "", default) };

    public static implicit operator Term(double value) =>
        new(Operation.Constant, [], value, value == 0 ? null : (Unit?)Contracts.Unit.One);

    public static Term operator +(Term a, Term b) => OfOneKind(Operation.Sum, a, b);

    public static Term operator -(Term a, Term b) => OfOneKind(Operation.Difference, a, b);

    public static Term operator *(Term a, Term b) => Times(a, b, Absolute(a) * Absolute(b));

    public static Term operator /(Term a, Term b) => Of(Operation.Quotient, Absolute(a) / Absolute(b), a, b);

    /// <summary>The same quantity in another unit. A unit of another kind is a fault in the equation.</summary>
    public Term In(Unit unit)
    {
        if (Unit is not { } own)
        {
            return this;
        }

        var (factor, shift) = own.To(unit) ?? throw new UnitMismatchException($"{this} is in {own}, where {unit} is needed.");
        var scaled = factor == 1 ? this : Times(this, Constant(factor, Contracts.Unit.One), unit);
        return shift == 0 ? scaled : Of(Operation.Sum, unit, scaled, Constant(shift, unit));
    }

    /// <summary>Gives it a symbol, a unit and a clause.</summary>
    public Term Defined(Label label, Unit unit)
    {
        var converted = In(unit);
        return new(Operation.Definition, [converted], converted.Number, unit) { Label = label };
    }

    public Term IsBelow(Term limit) => Compare(Operation.Below, this, limit);

    public Term IsAtMost(Term limit) => Compare(Operation.AtMost, this, limit);

    public Term IsAbove(Term limit) => Compare(Operation.Below, limit, this);

    public Term IsAtLeast(Term limit) => Compare(Operation.AtMost, limit, this);

    public override string ToString() => Label?.Symbol ?? $"{Operation}({string.Join(", ", Operands.AsEnumerable())})";

    internal static Term Of(Operation operation, Unit? unit, params Term[] operands)
    {
        var values = operands.Length <= 32 ? stackalloc double[operands.Length] : new double[operands.Length];
        for (var i = 0; i < operands.Length; i++)
        {
            values[i] = operands[i].Number;
        }

        return new(operation, operands, Arithmetic.Apply(operation, values), unit);
    }

    /// <summary>An operation whose operands, and so its result, share a unit: that of the first which has one.</summary>
    internal static Term OfOneKind(Operation operation, params Term[] operands) => Of(operation, Align(operands), operands);

    /// <summary>Converts the terms, in place, to the unit of the first which has one.</summary>
    internal static Unit? Align(Span<Term> terms)
    {
        Unit? unit = null;
        foreach (ref var term in terms)
        {
            unit ??= term.Unit;
            term = unit is { } shared ? term.In(shared) : term;
        }

        return unit;
    }

    private static Term Times(Term a, Term b, Unit? unit) =>
        Of(Operation.Product, unit, a.Operation == Operation.Product ? [.. a.Operands, b] : [a, b]);

    private static Term Compare(Operation operation, params Term[] sides)
    {
        Align(sides);
        return Of(operation, Contracts.Unit.One, sides);
    }

    private static Unit? Absolute(Term term) => term.Unit is { Offset: > 0 } unit
        ? throw new UnitMismatchException($"{term} is in {unit}: take it in K to multiply.")
        : term.Unit;
}

/// <summary>What kinds of input a term rests on.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    Reading = 1,

    /// <summary>A conservative stand-in for a reading, which need not be consistent with the readings beside it.</summary>
    Doubt = 2,

    /// <summary>A default that a project could have replaced by measuring.</summary>
    InPlaceOfMeasuring = 4,
}

/// <summary>An equation joins quantities of different kinds. This is a fault in our code, never in a user's input.</summary>
internal sealed class UnitMismatchException(string message) : InvalidOperationException(message);
