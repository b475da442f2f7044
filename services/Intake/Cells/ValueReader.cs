using System.Text;
using Cdm.Intake.Text;

namespace Cdm.Intake.Cells;

/// <summary>What a cell holds: a reading in its column's unit, a fault, or neither.</summary>
internal readonly record struct CellValue(double? Number, Phrase? Fault = null, bool IsBelowLimit = false, bool HasUnit = false);

/// <summary>Reads a cell that is more than a number: a percentage, a laboratory's "&lt;5", a flag, or something broken.</summary>
internal sealed class ValueReader(NumberReader numbers, IEnumerable<string> noReading)
{
    private static readonly string[] NotDetected =
        ["nd", "bdl", "<lod", "<loq", "<mdl", "<dl", "notdetected", "未檢出", "未检出", "kph"];

    private readonly HashSet<string> _noReading =
        new(noReading.Select(text => Typography.Plain(text)), StringComparer.OrdinalIgnoreCase);
    private (string Written, string Column, Conversion? Conversion) _lastUnit = ("", "", null);

    public bool MeansNoReading(ReadOnlySpan<char> text) =>
        text.IsEmpty || (_noReading.Count > 0 && _noReading.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text));

    /// <param name="unit">The column's unit.</param>
    public CellValue Read(ReadOnlySpan<char> text, bool isTyped, MonitoredParameter parameter, string unit, in Spot spot)
    {
        // An apostrophe is how one tells Excel to leave a cell alone.
        text = Ascii.IsValid(text) ? text : Typography.Plain(text);
        text = text is ['\'', _, ..] ? text[1..] : text;
        if (MeansNoReading(text))
        {
            return default;
        }

        if (parameter.Unit.Length == 0 && unit != "%" && Typography.Truth(text) is { } truth)
        {
            return new(truth ? 1 : 0);
        }

        if (text[0] is '<' or '≤' or '≦' || char.IsLetter(text[0]))
        {
            return FromLaboratory(text.ToString(), parameter, unit, spot);
        }

        return Measured(text, isTyped, unit, spot);
    }

    private static CellValue Faulty(FormattableString cause, FormattableString? remedy = null) =>
        new(null, InputProblems.Sentences(cause, remedy));

    private static CellValue NoNumber(ReadOnlySpan<char> text) => text is ['=' or '#', ..]
        ? new(null, NumberReader.Broken(text.ToString()))
        : Faulty(
            $"Expected a number.",
            $"If there is no reading, leave the cell empty, or list this text under reading_options.no_reading.");

    private static bool IsNotDetected(string text) => NotDetected.Contains(
        string.Concat(text.Where(c => c is not ('.' or ' ' or '(' or ','))), StringComparer.OrdinalIgnoreCase);

    // ND, <5, and ND (<5).
    private CellValue FromLaboratory(string text, MonitoredParameter parameter, string unit, in Spot spot)
    {
        var sign = text.IndexOfAny(['<', '≤', '≦']);
        var value = new CellValue(0);
        if (!IsNotDetected(text))
        {
            var givesLimit = sign == 0 || (sign > 0 && IsNotDetected(text[..sign]));
            value = givesLimit ? Measured(text.AsSpan(sign + 1).Trim("= )"), false, unit, spot) : NoNumber(text);
        }

        if (value.Fault is not null)
        {
            return value;
        }

        return parameter.Aggregation == Aggregation.Amount
            ? Faulty($"Expected a number. Only a concentration or a share can be below a detection limit.")
            : value with { IsBelowLimit = true };
    }

    private CellValue Measured(ReadOnlySpan<char> text, bool isTyped, string unit, in Spot spot)
    {
        var digits = text[..Numeral.LengthIn(text)];
        var written = text[digits.Length..].Trim();
        var conversion = written.IsEmpty ? new Conversion(1, 0) : ConversionOf(written, unit);
        if (conversion is null)
        {
            if (digits.IsEmpty || UnitNames.Parse(written.ToString()) is null)
            {
                return NoNumber(text);
            }

            return unit.Length == 0
                ? Faulty($"Expected a plain number, with its unit in the header.")
                : Faulty($"Expected a number in the column's unit, {unit}.");
        }

        var number = numbers.Read(digits, isTyped, spot);
        if (!double.IsNaN(number))
        {
            return new(conversion.Value.Apply(number), HasUnit: !written.IsEmpty);
        }

        return numbers.Conflict(digits) is { } conflict ? new(null, conflict) : NoNumber(text);
    }

    // A cell may repeat its column's unit, or give a share as a percentage. Any other unit means that one of the two is wrong.
    private Conversion? ConversionOf(ReadOnlySpan<char> written, string unit)
    {
        // Under 万m3, a cell's 3.1万 may only repeat the header.
        if (written is "万" or "萬" && UnitNames.MultiplierOf(unit).Length == 0)
        {
            return new Conversion(10_000, 0);
        }

        if (!written.SequenceEqual(_lastUnit.Written) || unit != _lastUnit.Column)
        {
            var name = written.ToString();
            var conversion = name is "-" or "1" ? null : UnitNames.Parse(unit)?.From(name);
            var same = conversion is { Factor: 1, Shift: 0 } && UnitNames.IsNormalVolume(name) == UnitNames.IsNormalVolume(unit);
            _lastUnit = (name, unit, same || name == "%" ? conversion : null);
        }

        return _lastUnit.Conversion;
    }
}
