namespace Cdm.Calculation.Tools;

internal sealed class DefaultFractionIsForSmallScale() : Check<GasFlow>(
    "DEFAULT_FRACTION_NOT_ALLOWED", Consequence.Refused, Tool08Defaults.DefaultFraction.Clause,
    "Only a small-scale project takes the default share of methane")
{
    protected override IEnumerable<Remark> Examine(Year y, GasFlow flow)
    {
        var takesDefault = flow.Gas.Metering.DefaultMethaneFraction;
        if (takesDefault.Value == true && !y.IsSmallScale)
        {
            yield return Refuse(takesDefault.Path, "Only a small-scale project may take the default.");
        }
    }
}

/// <summary>Meters correct to 0 degC, or to 15 degC or more. "2 degC" for 20 would make each volume hold 7% more.</summary>
internal sealed class ReferenceStateIsAStandardOne() : Check<Tool08>(
    "GAS_REFERENCE_UNUSUAL", Consequence.Reservation, Tool08.Text.At("option A"),
    "Gas volumes are given at a temperature that meters correct to")
{
    private const double ColdestButZero = 10;
    private const double RoomTemperature = 20;

    protected override IEnumerable<Remark> Examine(Year y, Tool08 gas)
    {
        var stated = y.Facts.GasReference.Temperature;
        if (y.InputOf(stated) is { Value: > 0 and < ColdestButZero } input)
        {
            yield return Say($"Gas volumes are said to be at {stated.ToString()}, which is no standard state.")
                .About(stated.Path)
                .Remedied($"Check its decimal point and its unit.")
                .Staking(input, RoomTemperature)
                .UnlessNothingRestsOnIt();
        }
    }
}

internal sealed class GasDeclaredDryIsDry() : Check<MeteringOption>(
    "GAS_NOT_DRY", Consequence.Adjusted, Tool08.Text.At("option A"), "Biogas that is declared dry is neither moist nor hot")
{
    protected override IEnumerable<Remark> Examine(Year y, MeteringOption option)
    {
        if (option.IsWronglyDeclaredDry)
        {
            yield return Say($"In {y.Time} the biogas is declared dry, but is too moist or too hot for that. It is taken as wet.")
                .About(option.Gas.Qualifier);
        }
    }
}

internal sealed class GasSharesFitTheWhole() : Check<GasFlow>(
    "GAS_SHARES_ABOVE_WHOLE", Consequence.Refused, Tool08.Text.At("options D to F"),
    "Methane and carbon dioxide add up to no more than the whole gas")
{
    // Each of the two shares may have been rounded up.
    private static readonly Term Whole = Term.Constant(100.5, "%");

    protected override IEnumerable<Remark> Examine(Year y, GasFlow flow)
    {
        var step = flow.Steps.Find(gas => gas.CarbonDioxideShare is { } other && (gas.Share + other).Exceeds(Whole));
        if (step is not null)
        {
            yield return Refuse("readings", $"In {step.Time}, methane_fraction and co2_fraction add up to more than 100%.");
        }
    }
}

/// <summary>The test of a dry gas is unconfirmed, so its lack is no more than a reservation.</summary>
internal sealed class GasDeclaredDryIsShownDry() : Check<MeteringOption>(
    "GAS_DRYNESS_NOT_SHOWN", Consequence.Reservation, Tool08.Text.At("option A"),
    "Biogas that is declared dry is shown to be so, by readings or a document")
{
    // What the test lets pass: 0.05 kg of water in a normal cubic metre is 6% of the wet gas.
    private const double DryShare = 0.94;

    protected override IEnumerable<Remark> Examine(Year y, MeteringOption option)
    {
        var gas = option.Gas;
        var declared = gas.Metering.Option;
        if (y.IsEstimate || declared.Value is not (GasFlowOption.DryVolume or GasFlowOption.DryMass))
        {
            yield break;
        }

        var isRead = gas.IsRead(Tool08Parameters.Moisture) || gas.IsRead(Tool08Parameters.Temperature);
        if (!isRead && !References.IsGiven(declared.Evidence))
        {
            yield return Say($"The biogas is declared dry, and nothing shows that it is.")
                .About(declared.Path)
                .Remedied($"Give readings of gas_moisture or gas_temperature, or name the document under evidence.")
                .Staking(stakes => IfWet(stakes, gas))
                .UnlessNothingRestsOnIt();
        }
    }

    private static double? IfWet(Stakes stakes, Tool08 gas)
    {
        var names = gas.ChannelsOf(Tool08.MethaneFraction).Select(channel => channel.Name);
        var shares = names.Append(Tool08Defaults.DefaultFraction.Symbol).SelectMany(stakes.InputsNamed);
        return stakes.IfCorrected([.. shares.Select(share => new Correction(share, share.Number * DryShare))]);
    }
}

internal sealed class GasByMassHasItsCarbonDioxideRead() : Check(
    "GAS_REST_TAKEN_AS_NITROGEN", Consequence.Reservation, Tool08.Text.At("options D to F"),
    "Biogas that is metered by mass has its carbon dioxide read")
{
    public override IEnumerable<Remark> Examine(Account account) =>
        from worked in account.Sheet.SubjectsOf<GasFlow>()
        let flow = worked.Subject
        where flow.Gas.IsByMass && flow.Steps.Exists(step => step.CarbonDioxideShare is null)
        group flow by flow.Gas.Qualifier into flows
        select Say($"All but the methane is taken as nitrogen, as the tool allows. If it is CO2, the methane is overstated.")
            .About(flows.Key)
            .Under(flows.First().Gas.Option.Clause)
            .Remedied($"Add readings of co2_fraction.")
            .Staking(stakes => stakes.IfCorrected([.. flows.SelectMany(flow => flow.Steps).SelectMany(WithCarbonDioxide)]));

    private static IEnumerable<Correction> WithCarbonDioxide(GasStep step)
    {
        if (step.MolarMass is { Unit: { } unit } taken)
        {
            var molarMass = step.Share * IdealGas.Methane + (1 - step.Share) * IdealGas.CarbonDioxide;
            yield return new Correction(taken, molarMass.In(unit).Number);
        }
    }
}

/// <summary>A winter's night can be that cold at the meter, and a whole log hardly. Cold gas counts as denser.</summary>
internal sealed class GasIsNotColdThroughout() : Check(
    RangeRemarks.Code, Consequence.Reservation, Tool08Parameters.Temperature.Clause,
    "The biogas is not near freezing throughout")
{
    private static readonly Ranges OfTheMean = TypicalRanges.Estimated(possible: (-40, 150), usual: (8, 75));

    public override IEnumerable<Remark> Examine(Account account) =>
        from log in account.Sheet.Data.Logbook.Logs
        where log.Channel.Parameter == Tool08Parameters.Temperature && log.Mean < OfTheMean.Usual.Least
        let remark = RangeRemarks.On(log.Name, Phrases.Of($"The mean of {log.Name}"), log.Mean, "degC", OfTheMean)
        where remark is not null
        select remark.Staking(stakes => RangeRemarks.StakeOf(OfTheMean, move => stakes.IfReadingsChanged(log, move)))
            .UnlessNothingRestsOnIt();
}
