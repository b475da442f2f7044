using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Cdm.Calculation.Analysis.Uncertainties;

/// <summary>
/// One operation on a whole block of trials. Its operands and its result are rows of a table with a column for each trial.
/// </summary>
/// <param name="Weights">For a sum: what each operand is multiplied by, and last a number to add.</param>
internal sealed record Instruction(Operation Operation, int[] Operands, double[] Weights)
{
    public static int Lanes => Draws.Block / Vector<double>.Count;

    public int Result { get; init; }

    public static Span<double> Row(Vector<double>[] table, int row) =>
        MemoryMarshal.Cast<Vector<double>, double>(Vectors(table, row));

    public bool Equals(Instruction? other) =>
        Operation == other?.Operation && Operands.AsSpan().SequenceEqual(other.Operands)
            && Weights.AsSpan().SequenceEqual(other.Weights);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(Operands.AsSpan()));
        hash.AddBytes(MemoryMarshal.AsBytes(Weights.AsSpan()));
        return HashCode.Combine(Operation, hash.ToHashCode());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Vector<double>[] table)
    {
        var result = Vectors(table, Result);
        if (Operation == Operation.Sum)
        {
            Combine(table, result);
            return;
        }

        var a = Vectors(table, Operands[0]);
        var b = Vectors(table, Operands[Math.Min(1, Operands.Length - 1)]);
        var c = Vectors(table, Operands[^1]);
        switch (Operation)
        {
            case Operation.Product:
                for (var i = 0; i < result.Length; i++)
                {
                    result[i] = a[i] * b[i];
                }

                break;
            case Operation.Quotient or Operation.Exp or Operation.Lowest or Operation.Highest:
            case Operation.Below or Operation.AtMost or Operation.Choice:
                for (var i = 0; i < result.Length; i++)
                {
                    result[i] = Apply(a[i], b[i], c[i]);
                }

                break;
            default:
                OneByOne(table);
                break;
        }
    }

    private static Span<Vector<double>> Vectors(Vector<double>[] table, int row) => table.AsSpan(row * Lanes, Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Apply(Vector<double> a, Vector<double> b, Vector<double> c) => Operation switch
    {
        Operation.Quotient => a / b,
        Operation.Exp => Vector.Exp(a),
        Operation.Lowest => Vector.Min(a, b),
        Operation.Highest => Vector.Max(a, b),
        Operation.Below => Vector.LessThan<double>(a, b) & Vector<double>.One,
        Operation.AtMost => Vector.LessThanOrEqual<double>(a, b) & Vector<double>.One,
        _ => Vector.ConditionalSelect(Vector.Equals<double>(a, Vector<double>.Zero), c, b),
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Combine(Vector<double>[] table, Span<Vector<double>> result)
    {
        var constant = new Vector<double>(Weights[^1]);
        if (Operands.Length == 0)
        {
            result.Fill(constant);
        }

        for (var k = 0; k < Operands.Length; k++)
        {
            var operand = Vectors(table, Operands[k])[..result.Length];
            var weight = new Vector<double>(Weights[k]);
            for (var i = 0; i < result.Length; i++)
            {
                result[i] = (k == 0 ? constant : result[i]) + weight * operand[i];
            }
        }
    }

    // The operations that a reduction seldom rests on.
    private void OneByOne(Vector<double>[] table)
    {
        var operands = new double[Operands.Length];
        for (var trial = 0; trial < Draws.Block; trial++)
        {
            for (var k = 0; k < operands.Length; k++)
            {
                operands[k] = Row(table, Operands[k])[trial];
            }

            Row(table, Result)[trial] = Arithmetic.Apply(Operation, operands);
        }
    }
}
