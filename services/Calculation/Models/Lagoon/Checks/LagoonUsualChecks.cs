namespace Cdm.Calculation.Models.Lagoon;

/// <summary>Where the methane that was made caps the baseline, too much COD raises the baseline up to that cap.</summary>
internal sealed class CodGivesItsMethane() : BalanceCheck<LagoonModel>(new(
    "METHANE_BELOW_LOAD", Consequence.Reservation, BalanceRules.Methane, "The gas is in step with the COD that is digested",
    Amount: "Methane that a poor digester makes of the COD", Limit: "Methane collected", TCh4, Tolerance: 0.1))
{
    // Our own estimates, in t CH4 for a tonne of COD. The most is 0.25.
    private const double OfPoorDigester = 0.075;
    private const double OfCommonDigester = 0.18;

    protected override IEnumerable<Weighing> Weigh(Year y, LagoonModel lagoon)
    {
        if (lagoon.MethaneMade is not { } made)
        {
            yield break;
        }

        var least = lagoon.CodInflow * Term.Constant(OfPoorDigester, "tCH4/tCOD");
        var baseline = lagoon.ByConversionFactor;
        var shareShown = made.Number / (lagoon.CodInflow.Number * OfCommonDigester);
        yield return new Weighing(least, made, lagoon.Qualifier)
        {
            StakeOfExcess = (stakes, _) => stakes.IfCorrected(new Correction(baseline, baseline.Number * shareShown)),
        };
    }
}

/// <summary>With no outflow a lagoon keeps all of its COD, and states no load that the project's could be held to.</summary>
internal sealed class LagoonWithoutOutflowIsLarge(Clause clause) : Check<LagoonModel>(
    "LAGOON_OUTFLOW_DOUBTED", Consequence.Reservation, clause, "A lagoon with no outflow keeps its water for months")
{
    // Our own estimates. Only evaporation and seepage empty such a lagoon.
    private const double FewestDays = 180;
    private const double CommonRemoval = 0.85;

    protected override IEnumerable<Remark> Examine(Year y, LagoonModel lagoon)
    {
        var facts = lagoon.Facts;
        if (!facts.CodIn.IsStated && lagoon.HistoricCodOut.Value == 0
            && Unit.Of("d").ValueOf(facts.ResidenceTime.Value) is < FewestDays and var days)
        {
            yield return Say($"The lagoon is said to have no outflow, yet keeps what enters it for only {days:0} days.")
                .About(facts.CodOut.Path)
                .Remedied($"Check the lagoon's cod_in and cod_out.")
                .Staking(lagoon.Removal, CommonRemoval);
        }
    }
}

/// <summary>A digester is kept at about 35 degC all year, and its thermometer is easily taken for the site's.</summary>
internal sealed class TemperatureIsTheWeathers(Clause clause) : Check<LagoonModel>(
    "TEMPERATURE_NOT_WEATHER", Consequence.Reservation, clause, "The temperature is the site's weather, and not the digester's")
{
    // Our own estimates of the hottest year and the hottest season at any factory.
    private const double HottestYear = 32;
    private const double HottestSeason = 38;

    // Only to weigh the finding.
    private const double MildTemperature = 20;

    protected override IEnumerable<Remark> Examine(Year y, LagoonModel lagoon)
    {
        var temperature = lagoon.Text.Temperature;
        var mean = y.AsRead(y.Readings.Mean(temperature));
        if (mean > (y.Time == y.Crediting ? HottestYear : HottestSeason))
        {
            yield return Say($"The mean temperature of {y.Time} is {mean:0.#} °C, which is too hot for the weather.")
                .About(temperature.Name)
                .Remedied($"Give a row for each month. The temperature may come from the region's weather statistics.")
                .Staking(stakes => stakes.IfChanged(temperature.Name, _ => MildTemperature, y.Time));
        }
    }
}
