namespace Cdm.Rules.Additionality;

internal sealed class ProjectIsAdditional : Condition<Pioneering, Listed, Uncommon, Indicators>
{
    public override string Code => "ADDITIONALITY_SHOWN";

    // The title also stands over a finding that nothing was assessed, so it asserts nothing.
    public override string Title => "The case for additionality";
    public override string Clause => "TOOL01 and TOOL02";
    public override Topic Topic => Topic.Additionality;

    protected override Judgement Judge(Pioneering first, Listed listed, Uncommon uncommon, Indicators indicators)
    {
        var shown = Any(
            first.Test.Saying($"The project is additional, as the first of its kind."),
            listed.Test.Saying(listed.Ground),
            uncommon.Analysis);
        if (shown.Outcome != Outcome.DoesNotApply)
        {
            // Each step has given its own facts and raised its own doubts.
            return shown.IsMet ? shown with { Facts = [], IsWarning = false, IsReservation = false } : shown;
        }

        var validation = uncommon.Case.Validation;
        if (References.IsGiven(validation.Value))
        {
            return Validations.StandsIn(validation, Phrases.Words("Additionality"))
                .ChangedBy($"Give the facts under \"additionality\" to have the analysis repeated.");
        }

        var lacking = validation.IsStated ? validation.IsNamed() : Missing(uncommon.Case);
        return (indicators.Calculation.SmallScale ? NotAssessed() : lacking)
            .ChangedBy($"Give the facts under \"additionality\", or cite a report in {validation.Path}.");
    }

    // The small-scale texts leave additionality to guidelines of their own, so its absence here bars nothing.
    private static Judgement NotAssessed() => new Judgement(Outcome.Unspecified).AsReservation()
        .Noting($"Additionality was not assessed, since the project gives no case for it. The verdict does not cover it.");
}
