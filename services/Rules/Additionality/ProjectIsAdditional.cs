namespace Cdm.Rules.Additionality;

internal sealed class ProjectIsAdditional : Condition<Pioneering, Listed, Uncommon, Indicators>
{
    public override string Code => "ADDITIONALITY_SHOWN";
    public override string Title => "The project is additional";
    public override string Clause => "TOOL01 and TOOL02";
    public override Topic Topic => Topic.Additionality;

    protected override Judgement Judge(Pioneering first, Listed listed, Uncommon uncommon, Indicators indicators)
    {
        var shown = Any(
            first.Test.Saying($"The project is additional, as the first of its kind."),
            listed.Test.Saying($"The project is additional, by the positive list."),
            uncommon.Analysis);
        if (shown.Outcome != Outcome.DoesNotApply)
        {
            return shown.IsMet ? shown with { Facts = [], IsWarning = false } : shown;
        }

        var validation = uncommon.Case.Validation;
        var judgement = !string.IsNullOrWhiteSpace(validation.Value)
            ? Met($"The project cites its validation in place of this analysis, which was not repeated ({validation.Value}).")
            : indicators.Calculation.SmallScale ? NotAssessed()
            : Missing(uncommon.Case);
        return judgement.IsMet
            ? judgement.Citing(validation).AsWarning()
                .ChangedBy($"Give the facts under \"additionality\" to have the analysis repeated.")
            : judgement.ChangedBy($"Give the facts under \"additionality\", or cite a report in {validation.Path}.");
    }

    // The small-scale texts leave additionality to guidelines of their own, so its absence here bars nothing.
    private static Judgement NotAssessed() => new Judgement(Outcome.Unspecified).AsWarning()
        .Noting($"Additionality was not assessed, since the project gives no case for it. The verdict does not cover it.");
}
