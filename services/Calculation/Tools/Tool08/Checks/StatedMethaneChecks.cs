namespace Cdm.Calculation.Tools;

internal sealed class MethaneIsGivenOneWay() : Check<StatedMethane>(
    "GAS_GIVEN_TWICE", Consequence.Refused, Tool08.Text.At("options A to F"),
    "A stream is given as gas or as methane, and not both")
{
    protected override IEnumerable<Remark> Examine(Year y, StatedMethane methane)
    {
        var flow = methane.Flow;

        // The other columns of a stream differ from its methane's only in their names and in the end of their symbol.
        return
            from other in y.Edition.Parameters.Values
            where flow.Parameter.Symbol == $"{other.Symbol},CH4" && y.Readings.Has(other[flow.Qualifier])
            select Refuse("readings", $"Both {other.Name} and {flow.Parameter.Name} are given. Keep one of the two.");
    }
}

internal sealed class MethaneIsWorkedFromItsGas() : Check<StatedMethane>(
    "METHANE_STATED_AS_MASS", Consequence.Reservation, Tool08.Text.At("options A to F"),
    "When monitored, the methane is worked out from the gas and its share of methane")
{
    protected override IEnumerable<Remark> Examine(Year y, StatedMethane methane)
    {
        var parameter = methane.Flow.Parameter;
        return
            from meter in y.Readings.QualifiersOf(parameter)
            let column = parameter[meter]
            where !y.IsEstimate && y.Readings.Shows(column)
            select Say(
                $"{column.Name} is the project's own figure. Its working from the gas and the share of methane was not repeated.")
                .About(column.Name)
                .Remedied($"Give the logged flow and methane_fraction in its place.")
                .Staking(stakes => StakeOf(stakes, column.Name))
                .UnlessNothingRestsOnIt();
    }

    // Methane that earns may not have been there, and methane that emits may have been twice as much.
    private static double? StakeOf(Stakes stakes, string column) =>
        new[] { stakes.IfChanged(column, _ => 0), stakes.IfChanged(column, input => 2 * input.Number) }.Max();
}

/// <summary>The maker's limits and the exhaust's volume both refer to the whole gas.</summary>
internal sealed class LoggedFlareHasItsFlow() : Check<FlareFeed>(
    "FLARE_FLOW_NOT_GIVEN", Consequence.Refused, Tool06.Step2,
    "An enclosed flare that is judged by its log or its exhaust has the flow of its gas")
{
    protected override IEnumerable<Remark> Examine(Year y, FlareFeed feed)
    {
        if (GasStream.IsMethane(feed.Flow)
            && (feed.Log is { Ranges.Count: > 0 } || feed.Efficiencies.AnalysedTimes(feed.Flow.Qualifier) is not null))
        {
            yield return Refuse(feed.Flow.Name,
                "An enclosed flare's log and exhaust need the flow of its gas. Give that, or sorted totals at the default efficiency.");
        }
    }
}
