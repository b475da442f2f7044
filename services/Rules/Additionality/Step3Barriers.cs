using Cdm.Rules.Investment;

namespace Cdm.Rules.Additionality;

internal sealed record Hindered(Judgement Test) : Route(Test);

internal sealed class BarriersStep : Step<Rivals, Hindered>
{
    public override string Code => "ADDITIONALITY_BARRIERS";
    public override string Title => "Barriers prevent the project, and credits overcome them";
    public override string Clause => "TOOL01, step 3; TOOL02, step 2";
    public override Topic Topic => Topic.Additionality;

    protected override Hindered Conclude(Rivals rivals)
    {
        if (rivals is not { Project: { } project, Others.Count: > 0 })
        {
            return new(rivals.Halt);
        }

        var prevented = project.Parts.Where(part => part.Barriers.Count > 0).ToList();
        var open = rivals.Open;
        return new(All(
            All(prevented.Select(part => part.IsPrevented())),
            All(prevented.SelectMany(part => part.Barriers).Select(barrier => barrier.OvercomeByCredits.IsTrue()))
                .Saying(met: $"Credits overcome each barrier.", notMet: $"Credits do not overcome every barrier."),
            open.Count > 0
                ? Met($"No barrier prevents: {Scenario.Names(open)}.")
                : NotMet($"Barriers prevent every alternative to the project."))
            .UndoneBy($"It would fail if credits left a barrier standing, or if barriers prevented every alternative.")
            .OnlyIf(prevented.Count > 0, $"The project does not take this route."));
    }
}
