using Cdm.Rules.Investment;

namespace Cdm.Rules.Additionality;

internal sealed record Hindered(Judgement Test) : Route(Test);

internal sealed class BarriersStep : Step<Unattractive, Hindered>
{
    public override string Code => "ADDITIONALITY_BARRIERS";
    public override string Title => "Barriers prevent the project, and credits overcome them";
    public override string Clause => "TOOL01, step 3; TOOL02, step 2";
    public override Topic Topic => Topic.Additionality;

    protected override Hindered Conclude(Unattractive investment)
    {
        var rivals = investment.Rivals;
        if (rivals is not { Project: { } project, Others.Count: > 0 })
        {
            return new(rivals.Halt);
        }

        var prevented = project.Parts.Where(part => part.Barriers.Count > 0).ToList();
        return new(All(
            All(prevented.Select(part => part.IsPrevented())),
            All(prevented.SelectMany(part => part.Barriers).Select(barrier => barrier.OvercomeByCredits.IsTrue()))
                .Saying(met: $"Credits overcome each barrier.", notMet: $"Credits do not overcome every barrier."),
            LeaveTheBaselineOpen(rivals),
                NeedsCredits(investment))
            .UndoneBy($"It would fail if credits left a barrier standing, or if barriers prevented every alternative.")
            .OnlyIf(prevented.Count > 0, $"The project does not take this route."));
    }

    // Either route is enough, but a project that pays without credits has a strong reason to overcome its barriers.
    private static Judgement NeedsCredits(Unattractive investment) => investment.Test.IsNotMet
        ? Met($"The project's own figures make it attractive without credits, so its case rests on the barriers alone.")
            .AsReservation()
        : NoDoubt;

    private static Judgement LeaveTheBaselineOpen(Rivals rivals)
    {
        if (rivals.Open.Count == 0)
        {
            return NotMet($"Barriers prevent every alternative to the project.");
        }

        return rivals.Baselines.Count > 0
            ? Met($"No barrier prevents: {Scenario.Names(rivals.Open)}.")
            : rivals.NotTheBaseline($"None of the alternatives that remain is the baseline.");
    }
}
