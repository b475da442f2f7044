namespace Cdm.Calculation.Tools;

/// <summary>Holds each monitored flare to the record that its efficiency needs, over the whole period at once.</summary>
internal abstract class FlareMonitoringCheck(string code, string title) : Check(code, Consequence.Withheld, Tool06.Step2, title)
{
    public sealed override IEnumerable<Remark> Examine(Account account)
    {
        if (account.Sheet.Data.IsEstimate)
        {
            return [];
        }

        return
            from worked in account.Sheet.SubjectsOf<FlareFeed>()
            from remark in Examine(worked.Year, worked.Subject)
            group (Remark: remark, Feed: worked.Subject) by (remark.Subject, remark.Message.Template) into same
            select same.First().Remark
                .Staking(stakes => stakes.IfCorrected([.. same.SelectMany(one => Corrections(one.Feed)).Distinct()]));
    }

    protected abstract IEnumerable<Remark> Examine(Year y, FlareFeed feed);

    /// <summary>The efficiency that the flare has without the record.</summary>
    protected virtual double EfficiencyWithout(FlareFeed feed) => 0;

    /// <summary>What follows from a log that is coarser than a minute, or null if it is not.</summary>
    protected static Consequence? Coarseness(Year y, Channel channel, Times vouchedFor)
    {
        var readings = y.LogOf(channel)?.In(y.Time) ?? default;
        if (readings.Count == 0)
        {
            return null;
        }

        // A logger's clock may drift a little. The tool's first version worked by the hour.
        var minutes = Math.Max(readings[0].Time.Length.TotalMinutes, vouchedFor.Covers(y.Time).TotalMinutes / readings.Count);
        return minutes switch
        {
            <= 1.5 => null,
            <= 61 => Consequence.Reservation,
            _ => Consequence.Withheld,
        };
    }

    protected static Remark NotEachMinute(Channel channel) =>
        Say($"{channel.Name} is not logged each minute, as it should be. Each reading stands for all its minutes.")
            .About(channel.Name);

    private IEnumerable<Correction> Corrections(FlareFeed feed) =>
        from efficiency in feed.Portions.Select(portion => portion.Efficiency).OfType<Term>()
        select new Correction(efficiency, Math.Min(efficiency.Number, EfficiencyWithout(feed)));
}

internal sealed class FlareHasItsRecord() : FlareMonitoringCheck(
    "FLARE_RECORD_MISSING", "A monitored flare has a log of its flame, or totals that were sorted from one")
{
    protected override IEnumerable<Remark> Examine(Year y, FlareFeed feed)
    {
        var records = feed.Efficiencies.Facts.Records;
        if (feed.Log is { IsAlwaysLit: false } || !y.Readings.Shows(feed.Flow))
        {
            yield break;
        }

        if (records.Value == FlareRecords.AlwaysWorking)
        {
            yield return Say($"The flare is declared always working. The tool asks for a record of its flame in each minute.")
                .About(records.Path)
                .Remedied($"Give the flare's log, or the totals that were sorted from it, with records: sorted_totals.");
        }
        else if (OfSortedTotals(y, feed, References.IsGiven(records.Evidence)) is { } remark)
        {
            yield return remark.About(records.Path).Remedied($"Give the flare's log, or name it under evidence.");
        }
    }

    private static Remark? OfSortedTotals(Year y, FlareFeed feed, bool isLogNamed)
    {
        // With no column of vented gas at all, its readings are reported as missing.
        if (feed.Gas.Has(Tool06.Vented) && !y.Readings.Shows(feed.Gas.FlowOf(Tool06.Vented)))
        {
            return isLogNamed
                ? Say($"The flare's totals show no gas unburnt, so it never failed in any minute.").Only(Consequence.Reservation)
                : Say($"The flare's totals show no gas unburnt, and no log is named that would bear this out.");
        }

        return isLogNamed
            ? null
            : Say($"The flare's totals are sorted from a log that is not named.").Only(Consequence.Reservation);
    }
}

internal sealed class FlareIsLoggedEachMinute() : FlareMonitoringCheck(
    "FLARE_LOG_COARSE", "A monitored flare is logged each minute")
{
    protected override IEnumerable<Remark> Examine(Year y, FlareFeed feed)
    {
        if (feed.Log is not { } log)
        {
            yield break;
        }

        foreach (var channel in log.Channels)
        {
            if (Coarseness(y, channel, log.Working) is { } consequence)
            {
                // A total of the flow is cut by the log's minutes, so only the maker's limits on it go untested.
                yield return NotEachMinute(channel)
                    .Remedied($"Give the flare's log, or the totals that were sorted from it, with records: sorted_totals.")
                    .Only(channel == feed.Flow ? Consequence.Reservation : consequence);
            }
        }
    }
}

internal sealed class FlareExhaustIsAnalysed() : FlareMonitoringCheck(
    "FLARE_EXHAUST_UNSUPPORTED", "A measured efficiency rests on an analysis of the exhaust in each minute")
{
    protected override double EfficiencyWithout(FlareFeed feed) => feed.Efficiencies.Fallback?.Value ?? 0;

    protected override IEnumerable<Remark> Examine(Year y, FlareFeed feed)
    {
        if (feed.Efficiencies.AnalysedTimes(feed.Flow.Qualifier) is not { IsEmpty: false } analysed)
        {
            yield break;
        }

        var methane = Tool06Parameters.ExhaustMethane[feed.Flow.Qualifier];
        if (Coarseness(y, methane, analysed) is { } consequence)
        {
            yield return NotEachMinute(methane)
                .Remedied($"Give the analyser's log, or take the default efficiency.")
                .Only(consequence);
        }
        else if (!y.Readings.Shows(methane))
        {
            yield return Say($"{methane.Name} is 0 throughout, as it would be if the analyser were off.")
                .About(methane.Name)
                .Only(Consequence.Reservation);
        }
    }
}
