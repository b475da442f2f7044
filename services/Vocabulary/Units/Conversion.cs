namespace Cdm.Vocabulary;

/// <summary>Turns a value in one unit into another.</summary>
public readonly record struct Conversion(double Factor, double Shift)
{
    private const int SignificantDigits = 15;

    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 28).Select(power => Math.Pow(10, power))];

    // A converted value must fall on the same side of a threshold as one written in the threshold's own unit:
    // 288.15 K is exactly 15 degC, and 0.2 is exactly 20%. So the last binary digits, which the arithmetic spoils, are shed.
    public double Apply(double value)
    {
        var converted = value * Factor + Shift;
        if (Shift != 0)
        {
            return Math.Round(converted, 10);
        }

        return Factor != 1 && Math.Abs(converted) is > 1e-12 and < 1e14 ? Rounded(converted) : converted;
    }

    private static double Rounded(double value)
    {
        var wholeDigits = (int)Math.Floor(Math.Log10(Math.Abs(value))) + 1;
        var scale = PowersOfTen[SignificantDigits - wholeDigits];
        return Math.Round(value * scale) / scale;
    }
}
