using System.Globalization;

namespace Cdm.Calculation.Analysis.Claims;

internal static class Digits
{
    // A longer number was worked out, and nobody typed it.
    private const int MostTyped = 9;

    /// <summary>The numbers that swapping two neighbouring digits makes of one: 1.12 gives 1.21.</summary>
    public static IEnumerable<double> Transposed(double value)
    {
        var text = value.ToString("0.##############", CultureInfo.InvariantCulture);
        var digits =
            Enumerable.Range(0, text.Length).Where(i => char.IsAsciiDigit(text[i])).Skip(Math.Abs(value) < 1 ? 1 : 0).ToList();
        foreach (var (first, second) in digits.Count > MostTyped ? [] : digits.Zip(digits.Skip(1)))
        {
            if (text[first] != text[second])
            {
                var swapped = text.ToCharArray();
                (swapped[first], swapped[second]) = (swapped[second], swapped[first]);
                yield return double.Parse(swapped, CultureInfo.InvariantCulture);
            }
        }
    }
}
