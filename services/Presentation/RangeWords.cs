namespace Cdm.Presentation;

/// <summary>How far a reading or a default is believed, in words. Each is empty if no ranges are declared.</summary>
public static class RangeWords
{
    /// <summary>An amount's ranges are by the day.</summary>
    public static string RangesOf(this Catalogue catalogue, MonitoredParameter parameter) =>
        Write(catalogue, parameter.Plausibility, parameter.Unit + (parameter.Aggregation == Aggregation.Amount ? "/d" : ""));

    public static string RangesOf(this Catalogue catalogue, DefaultValue value) =>
        Write(catalogue, value.Plausibility, value.Value?.Unit ?? "");

    public static string LatitudeOf(this Catalogue catalogue, DefaultValue value) =>
        value.Open ? catalogue.Words("Open to the project's own data") : catalogue.Words("Fixed by its text");

    private static string Write(Catalogue catalogue, Plausibility? ranges, string unit) =>
        ranges is { Usual: { } usual, Possible: { } possible }
            ? catalogue.Say($"Usual: {Write(usual, unit)}. Possible: {Write(possible, unit)}.")
            : "";

    private static string Write(Bounds bounds, string unit)
    {
        var least = Figures.Number(bounds.Min);
        var ends = double.IsPositiveInfinity(bounds.Max) ? $"≥ {least}" : $"{least} – {Figures.Number(bounds.Max)}";
        return $"{(bounds.Min == bounds.Max ? least : ends)} {Figures.Unit(unit)}".TrimEnd();
    }
}
