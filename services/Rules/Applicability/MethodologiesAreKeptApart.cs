namespace Cdm.Rules.Applicability;

/// <summary>A project that applies several methodologies. Only then is the condition below judged.</summary>
internal sealed record CombinedProject(Fact<Project> Facts);

/// <summary>The calculation sees a meter that earns twice. It cannot see one stream that is given under two meters.</summary>
internal sealed class MethodologiesAreKeptApart : Condition<CombinedProject>
{
    public override string Code => "METHODOLOGIES_KEPT_APART";
    public override string Title => "Combined methodologies claim different emissions";
    public override string Clause => "CDM practice, combined methodologies";

    protected override Judgement Judge(CombinedProject project)
    {
        var separation = project.Facts.KeptApart;
        var isExplained = separation.IsNamed();
        return isExplained.IsMet
            ? Met($"The project says how its methodologies are kept apart: {separation.Value}").Citing(separation).AsReservation()
            : isExplained;
    }
}
