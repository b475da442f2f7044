namespace Cdm.Calculation.Methodologies.Wastewater;

/// <summary>Declaring a source of the project's emissions absent earns credits, so its other facts must agree.</summary>
internal static class Absences
{
    /// <exception cref="BadInputException">A source is declared absent, and the facts describe it.</exception>
    public static void Check(Year y, params (string Source, bool IsDescribed)[] sources) => BadInputException.ThrowIfAny(
        from source in sources
        where source.IsDescribed && y.Facts.Sources[source.Source].Value is { Absent.Length: > 0 }
        select new InputProblem
        {
            Field = $"sources.{source.Source}",
            Message = "This source is declared absent, and the project's facts describe it. Keep one of the two.",
        });
}
