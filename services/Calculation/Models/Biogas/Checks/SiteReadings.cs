using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Models.Biogas;

/// <summary>What a site's readings show that it burns, for the checks of sources that are declared absent.</summary>
internal static class SiteReadings
{
    public static bool ShowFlaring(Year y, Tool08 gas) =>
        y.Readings.Shows(gas.FlowOf(Tool06.Flared)) || y.Readings.Shows(gas.FlowOf(Tool06.Vented));

    /// <summary>A fuel that the site lists and does not read is taken as burnt. One meter need not read them all.</summary>
    public static bool ShowFossilFuel(Year y, IReadOnlyList<Fact<Fuel>> fuels, string meter = "")
    {
        if (!Tool03.IsBurnt(y, fuels, meter))
        {
            return false;
        }

        return Tool03.Emissions(y, Side.Project, fuels, meter).Value is { } emitted ? emitted > 0 : meter.Length == 0;
    }
}
