namespace Cdm.Calculation.Models.Lagoon;

/// <summary>A lagoon with no outflow states no cod_in. With one, a slip in either figure passes for a better lagoon.</summary>
internal sealed class LagoonRemovalIsUsual(Clause clause) : Check<LagoonModel>(
    "LAGOON_REMOVAL_UNUSUAL", Consequence.Reservation, clause, "A lagoon with an outflow kept a usual share of its COD")
{
    private const double MostUsual = 0.97;

    protected override IEnumerable<Remark> Examine(Year y, LagoonModel lagoon)
    {
        if (lagoon.Facts.CodIn.IsStated && lagoon.Removal.Value > MostUsual)
        {
            var leastOut = lagoon.HistoricCodIn.Number * (1 - MostUsual);
            yield return Say(
                $"The lagoon is said to have kept {lagoon.Removal.Number:P1} of its COD. Few keep over {MostUsual:P0}.")
                .About(lagoon.Facts.CodOut.Path)
                .Remedied($"Check the lagoon's cod_in and cod_out.")
                .Staking(lagoon.HistoricCodOut, leastOut);
        }
    }
}

/// <summary>f_d goes in steps, so the nearest usual depth would show nothing at stake. A slipped decimal point does.</summary>
internal sealed class LagoonIsNotTenTimesTooDeep(Clause clause) : Check<LagoonModel>(
    RangeRemarks.Code, Consequence.Withheld, clause, "The lagoon's depth is possible, and usual")
{
    private static readonly Ranges Depths =
        Ranges.Of(ProjectCheck.MeasureOf(OpenLagoon.Descriptor.Fields[OpenLagoon.DepthFieldNumber])?.Plausibility ?? new());

    protected override IEnumerable<Remark> Examine(Year y, LagoonModel lagoon)
    {
        var fact = lagoon.Facts.Depth;
        if (y.InputOf(fact) is { } depth && depth.Value > Depths.Usual.Most
            && RangeRemarks.On(fact.Path, depth.Number, "m", Depths) is { } remark)
        {
            yield return remark.Staking(depth, depth.Number / 10);
        }
    }
}

/// <summary>The lagoon's removal and residence time were found at the load of its records, and hold only near it.</summary>
internal abstract class LoadAgainstRecords(BalanceRule rule) : BalanceCheck<LagoonModel>(rule)
{
    protected static readonly BalanceRule Near = new(
        "LOAD_ABOVE_LAGOON_RECORDS", Consequence.Reservation, BalanceRules.Mass,
        "The project treats about as much COD as the lagoon took",
        Amount: "COD that the project treats", Limit: "COD that the lagoon took in as long a time", TCod, Tolerance: 0.5);

    // A seasonal plant can take its whole year's load in a third of the year.
    private const double SeasonsInYear = 3;

    protected sealed override IEnumerable<Weighing> Weigh(Year y, LagoonModel lagoon)
    {
        if (lagoon.Facts.CodIn.IsStated && TimesTheRecord(y, lagoon) is { } times)
        {
            yield return new Weighing(lagoon.CodInflow, lagoon.HistoricCodIn * times, lagoon.Qualifier);
        }
    }

    // Null for a design, whose figures are for no stated time.
    private static double? TimesTheRecord(Year y, LagoonModel lagoon) => lagoon.Facts.Records.Value switch
    {
        OpenLagoonRecords.Year => Math.Min(y.Share.Number * SeasonsInYear, 1),
        OpenLagoonRecords.Campaign when Unit.Of("d").ValueOf(lagoon.Facts.CampaignLength.Value) is > 0 and var days =>
            y.Time.Days / days,
        _ => null,
    };
}

internal sealed class LoadIsNearTheRecords() : LoadAgainstRecords(Near);

internal sealed class LoadIsNotManyTimesTheRecords() : LoadAgainstRecords(Near with
{
    Code = "LOAD_FAR_ABOVE_LAGOON_RECORDS",
    Consequence = Consequence.Withheld,
    Title = "The project treats no more than five times the COD that the lagoon took",
    Tolerance = 4,
});
