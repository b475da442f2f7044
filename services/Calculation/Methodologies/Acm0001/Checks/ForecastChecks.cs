using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Parameters;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

internal sealed class ForecastIsOfTheWholeSite() : Check<SiteForecast>(
    "APPLICATION_NOT_A", Consequence.Refused, Paragraph(38), "A forecast takes TOOL04's application A, with no gas captured")
{
    protected override IEnumerable<Remark> Examine(Year y, SiteForecast forecast)
    {
        var site = forecast.Facts.Landfill;
        if (site.IsStated && site.Application.Value != LandfillApplication.A)
        {
            yield return Refuse(site.Application.Path, "ACM0001 takes application A. Expected a.");
        }

        foreach (var share in new[] { site.RequiredCapture, site.HistoricCapture }.Where(share => share.Value?.Value > 0))
        {
            yield return Refuse(
                share.Path, "ACM0001 takes this as 0. Give what is destroyed without the project under baseline.");
        }
    }
}

internal sealed class ForecastWasteIsGivenOneWay() : Check<SiteForecast>(
    "WASTE_WEIGHED_TWICE", Consequence.Refused, Paragraph(38), "The waste is weighed whole or by type, and not both")
{
    protected override IEnumerable<Remark> Examine(Year y, SiteForecast forecast)
    {
        var types = y.Readings.QualifiersOf(WasteLandfilled);
        if (types.Count > 1 && types.Contains(""))
        {
            yield return Refuse("readings", "waste_landfilled is given both whole and by type. Keep one of the two.");
        }
    }
}

internal sealed class CompositionAddsUp() : Check<SiteForecast>(
    "SHARES_DO_NOT_ADD_UP", Consequence.Withheld, Paragraph(38), "The shares of the waste add up to 100%")
{
    protected override IEnumerable<Remark> Examine(Year y, SiteForecast forecast)
    {
        var total = Sum(forecast.Composition, stated => stated.Share).Value;
        if (forecast.Composition.Count > 0 && total is { } percent && !NearlyWholeShares.Settleable.Contains(percent))
        {
            yield return Say($"The shares of {forecast.Facts.Composition.Path} add up to {percent:0.##}%, not 100%.")
                .About(forecast.Facts.Composition.Path)
                .Remedied($"Give a share for every type of waste, the inert ones too.");
        }
    }
}
