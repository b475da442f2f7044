using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Parameters;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>Paragraph 38: the methane that the site is expected to give off, by TOOL04.</summary>
internal sealed class SiteForecast(Year year, Fact<LandfillGasForecast> forecast) : Equations(year)
{
    // Shares that are rounded to a tenth of a point.
    private static readonly Limits Rounded = (99.5, 100.5);

    public Fact<LandfillGasForecast> Facts => forecast;

    /// <summary>BE_CH4,SWDS, in t CO2e. The tool's f is 0, since equation 2 takes off what the baseline destroys.</summary>
    public Term Methane => field ??= y.Define("BE_CH4,SWDS", "Methane of the disposal site", TCo2e, Paragraph(38),
        forecast.Landfill.IsStated
            ? new Tool04(y, Side.Baseline, forecast.Landfill, "landfill") { LeastCaptured = 0 }.Methane(Deposits)
            : y.Missing(forecast.Landfill, "The site whose gas is forecast"));

    /// <summary>The share of each type in the waste, as the project states it.</summary>
    public List<(string Type, Term Share)> Composition => field ??=
    [
        .. from type in forecast.Composition.Keys
           select (type, y.Stated(forecast.Composition[type], "p", "Share of a type in the waste", "%", Paragraph(38), type)),
    ];

    private IReadOnlyList<Deposit> Deposits(Year days)
    {
        if (forecast.Closed.Value == true)
        {
            return [];
        }

        var types = y.Readings.QualifiersOf(WasteLandfilled);
        if (types.Count > 0 && !types.Contains(""))
        {
            return types.ConvertAll(type => new Deposit(type, days.Readings.Total(WasteLandfilled[type])));
        }

        var waste = days.Readings.Total(WasteLandfilled);
        if (Composition.Count == 0)
        {
            return [new Deposit("food", waste * y.Missing(forecast.Composition, "Share of a type in the waste"))];
        }

        var shares = NearlyWholeShares.Settled(y, forecast.Composition.Path, days.Time, Composition, Rounded);
        return [.. Composition.Zip(shares, (stated, share) => new Deposit(stated.Type, waste * share))];
    }
}
