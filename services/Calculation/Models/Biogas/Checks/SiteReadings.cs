using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Models.Biogas;

/// <summary>What a site's readings show that it burns, for the checks of sources that are declared absent.</summary>
internal static class SiteReadings
{
    public static bool ShowFlaring(Year y, Tool08 gas) =>
        y.Readings.Shows(gas.FlowOf(Tool06.Flared)) || y.Readings.Shows(gas.FlowOf(Tool06.Vented));

    /// <summary>Whether the site's electricity and fuel are both declared absent, or read 0.</summary>
    public static bool ShowNoEnergy(Year y)
    {
        var sources = y.DefinedSources.Where(source => source.Label.Symbol is "PE_EC" or "PE_FC").ToList();
        return sources.Count > 0 && sources.TrueForAll(source => source is { Term.Value: 0, Accounting: not Accounting.Excluded });
    }

    public static Remark RemarkOnNoEnergy(Year y) =>
        new Remark(Phrases.Of($"In {y.Time}, the plant runs and makes no electricity, yet is said to use no electricity or fuel."))
            .About(Tool05.Electricity.Name)
            .Remedied($"Give the true readings, or correct the fact.");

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
