namespace Cdm.Rules.Investment;

/// <summary>Finds every internal rate of return. A spreadsheet gives the one nearest its guess, and hides the others.</summary>
internal static class InternalRate
{
    // The net present value is a polynomial in the discount factor 1 / (1 + rate). These are -99% and 100,000,000%.
    private const double LargestFactor = 100, SmallestFactor = 1e-6;

    /// <summary>The rates at which the net present value is zero, from the lowest. The first flow is year 0.</summary>
    public static List<double> AllOf(double[] flows) =>
        [.. Roots([.. flows.SkipWhile(flow => flow == 0)]).Select(factor => 1 / factor - 1).Order()];

    public static double PresentValue(double[] flows, double rate) => At(flows, 1 / (1 + rate));

    private static List<double> Roots(double[] coefficients)
    {
        // Descartes: there are no more positive roots than changes of sign. With several, the turning points part them.
        var signs = coefficients.Where(value => value != 0).Select(Math.Sign).ToList();
        var changes = signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second);
        if (changes == 0)
        {
            return [];
        }

        List<double> marks = [SmallestFactor, .. changes == 1 ? [] : Roots(Slope(coefficients)), LargestFactor], roots = [];
        var sides = marks.ConvertAll(mark => SideOf(coefficients, mark));
        for (var i = 0; i < marks.Count; i++)
        {
            if (sides[i] == 0)
            {
                roots.Add(marks[i]);
            }
            else if (i + 1 < marks.Count && sides[i + 1] == -sides[i])
            {
                roots.Add(Bisect(coefficients, marks[i], marks[i + 1], sides[i]));
            }
        }

        return roots;
    }

    // Divided by the degree, which moves no root, so that a hundred derivatives stay within range.
    private static double[] Slope(double[] coefficients) =>
        [.. coefficients.Skip(1).Select((value, i) => value * (i + 1) / (coefficients.Length - 1))];

    // A curve that only touches zero has a root there, which rounding would otherwise hide or double.
    private static int SideOf(double[] coefficients, double x) =>
        At(coefficients, x) is var value && Math.Abs(value) <= 1e-13 * At([.. coefficients.Select(Math.Abs)], x)
            ? 0
            : Math.Sign(value);

    private static double Bisect(double[] coefficients, double low, double high, int sideAtLow)
    {
        for (var middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2)
        {
            if (Math.Sign(At(coefficients, middle)) == sideAtLow)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return high;
    }

    private static double At(double[] coefficients, double x)
    {
        var sum = 0.0;
        for (var i = coefficients.Length - 1; i >= 0; i--)
        {
            sum = sum * x + coefficients[i];
        }

        return sum;
    }
}
