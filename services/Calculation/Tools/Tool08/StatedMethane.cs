namespace Cdm.Calculation.Tools;

/// <summary>
/// Methane that the project has already worked out by TOOL08, from flows and shares that the readings do not hold.
/// </summary>
internal sealed class StatedMethane(Year year, Channel flow) : Equations(year)
{
    public Channel Flow => flow;

    /// <summary>In t CH4.</summary>
    public Term Mass => y.Readings.Total(flow);
}
