using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Parameters;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>A landfill makes about as much carbon dioxide as methane, and its wells draw in air.</summary>
internal sealed class LandfillGasIsLean() : Check<LandfillGas>(
    RangeRemarks.Code, Consequence.Withheld, Eq(3), "The share of methane in raw landfill gas is possible, and usual")
{
    private static readonly Ranges RawGas = TypicalRanges.Estimated(possible: (0, 80), usual: (0, 65));

    protected override IEnumerable<Remark> Examine(Year y, LandfillGas gas)
    {
        // Gas for consumers may be upgraded.
        var analysers = MethaneAnalysers.Of(y, gas, Captured, Flared, ToPower, ToHeat);
        return analysers.Select(log => ReadingsAreInRange.On(log, y.Time, RawGas)).OfType<Remark>();
    }
}

internal sealed class LandfillGasHasItsOwnAnalyser() : Check(
    "GASES_NOT_METERED_APART", Consequence.Withheld, Paragraph(5),
        "Landfill gas and a digester's gas each have their own analyser")
{
    public override IEnumerable<Remark> Examine(Account account) =>
        from worked in account.Sheet.SubjectsOf<LandfillGas>()
        let y = worked.Year
        from analyser in MethaneAnalysers.Of(y, worked.Subject, [.. LandfillGas.Streams.Values])
        where account.Sheets.Count > 1 && y.Readings.QualifiersOf(Tool14.Biogas.Volume)
            .Concat(y.Readings.QualifiersOf(Tool14.Biogas.Mass))
            .Any(meter => y.LogOf(Tool08.MethaneFraction[meter]) == analyser)
        select Say($"{analyser.Name} stands for both the landfill gas and the biogas.")
            .About(analyser.Name)
            .Remedied($"Name the landfill's meter, as in landfill_gas_to_power:landfill and methane_fraction:landfill.");
}

internal sealed class WorkIsOnRecord() : Check<Burner>(
    "WORKING_RECORD_MISSING", Consequence.Withheld, Paragraph(33),
    "When monitored, a generator or a heater is shown to work in each hour")
{
    protected override IEnumerable<Remark> Examine(Year y, Burner burner)
    {
        if (y.IsEstimate || !y.Readings.Shows(burner.Flow))
        {
            yield break;
        }

        if (burner.Log is { } log && y.Readings.Each(log).Any(IsLongerThanAnHourAndWorking))
        {
            yield return Say($"{log.Name} is not logged each hour, as it should be.")
                .About(log.Name)
                .Remedied($"Give the log, or the totals that were sorted from it, with working_records: sorted_totals.");
        }
        else if (burner is { Log: null, Records.Value: WorkingRecords.SortedTotals }
            && !References.IsGiven(burner.Records.Evidence))
        {
            yield return Say($"The gas is said to be sorted by a log of the equipment's hours, and that log is not named.")
                .About(burner.Records.Path)
                .Remedied($"Name the document under evidence.")
                .Only(Consequence.Reservation);
        }
    }

    private static bool IsLongerThanAnHourAndWorking(Reading reading) =>
        reading.Value > 0 && reading.Time.Length > Burner.AboutAnHour;
}

internal sealed class EquipmentWorksWhileGasFlows() : Check<Burner>(
    "EQUIPMENT_NOT_WORKING", Consequence.Adjusted, Paragraph(33), "A generator or a heater works whenever gas is sent to it")
{
    protected override IEnumerable<Remark> Examine(Year y, Burner burner)
    {
        if (burner.Log is not null && burner.MethaneWhileIdle.In(TCh4).Value is double unburnt && unburnt > 0)
        {
            yield return Say($"In {y.Time}, {unburnt:#,0.###} t of methane counts as unburnt: {Phrases.Words(Burner.Idle)}.")
                .About(burner.Flow.Name);
        }
    }
}

/// <summary>Electricity and heat bear out the gas that made them. Nothing in a flare or a pipe does.</summary>
internal sealed class UnconvertedGasHasASecondMeter() : Check<LandfillGas>(
    "GAS_ON_ONE_METER", Consequence.Reservation, BalanceRules.Gas,
    "When monitored, gas that gives no metered energy is borne out by a second meter or a stated capacity")
{
    // A flare that only stands by.
    private const double MinorShare = 0.05;

    protected override IEnumerable<Remark> Examine(Year y, LandfillGas gas)
    {
        if (y.IsEstimate || gas.Meters.Has(Captured))
        {
            yield break;
        }

        foreach (var stream in LandfillGas.Streams.Where(use => gas.Has(use.Key)).Select(use => use.Value))
        {
            var column = gas.Meters.FlowOf(stream).Name;
            var isBorneOut = stream == ToPower
                || (stream == ToHeat && y.Readings.Has(HeatGenerated))
                || y.Facts.MonitoringPlan.Capacities[column].IsStated;
            if (!isBorneOut && y.ExceedsAsRead(gas.Meters.Methane(stream, Side.Project), MinorShare * gas.MethaneSent))
            {
                yield return Say($"Nothing else in the file bears out {column}.")
                    .About(column)
                    .Remedied(
                        $"Give the main meter's readings as landfill_gas, or the capacity under monitoring_plan.capacities.");
            }
        }
    }
}

file static class MethaneAnalysers
{
    /// <summary>The logs of the share of methane that some streams are worked out with.</summary>
    public static IEnumerable<Log> Of(Year y, LandfillGas gas, params GasStream[] streams) => (
        from stream in streams
        let flow = gas.Meters.FlowOf(stream)
        where !GasStream.IsMethane(flow)
        from meter in y.Readings.QualifiersOf(flow.Parameter)
        select y.LogOf(Tool08.MethaneFraction[meter])).OfType<Log>().Distinct();
}
