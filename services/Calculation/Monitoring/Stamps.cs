namespace Cdm.Calculation.Monitoring;

/// <summary>Decides how long each time-stamped reading stands for: until the next one is due, and no longer.</summary>
internal static class Stamps
{
    // A run this long sets its own pace. A shorter one may be a few strays in a gap.
    private const int SteadyRun = 12;

    // A logger's clock wanders, so a reading that comes a little late leaves no gap.
    private const double Slack = 1.5;

    private static readonly TimeSpan Alone = TimeSpan.FromMinutes(1), Longest = TimeSpan.FromDays(1);

    /// <param name="stamped">In the order of their first stamps.</param>
    public static IEnumerable<Stretch> Timed(List<Stretch> stamped)
    {
        var usual = UsualStep(stamped);
        var parts = stamped.SelectMany(stretch => IsSteady(stretch) ? [stretch] : stretch.Singles()).OrderBy(FirstOf).ToList();
        for (var i = 0; i < parts.Count; i++)
        {
            var stretch = parts[i];
            var last = LastOf(stretch);
            var step = stretch.Count > 1 ? stretch.Clock.Step : usual;
            var next = parts.Skip(i + 1).Select(FirstOf).FirstOrDefault(start => start > FirstOf(stretch)) - last;
            if (next <= TimeSpan.Zero || next == step || next > step * Slack)
            {
                yield return stretch with { Dwell = step };
                continue;
            }

            if (stretch.Count > 1)
            {
                yield return stretch with { Count = stretch.Count - 1, Dwell = step };
            }

            yield return stretch with { First = stretch.First + stretch.Count - 1, Count = 1, Dwell = next };
        }

        bool IsSteady(Stretch stretch) =>
            stretch.Clock.Step == usual || (stretch.Count >= SteadyRun && stretch.Clock.Step <= Longest);
    }

    private static DateTime FirstOf(Stretch stretch) => stretch.Clock[stretch.First].Start;

    private static DateTime LastOf(Stretch stretch) => stretch.Clock[stretch.First + stretch.Count - 1].Start;

    private static TimeSpan UsualStep(List<Stretch> stamped)
    {
        var within = stamped.Select(stretch => (stretch.Clock.Step, Times: stretch.Count - 1));
        var between = stamped.Zip(stamped.Skip(1), (a, b) => (Step: FirstOf(b) - LastOf(a), Times: 1));
        var usual = within.Concat(between).Where(step => step.Step > TimeSpan.Zero && step.Times > 0)
            .GroupBy(step => step.Step, step => step.Times).OrderByDescending(group => group.Sum()).ThenBy(group => group.Key)
            .Select(group => group.Key).DefaultIfEmpty(Alone).First();
        return usual < Longest ? usual : Longest;
    }
}
