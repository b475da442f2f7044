namespace Cdm.Rules.Additionality;

/// <summary>
/// A step on one of the routes to additionality. Another route may succeed where it fails, so its own finding is then
/// a warning without an outcome, and <see cref="ProjectIsAdditional"/> alone bears on the verdict.
/// </summary>
/// <param name="Test">How the step really came out.</param>
internal abstract record Route(Judgement Test) : Deduction(Test.IsNotMet || Test.IsMissing ? Softened(Test) : Test)
{
    private static Judgement Softened(Judgement test)
    {
        var told = test.IsNotMet ? test.Noting($"This step does not show additionality.") : test;
        return told with { Outcome = Outcome.Unspecified, IsWarning = true, IsReservation = false };
    }
}
