using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;

namespace Cdm.Intake.Tables;

/// <summary>Settles what a stored number means when its cell's format divides it, or writes 万 or a unit after it.</summary>
internal sealed class FormattedNumbers(TableContext context)
{
    // M is a thousand to some and a million to others, so none of these is multiplied out.
    private static readonly string[] Abbreviations = ["k", "m", "mm", "mn", "mio", "bn", "w", "000"];

    // A sheet that stores kWh may divide by a thousand to show them under MWh.
    private static readonly string[] LargeUnits =
        ["MWh", "GWh", "GJ", "TJ", "kL", "ML", "MLD", "KLD", "MG", "MGD", "t", "吨", "噸"];

    private readonly Dictionary<(Track, NumberFormat), double?> _factors = [];

    /// <summary>What the stored number is multiplied by. Null if that is in doubt, and the cell is then no reading.</summary>
    public double? FactorOf(Track track, NumberFormat format, When when, int row, ReadOnlySpan<char> text)
    {
        if (_factors.TryGetValue((track, format), out var known))
        {
            return known;
        }

        var heading = track.Heading;
        var factor = IsSettledByScale(heading) ? 1 : FactorOfAll(track, format);
        if (factor is null)
        {
            var fault = InputProblems.Sentences(
                $"The cell's number format shows another size or unit than is stored, so it is unclear which is in {heading.Unit}.",
                $"Format the column as plain numbers, or state the stored numbers' factor, even 1, under reading_options.scales.");
            if (!context.RefuseWithinPeriod(when, heading.At(row), text, fault))
            {
                return null;
            }
        }
        else if (factor != 1)
        {
            context.Remarks.Warn("NUMBER_FORMAT_APPLIED",
                $"In {context.Remarks.Table}, the numbers of \"{heading.Text}\" whose format shows {format.Suffix} are multiplied by {factor:N0}.",
                $"If they are stored in {heading.Unit}, give the column a factor of 1 under reading_options.scales.");
        }

        _factors[(track, format)] = factor;
        return factor;
    }

    private static double SizeOf(string multiplier) => Unit.Of("m3").From($"{multiplier}m3")?.Factor ?? double.NaN;

    private static bool AreSame(double one, double other) => Math.Abs((one / other) - 1) < 1e-9;

    // A power of ten is the project's word on the stored numbers' size. A transformer's ratio is not.
    private bool IsSettledByScale(Heading heading) =>
        context.Project.Columns.ScaleOf(heading, context.Place) is { } scale
        && AreSame(scale, Math.Pow(10, Math.Round(Math.Log10(scale))));

    private double? FactorOfAll(Track track, NumberFormat format)
    {
        var factor = FactorOfSection(track, format);
        return format.Otherwise is null || FactorOfAll(track, format.Otherwise) == factor ? factor : null;
    }

    private double? FactorOfSection(Track track, NumberFormat format)
    {
        var unit = LocalUnits.Spell(track.Heading.Unit, track.Parameter, context.Options.Gallon);
        var suffix = LocalUnits.Spell(format.Suffix, track.Parameter, context.Options.Gallon);
        var ofUnit = UnitNames.MultiplierOf(unit);
        var ofSuffix = UnitNames.MultiplierOf(suffix);

        // How many of the column's unit a shown 1 stands for, if the suffix tells. Under 万m3, a 万 only repeats the header.
        var size = LocalUnits.IsUnit(suffix) && suffix != ofSuffix ? UnitNames.Parse(unit)?.From(suffix)?.Factor : null;
        size ??= ofSuffix.Length > 0 ? SizeOf(ofSuffix) / SizeOf(ofUnit) : null;
        if (size is { } shown)
        {
            if (AreSame(shown, format.Divisor))
            {
                return 1;
            }

            var onlyMultiplies = format.Divisor == 1 && ofUnit.Length == 0 && AreSame(shown, SizeOf(ofSuffix));
            return onlyMultiplies ? Math.Round(shown) : null;
        }

        var isAbbreviated = Abbreviations.Contains(suffix.Split(' ')[0], StringComparer.OrdinalIgnoreCase);
        if (format.Divisor == 1)
        {
            var repeatsUnit = suffix is "k" or "K" or "000" && AreSame(SizeOf(ofUnit), 1_000);
            return isAbbreviated && !repeatsUnit ? null : 1;
        }

        var mayNameShownUnit = ofUnit.Length > 0 || (!isAbbreviated && LargeUnits.Contains(unit.Split('/')[0]));
        return mayNameShownUnit ? null : 1;
    }
}
