using System.Globalization;
using static System.FormattableString;

namespace Cdm.Vocabulary;

/// <summary>Checks readings against a methodology's parameters: names, units, dates and possible values.</summary>
public static class SeriesCheck
{
    private static readonly string[] LikelyUnits =
        ["%", "mg/L", "g/L", "kg/m3", "degC", "K", "degF", "kg", "kWh", "L", "kPa", "g/kg"];

    public static IEnumerable<InputProblem> Of(IEnumerable<Series> readings, Methodology methodology) =>
        readings.SelectMany(series => Of(series, methodology));

    /// <summary>A problem with one value of a series, placed in its file.</summary>
    public static InputProblem At(Series series, int row, double? value, string message) => new()
    {
        File = series.Column?.File ?? "",
        Sheet = series.Column?.Sheet ?? "",
        Line = row,
        Cell = row > 0 && series.Column is { Letter.Length: > 0 } column ? Invariant($"{column.Letter}{row}") : "",
        Field = series.Column is { Header.Length: > 0 } ? series.Column.Header : NameOf(series.Parameter, series.Qualifier),
        Value = value?.ToString(CultureInfo.InvariantCulture) ?? "",
        Message = message,
    };

    /// <summary>The same, in words that can be translated.</summary>
    public static InputProblem At(Series series, int row, double? value, Phrase message) =>
        At(series, row, value, "").Saying(message);

    /// <summary>The name as a header has it: <c>cod_in</c>, or <c>cod_in:plant-1</c>.</summary>
    public static string NameOf(string name, string qualifier) => qualifier.Length == 0 ? name : $"{name}:{qualifier}";

    public static Phrase NoSuchParameter(string name, Methodology methodology) => InputProblems.Sentences(
        $"{methodology.Edition} reads no '{name}'.",
        Spelling.Nearest(name, methodology.Parameters.Select(known => known.Name)) is { } nearest
            ? (FormattableString)$"Did you mean {nearest}?"
            : $"To see what it reads, run cdm methodologies {methodology.Id}.");

    public static Phrase WrongUnit(string written, MonitoredParameter parameter) => parameter.Unit.Length == 0
        ? Phrases.Of($"Expected a unit such as %, or none, not '{written}'.")
        : Phrases.Of($"Expected a unit such as {parameter.Unit}, not '{written}'.");

    /// <param name="value">As it is written.</param>
    public static bool IsPossible(double value, ReadingScale scale, MonitoredParameter parameter) =>
        IsPossible((value * scale.Conversion.Factor) + scale.Conversion.Shift, parameter);

    /// <summary>Why a value is not possible.</summary>
    /// <param name="written">Its unit.</param>
    public static Phrase Explain(double value, string written, MonitoredParameter parameter)
    {
        if (!double.IsFinite(value))
        {
            return Phrases.Of($"Expected a number.");
        }

        var unit = Unit.Of(parameter.Unit);
        var isPressure = unit.IsKindOf(Unit.Of("Pa"));
        if (value < 0 && parameter.Min >= 0 && !isPressure)
        {
            return Phrases.Of($"This cannot be negative.");
        }

        var highest = Invariant($"{parameter.Max:#,0.###} {parameter.Unit}").TrimEnd();
        FormattableString range = $"Expected {parameter.Min:#,0.###} to {highest}.";
        if (isPressure && unit.From(written)?.Apply(value) < parameter.Min)
        {
            return InputProblems.Sentences(range, $"That is absolute pressure. For gauge pressure, write a unit such as kPag.");
        }

        var likely = LikelyUnits.FirstOrDefault(other =>
            other != written && unit.From(other) is { } conversion && IsPossible(conversion.Apply(value), parameter));
        return likely is null ? Phrases.Of(range) : InputProblems.Sentences(range, $"Is the unit {likely}?");
    }

    private static IEnumerable<InputProblem> Of(Series series, Methodology methodology)
    {
        if (ParameterOf(series, methodology) is not { } parameter)
        {
            return [At(series, 0, null, NoSuchParameter(series.Parameter, methodology))];
        }

        if (ReadingScale.Of(parameter.Unit, parameter.Aggregation, series.Unit) is not { } scale)
        {
            return [At(series, 0, null, WrongUnit(series.Unit, parameter))];
        }

        return series.Runs is [var only]
            ? Of(series, only, parameter, scale)
            : series.Runs.SelectMany(run => Of(series, run, parameter, scale));
    }

    private static MonitoredParameter? ParameterOf(Series series, Methodology methodology)
    {
        for (var i = 0; i < methodology.Parameters.Count; i++)
        {
            if (methodology.Parameters[i].Name == series.Parameter)
            {
                return methodology.Parameters[i];
            }
        }

        return null;
    }

    private static IEnumerable<InputProblem> Of(Series series, Run run, MonitoredParameter parameter, ReadingScale scale)
    {
        if (RunClock.Of(run) is null)
        {
            yield return At(series, run.FirstRow, null,
                $"Expected a period such as 2021-04 between {RunClock.EarliestYear} and {RunClock.LatestYear}, not '{run.Period}'.");
            yield break;
        }

        for (var i = 0; i < run.Values.Count; i++)
        {
            if (!IsPossible(run.Values[i], scale, parameter))
            {
                yield return At(series, RunClock.RowOf(run, i), run.Values[i], Explain(run.Values[i], series.Unit, parameter));
            }
        }
    }

    private static bool IsPossible(double value, MonitoredParameter parameter) =>
        value >= parameter.Min && value <= parameter.Max * (1 + 1e-12);
}
