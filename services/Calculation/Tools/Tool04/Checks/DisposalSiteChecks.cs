namespace Cdm.Calculation.Tools;

internal sealed class SiteDepthFitsItsKind() : Check<SiteFactors>(
    "SITE_DEPTH_CONTRADICTED", Consequence.Refused, Tool04Defaults.Mcf.Heading.Clause,
    "An unmanaged site is declared deep or shallow as its depth has it")
{
    private const double DeepFromMetres = 5;

    protected override IEnumerable<Remark> Examine(Year y, SiteFactors site)
    {
        var isContradicted = site.GivenCorrectionFactor is null && site.Facts.Kind.Value switch
        {
            LandfillKind.UnmanagedDeep => site.Depth.Value < DeepFromMetres,
            LandfillKind.UnmanagedShallow => site.Depth.Value >= DeepFromMetres,
            _ => false,
        };
        if (isContradicted)
        {
            yield return Refuse(
                site.Facts.Kind.Path, "An unmanaged site is deep from 5 m, and shallow below that. Its depth says otherwise.");
        }
    }
}

internal sealed class WaterTableIsWithinTheSite() : Check<SiteFactors>(
    "WATER_TABLE_ABOVE_SITE", Consequence.Refused, Tool04Defaults.Mcf.Heading.Clause,
    "The water table is no higher than the site is deep")
{
    protected override IEnumerable<Remark> Examine(Year y, SiteFactors site)
    {
        if (site.GivenCorrectionFactor is null && site.HasWaterTable && site.WaterTable.Exceeds(site.Depth))
        {
            yield return Refuse(site.Facts.WaterTable.Path, "Expected no more than the site's depth.");
        }
    }
}

internal sealed class SiteClimateIsStatedOnce() : Check<SiteClimate>(
    "CLIMATE_STATED_TWICE", Consequence.Refused, WasteDecayRate.Clause, "A site states its climate or its weather, but not both")
{
    protected override IEnumerable<Remark> Examine(Year y, SiteClimate climate)
    {
        if (climate.Site.Climate.IsStated && climate.Site.Weather.IsStated)
        {
            yield return Refuse(climate.Site.Climate.Path, "Expected either a climate or the weather, not both.");
        }
    }
}

internal sealed class CapturedShareIsAPercentage() : RangeCheck<SiteFactors>(
    Tool04Defaults.Text.At("parameter f"), "The share of a site's methane that is captured is written as a percentage")
{
    protected override IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(Year y, SiteFactors site) =>
        from share in new[] { site.Facts.RequiredCapture, site.Facts.HistoricCapture }
        where share.IsStated
        select (share, Unit.Of("%"), TypicalRanges.OfPercentage(share.Value?.Value ?? 0, usualMost: 100));
}
