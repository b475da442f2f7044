using static Cdm.V1.LandfillClimate;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL04, parameter k: a disposal site's climate, as the project states it or as its weather gives it.</summary>
internal sealed class SiteClimate(Year year, Fact<Landfill> site) : Equations(year)
{
    private static readonly Term WarmestTemperate = Term.Constant(20, "degC");
    private static readonly Term WettestTropicalDry = Term.Constant(1000, "mm");

    public Fact<Landfill> Site => site;

    /// <summary>The value for this climate, of something that has one for each.</summary>
    public Term Pick(Func<LandfillClimate, Term> value)
    {
        var weather = site.Weather;
        if (!weather.IsStated)
        {
            return site.Climate.IsStated ? value(site.Climate.Value) : y.Missing(site.Climate, "The disposal site's climate");
        }

        var clause = WasteDecayRate.Clause;
        var temperature = y.Stated(weather.Temperature, "MAT", "Mean yearly temperature", "degC", clause);
        var rain = y.Stated(weather.Precipitation, "MAP", "Mean yearly precipitation", "mm", clause);
        var evaporation = y.Stated(weather.Evapotranspiration, "PET", "Potential evapotranspiration", "mm", clause);
        var ifTemperate = If(rain.IsAbove(evaporation), value(TemperateWet), value(TemperateDry));
        var ifTropical = If(rain.IsAbove(WettestTropicalDry), value(TropicalWet), value(TropicalDry));
        return If(temperature.IsAtMost(WarmestTemperate), ifTemperate, ifTropical);
    }
}
