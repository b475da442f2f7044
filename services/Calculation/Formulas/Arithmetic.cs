namespace Cdm.Calculation.Formulas;

/// <summary>The value and the derivative of each operation. NaN stands for "unknown", and spreads.</summary>
internal static class Arithmetic
{
    public static double Apply(Operation operation, ReadOnlySpan<double> x)
    {
        var value = x.IsEmpty ? double.NaN : operation switch
        {
            Operation.Definition => x[0],
            Operation.Sum => Total(x),
            Operation.Difference => x[0] - x[1],
            Operation.Product => Product(x, skip: -1),
            Operation.Quotient => x[0] / x[1],
            Operation.Lowest or Operation.Highest or Operation.Choice or Operation.Lookup =>
                Chosen(operation, x) is var chosen and >= 0 ? x[chosen] : double.NaN,
            Operation.Mean => Total(x) / x.Length,
            Operation.StandardDeviation => Deviation(x),
            Operation.Exp => Math.Exp(x[0]),
            Operation.SquareRoot => Math.Sqrt(x[0]),
            Operation.RoundDown => Math.Floor(Math.Round(x[0], 6)),
            Operation.Below => double.IsNaN(x[0] + x[1]) ? double.NaN : x[0] < x[1] ? 1 : 0,
            Operation.AtMost => double.IsNaN(x[0] + x[1]) ? double.NaN : x[0] <= x[1] ? 1 : 0,
            _ => throw new ArgumentOutOfRangeException(nameof(operation), operation, "It takes no operands."),
        };
        return double.IsFinite(value) ? value : double.NaN;
    }

    /// <summary>The derivative of an operation's result by its operand <paramref name="i"/>. Steps count as flat.</summary>
    public static double Partial(Operation operation, ReadOnlySpan<double> x, int i, double result) => operation switch
    {
        Operation.Definition or Operation.Sum => 1,
        Operation.Difference => i == 0 ? 1 : -1,
        Operation.Product => Product(x, skip: i),
        Operation.Quotient => i == 0 ? 1 / x[1] : -result / x[1],
        Operation.Lowest or Operation.Highest or Operation.Choice or Operation.Lookup => Chosen(operation, x) == i ? 1 : 0,
        Operation.Mean => 1.0 / x.Length,
        Operation.StandardDeviation when result > 0 => (x[i] - Total(x) / x.Length) / ((x.Length - 1) * result),
        Operation.Exp => result,
        Operation.SquareRoot when result > 0 => 0.5 / result,
        _ => 0,
    };

    /// <summary>The operand that a lowest, a highest, a choice or a lookup gives, or -1 if that is unknown.</summary>
    public static int Chosen(Operation operation, ReadOnlySpan<double> x)
    {
        if (operation == Operation.Choice)
        {
            return double.IsNaN(x[0]) ? -1 : x[0] != 0 ? 1 : 2;
        }

        var isLookup = operation == Operation.Lookup;
        var chosen = isLookup ? 1 : 0;
        for (var i = 0; i < x.Length; i += isLookup ? 2 : 1)
        {
            if (double.IsNaN(x[i]))
            {
                return -1;
            }

            chosen = operation switch
            {
                Operation.Lookup when x[0] >= x[i] => i + 1,
                Operation.Lowest when x[i] < x[chosen] => i,
                Operation.Highest when x[i] > x[chosen] => i,
                _ => chosen,
            };
        }

        return chosen;
    }

    private static double Total(ReadOnlySpan<double> x)
    {
        var total = 0.0;
        foreach (var value in x)
        {
            total += value;
        }

        return total;
    }

    private static double Product(ReadOnlySpan<double> x, int skip)
    {
        var product = 1.0;
        for (var i = 0; i < x.Length; i++)
        {
            product *= i == skip ? 1 : x[i];
        }

        return product;
    }

    private static double Deviation(ReadOnlySpan<double> x)
    {
        var mean = Total(x) / x.Length;
        var squares = 0.0;
        foreach (var value in x)
        {
            squares += (value - mean) * (value - mean);
        }

        return Math.Sqrt(squares / (x.Length - 1));
    }
}
