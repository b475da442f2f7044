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

internal sealed class GasDeclaredDryIsDry() : Check<MeteringOption>(
    "GAS_NOT_DRY", Consequence.Adjusted, Tool08.Text.At("option A"), "Biogas that is declared dry is neither moist nor hot")
{
    protected override IEnumerable<Remark> Examine(Year y, MeteringOption option)
    {
        if (option.IsWronglyDeclaredDry)
        {
            yield return Say($"In {y.Time} the biogas is declared dry, but is too moist or too hot for that. It is taken as wet.")
                .About(option.Qualifier);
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

internal sealed class GasByMassHasItsCarbonDioxideRead() : Check<GasFlow>(
    "GAS_REST_TAKEN_AS_NITROGEN", Consequence.Warning, Tool08.Text.At("options D to F"),
    "Biogas that is metered by mass has its carbon dioxide read")
{
    protected override IEnumerable<Remark> Examine(Year y, GasFlow flow)
    {
        if (flow.Gas.IsByMass && flow.Steps.Exists(step => step.CarbonDioxideShare is null))
        {
            yield return Say(
                $"All but the methane is taken as nitrogen, as the tool allows. If it is CO2, the methane is overstated.")
                .About(flow.Gas.Qualifier)
                .Under(flow.Gas.Option.Clause)
                .Remedied($"Add readings of co2_fraction.");
        }
    }
}
