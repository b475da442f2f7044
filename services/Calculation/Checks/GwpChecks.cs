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

internal sealed class NamedGwpIsNoHigher() : Check(
    "GWP_WITHOUT_SCHEME", Consequence.Reservation, new Clause("Each methodology", "global warming potentials"),
    "A warming potential that earns more than the edition's own is one that the project's scheme gives")
{
    public override Topic Topic => Topic.Calculation;

    public override IEnumerable<Remark> Examine(Account account)
    {
        var sheet = account.Sheet;
        if (sheet.Project.Scheme != Scheme.Unspecified || Gwp.Of(sheet.Project.Gwp) is not { } named)
        {
            yield break;
        }

        var own = sheet.Edition.PrintedGwp;
        var message = Say(
            $"The project names a set with {named.Methane.Value} for methane and {named.NitrousOxide.Value} for nitrous oxide, where its edition has {own.Methane} and {own.NitrousOxide}. It names no scheme that gives them.");
        yield return message.About("gwp").Remedied($"Name the scheme that issues the credits, under scheme.")
            .Staking(stakes => stakes.IfCorrected(
            [
                .. AsPrinted(stakes, named.Methane, own.Methane),
                .. AsPrinted(stakes, named.NitrousOxide, own.NitrousOxide),
            ]))
            .UnlessNothingRestsOnIt();
    }

    // An override of a potential has a finding of its own.
    private static IEnumerable<Correction> AsPrinted(Stakes stakes, Default named, double printed) =>
        from input in stakes.InputsNamed(named.Symbol)
        where input.Provenance?.Kind == OriginKind.Default
        select new Correction(input, printed);
}
