namespace Cdm.Calculation.Checks;

internal sealed class GwpFitsTheScheme() : Check<Year>(
    "GWP_WRONG_FOR_DATE", Consequence.Warning, new Clause("Each scheme's rules", "global warming potentials"),
    "The project asks for no other warming potential than its scheme has")
{
    public override Topic Topic => Topic.Calculation;

    protected override IEnumerable<Remark> Examine(Year y, Year subject)
    {
        if (y.Facts.Value is not { Scheme: not Scheme.Unspecified } project)
        {
            yield break;
        }

        var own = y.Gwp.Methane;
        if (project.Overrides.GetValueOrDefault(own.Symbol)?.Value is { HasValue: true } stated && stated.Value != own.Value)
        {
            yield return Say(
                $"The project overrides methane's potential with {stated.Value}, where its scheme has {own.Value} for these dates. The override is used.")
                .Under(own.Clause);
        }
        else if (Gwp.Of(project.Gwp) is { } named && named.Methane.Value != own.Value)
        {
            yield return Say(
                $"The project names a set with {named.Methane.Value} for methane, where its scheme has {own.Value} for these dates. The scheme's value is used.")
                .Under(own.Clause);
        }
    }
}
