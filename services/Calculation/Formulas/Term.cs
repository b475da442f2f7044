namespace Cdm.Calculation.Formulas;

/// <summary>
/// A node of the formula graph. Writing an equation with terms works out its value and records how it was made, so the
/// trace, the workbook, the derivatives and the Monte Carlo run all come from that one definition.
/// </summary>
/// <remarks>
/// A year makes thousands of terms, and most runs keep no trace. So a term holds one or two operands without an array, and
/// only the kinds of term that have a label or a provenance have room for one.
/// </remarks>
internal class Term
{
    [ThreadStatic]
    private static int _made;

    private readonly Term? _first;
    private readonly Term? _second;
    private Term[]? _operands;

    /// <summary>An input or a constant.</summary>
    protected Term(Operation operation, double value, Unit? unit, Traits traits)
    {
        Operation = operation;
        Number = value;
        Unit = unit;
        Traits = traits;
    }

    private Term(Operation operation, double value, Unit? unit, Term first, Term? second)
        : this(operation, double.IsFinite(value) ? value : double.NaN, unit, first.Traits | (second?.Traits ?? Traits.None))
    {
        _first = first;
        _second = second;
    }

    public Operation Operation { get; }

    public Term[] Operands => _operands ??= ListOperands();

    /// <summary>Null if an input is missing or a divisor is zero.</summary>
    public double? Value => double.IsNaN(Number) ? null : Number;

    /// <summary>Null for a bare 0, a missing option and what is multiplied by them, which fit any unit.</summary>
    public Unit? Unit { get; }

    public virtual Label? Label => null;

    public virtual Provenance? Provenance => null;

    /// <summary>The name in its provenance, or "" if it has none.</summary>
    public virtual string InputName => Provenance?.Name ?? "";

    /// <summary>What lies anywhere beneath it.</summary>
    public Traits Traits { get; }

    /// <summary>Tells most terms apart, at less cost than the runtime's own hash of an object.</summary>
    internal int Serial { get; } = _made++;

    /// <summary>The value, with NaN for "unknown". NaN never leaves the graph.</summary>
    internal double Number { get; }

    public static Term Input(double? value, Unit? unit, Label label, Provenance provenance, Traits traits = Traits.None) =>
        new Named(Operation.Input, value ?? double.NaN, unit, traits, label, provenance);

    /// <summary>A number printed in an equation: <c>Constant(16.0 / 12, "tCH4/tC", "16/12")</c>.</summary>
    public static Term Constant(double value, Unit unit, string? printed = null) => printed is null
        ? new Term(Operation.Constant, value, unit, Traits.None)
        : new Named(Operation.Constant, value, unit, Traits.None, new Label(printed, "", default), null);

    public static implicit operator Term(double value) =>
        new(Operation.Constant, value, value == 0 ? null : Unit.One, Traits.None);

    public static Term operator +(Term a, Term b)
    {
        var unit = Align(a, ref b);
        return new(Operation.Sum, 0.0 + a.Number + b.Number, unit, a, b);
    }

    public static Term operator -(Term a, Term b)
    {
        var unit = Align(a, ref b);
        return new(Operation.Difference, a.Number - b.Number, unit, a, b);
    }

    public static Term operator *(Term a, Term b)
    {
        var left = Absolute(a);
        var right = Absolute(b);
        return new(Operation.Product, a.Number * b.Number, left is null || right is null ? null : left * right, a, b);
    }

    public static Term operator /(Term a, Term b)
    {
        var above = Absolute(a);
        var below = Absolute(b);
        return new(Operation.Quotient, a.Number / b.Number, above is null || below is null ? null : above / below, a, b);
    }

    /// <summary>The same quantity in another unit. A unit of another kind is a fault in the equation.</summary>
    public Term In(Unit unit) => Unit is null || Unit.IsSameSize(unit) ? this : Converted(Unit, unit);

    /// <summary>Gives it a symbol, a unit and a clause.</summary>
    public Term Defined(Label label, Unit unit) => new Definition(In(unit), unit, label);

    public Term IsBelow(Term limit) => Compare(Operation.Below, this, limit);

    public Term IsAtMost(Term limit) => Compare(Operation.AtMost, this, limit);

    public Term IsAbove(Term limit) => Compare(Operation.Below, limit, this);

    public Term IsAtLeast(Term limit) => Compare(Operation.AtMost, limit, this);

    public override string ToString() => Label?.Symbol ?? $"{Operation}({string.Join(", ", Operands.AsEnumerable())})";

    internal static Term Of(Operation operation, Unit? unit, params Term[] operands)
    {
        var values = operands.Length <= 32 ? stackalloc double[operands.Length] : new double[operands.Length];
        var traits = Traits.None;
        for (var i = 0; i < operands.Length; i++)
        {
            values[i] = operands[i].Number;
            traits |= operands[i].Traits;
        }

        return new(operation, Arithmetic.Apply(operation, values), unit, traits) { _operands = operands };
    }

    /// <summary>Gives its <see cref="Operands"/> to a walk over many terms, without making an array for each.</summary>
    internal void AppendOperandsTo(List<Term> terms)
    {
        if (_operands is not null)
        {
            terms.AddRange(_operands.AsSpan());
            return;
        }

        // a * b * c is one product of three factors.
        if (Operation == Operation.Product && _first?.Operation == Operation.Product)
        {
            _first.AppendOperandsTo(terms);
        }
        else if (_first is not null)
        {
            terms.Add(_first);
        }

        if (_second is not null)
        {
            terms.Add(_second);
        }
    }

    /// <summary>An operation whose operands, and so its result, share a unit: that of the first which has one.</summary>
    internal static Term OfOneKind(Operation operation, params Term[] operands) => Of(operation, Align(operands), operands);

    /// <summary>Converts the terms, in place, to the unit of the first which has one.</summary>
    internal static Unit? Align(Span<Term> terms)
    {
        Unit? unit = null;
        for (var i = 0; i < terms.Length; i++)
        {
            unit ??= terms[i].Unit;
            if (unit is not null)
            {
                terms[i] = terms[i].In(unit);
            }
        }

        return unit;
    }

    private static Unit? Align(Term first, ref Term second)
    {
        if (first.Unit is null)
        {
            return second.Unit;
        }

        second = second.In(first.Unit);
        return first.Unit;
    }

    private static Term Compare(Operation operation, Term left, Term right)
    {
        Align(left, ref right);
        return new(operation, Arithmetic.Apply(operation, [left.Number, right.Number]), Unit.One, left, right);
    }

    private static Unit? Absolute(Term term) => term.Unit is { Offset: > 0 } ? throw NotAbsolute(term) : term.Unit;

    private static UnitMismatchException NotAbsolute(Term term) => new($"{term} is in {term.Unit}: take it in K to multiply.");

    private UnitMismatchException NotConvertible(Unit unit) => new($"{this} is in {Unit}, where {unit} is needed.");

    private Term Converted(Unit own, Unit unit)
    {
        var conversion = own.To(unit) ?? throw NotConvertible(unit);
        var term = this;
        if (conversion.Factor != 1)
        {
            term = new(Operation.Product, Number * conversion.Factor, unit, term, Constant(conversion.Factor, Unit.One));
        }

        if (conversion.Shift != 0)
        {
            term = new(Operation.Sum, term.Number + conversion.Shift, unit, term, Constant(conversion.Shift, unit));
        }

        return term;
    }

    private Term[] ListOperands()
    {
        List<Term> operands = [];
        AppendOperandsTo(operands);
        return [.. operands];
    }

    /// <summary>An input, or a constant that is printed by name.</summary>
    private sealed class Named(
        Operation operation, double value, Unit? unit, Traits traits, Label label, Provenance? provenance)
        : Term(operation, value, unit, traits)
    {
        public override Label Label => label;

        public override Provenance? Provenance => provenance;
    }

    private sealed class Definition(Term formula, Unit unit, Label label)
        : Term(Operation.Definition, formula.Number, unit, formula, null)
    {
        public override Label Label => label;
    }
}

/// <summary>An equation joins quantities of different kinds. This is a fault in our code, never in a user's input.</summary>
internal sealed class UnitMismatchException(string message) : InvalidOperationException(message);
