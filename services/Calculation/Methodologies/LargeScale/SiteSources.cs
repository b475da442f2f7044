using Cdm.Calculation.Methodologies.Wastewater;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.LargeScale;

/// <summary>Holds the sources that an ACM0014 or ACM0022 project declares absent against its facts and readings.</summary>
internal static class SiteSources
{
    /// <summary>Call it once the year's sources are listed.</summary>
    /// <param name="isDescribed">Whether the facts or readings show a source of the project's emissions or leakage.</param>
    public static void CheckAbsences(Year y, Func<Label, bool> isDescribed) => Absences.Check(y,
    [
        .. from source in y.DefinedSources
           where source.Side != Side.Baseline
           from name in new[] { source.Label.Symbol, SeriesCheck.NameOf(source.Label.Symbol, source.Label.Qualifier) }.Distinct()
           where y.Facts.Value?.Sources.ContainsKey(name) == true
           select (name, isDescribed(source.Label)),
    ]);

    /// <summary>A fuel that the site lists and does not read is taken as burnt. One meter need not read them all.</summary>
    public static bool BurnsFossilFuel(Year y, IReadOnlyList<Fact<Fuel>> fuels, string meter = "") =>
        Tool03.IsBurnt(y, fuels, meter)
        && (Tool03.Emissions(y, Side.Project, fuels, meter).Value is { } emitted ? emitted > 0 : meter.Length == 0);

    public static bool Flares(Year y, Tool08 gas) =>
        y.Readings.Shows(gas.FlowOf(Tool06.Flared)) || y.Readings.Shows(gas.FlowOf(Tool06.Vented));
}
