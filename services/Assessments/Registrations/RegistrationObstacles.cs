using Cdm.Assessments.Reviews;
using static System.FormattableString;

namespace Cdm.Assessments.Registrations;

/// <summary>The rules that hold a version to what was fixed before it.</summary>
internal static class RegistrationObstacles
{
    // A refusal travels in trailers, which must stay short. The review lists every field in full.
    private const int MostNamed = 4, LongestText = 70;

    public static IEnumerable<Obstacle> ToRecommendation(Standing standing)
    {
        if (BeyondChange(standing) is [_, ..] obstacles)
        {
            return obstacles;
        }

        return standing.Conformity is { NeedsApprovedChange: true, Change: { Recommended: false } change }
            ? [Obstacles.Of("FIXED_FACTS_CHANGED", $"{Describe(change)} State them as they were fixed, "
                + "or have a verifier recommend the change and a reviewer approve it, each with --with-change.")]
            : [];
    }

    public static IEnumerable<Obstacle> ToApproval(Standing standing) =>
        standing is { ApprovesChange: false, Conformity: { NeedsApprovedChange: true, Change: { Recommended: true } change } }
            ? [Obstacles.Of("CHANGE_NOT_APPROVED", $"{Describe(change)} The reviewer must approve that too, with --with-change.")]
            : [];

    /// <summary>What not even an approved change can allow.</summary>
    private static List<Obstacle> BeyondChange(Standing standing)
    {
        List<Obstacle> obstacles = [];
        var project = standing.Project;
        var isCredited = project.CreditedThrough is not null;
        if (isCredited && standing.Version.Methodology != project.Methodology)
        {
            obstacles.Add(Obstacles.Of(
                "METHODOLOGY_CHANGED", $"The project is credited under {project.Methodology}, and must keep to it."));
        }

        if (isCredited && !project.CreditingPeriod.Equals(standing.Crediting)
            && !standing.Crediting.Renews(project.CreditingPeriod))
        {
            obstacles.Add(Obstacles.Of(
                "CREDITING_PERIOD_CHANGED", "The crediting period is neither the approved one, which starts on "
                + $"{Interval.DayOf(project.CreditingPeriod.Start):yyyy-MM-dd}, nor its renewal. State it as it was approved."));
        }

        if (standing is { Conformity: { IsRenewal: true, InForce: { } last }, Result: { } result }
            && result.Methodology == last.Methodology && Renewals.IsEarlier(result.Edition, than: last.Edition))
        {
            obstacles.Add(Obstacles.Of("EARLIER_EDITION", $"A renewal keeps {last.Edition}, or moves to a later edition."));
        }

        return obstacles;
    }

    private static string Describe(RegistrationChange change)
    {
        var weightiest = change.Facts.OrderByDescending(fact => Math.Abs(fact.EffectTco2E)).Take(MostNamed);
        var more = change.Facts.Count > MostNamed ? $"; and {change.Facts.Count - MostNamed} more" : "";
        var together = change.HasEffectTco2E
            ? $"In all, that changes the reduction by {Signed(change.EffectTco2E)}."
            : "The tonnes with all the fixed values could not be calculated.";
        var named = string.Join("; ", weightiest.Select(Describe));
        return $"Facts that {change.Registered} fixed have changed: {named}{more}. {together}";
    }

    private static string Describe(ChangedFact fact) =>
        $"{Short(fact.Path)} from {Short(fact.Registered)} to {Short(fact.Stated)}"
        + (fact.HasEffectTco2E ? $" ({Signed(fact.EffectTco2E)})" : "");

    private static string Short(string text) => text.Length == 0 ? "not stated" : Obstacles.Shorten(text, LongestText);

    private static string Signed(double tonnes) => Invariant($"{tonnes:+#,0;-#,0;0} t");
}
