namespace Cdm.Rules.Applicability;

/// <summary>The calculation sees a meter that earns twice. It cannot see one stream that is given under two meters.</summary>
internal sealed class MethodologiesAreKeptApart : Condition<Fact<Project>, Indicators>
{
    public override string Code => "METHODOLOGIES_KEPT_APART";
    public override string Title => "Combined methodologies claim different emissions";
    public override string Clause => "CDM practice, combined methodologies";

    protected override Judgement Judge(Fact<Project> project, Indicators indicators)
    {
        if (!indicators.IsCombined)
        {
            return DoesNotApply($"The project applies one methodology.");
        }

        var isExplained = project.Separation.IsNamed();
        return isExplained.IsMet
            ? Met($"The project says how its methodologies are kept apart: {project.Separation.Value}")
                .Citing(project.Separation)
                .AsReservation()
            : isExplained;
    }
}
