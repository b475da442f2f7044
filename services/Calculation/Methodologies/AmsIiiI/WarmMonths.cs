using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>The months that count in equation 2: those whose mean air temperature is above 15 °C.</summary>
internal sealed class WarmMonths(Year year, AerobicSite site) : Equations(year)
{
    private const double LimitInCelsius = 15;

    // A month that is assessed in part still goes by the mean of the whole month.
    private Dictionary<Interval, Term> Temperatures =>
        field ??= y.Months.ToDictionary(month => month, month => y.Readings.Mean(AirTemperature, Interval.Month(month.Start)));

    public Term Warmest => field ??= Highest(Temperatures.Values);

    public bool IsWarm(Interval month) => Temperatures[month].Value > LimitInCelsius;

    /// <summary>Footnote 1 asks of a lagoon that some month is warm.</summary>
    public void IndicateWarmest() => y.Indicate(
        AmsIiiIIndicator.WarmestMonth, "Mean temperature of the warmest month", "degC", Ams.At("footnote 1"), Warmest);

    /// <summary>The load that enters a plant in the warm months.</summary>
    public Term InflowLoad(Plant plant) => Sum(y.Months, month =>
    {
        var isWarm = Temperatures[month].IsAbove(Term.Constant(LimitInCelsius, "degC"));
        return y.Define("L_warm", "Organic load of a month above 15 degC", site.Points.Mass, Ams.Equation(2),
            If(isWarm, plant.InflowLoad(month), 0), plant.Name, month);
    });
}
