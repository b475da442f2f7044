namespace Cdm.Vocabulary;

/// <summary>Makes one short list of what the tonnes rest on that a verifier has to weigh.</summary>
public static class Reservations
{
    /// <summary>One for each code and subject, with the largest stake first.</summary>
    /// <param name="reduction">The whole period's. It is at stake where a finding names no smaller amount.</param>
    public static IEnumerable<Finding> Among(IEnumerable<Finding> findings, double? reduction) => findings
        .Where(finding => finding.Reservation)
        .GroupBy(finding => (finding.Code, finding.Subject))
        .Select(years => Joined([.. years], reduction))
        .OrderByDescending(reservation => reservation.StakeTco2E);

    // Several years can have the same reservation. The weightiest speaks for them all.
    private static Finding Joined(List<Finding> years, double? reduction)
    {
        var joined = years.OrderByDescending(finding => finding.StakeTco2E).First().Clone();
        if (years.TrueForAll(finding => finding.HasStakeTco2E))
        {
            joined.StakeTco2E = years.Sum(finding => finding.StakeTco2E);
        }
        else if (reduction is { } whole)
        {
            joined.StakeTco2E = Math.Max(whole, 0);
        }

        if (joined.HasStakeTco2E && reduction is > 0 and var most)
        {
            joined.StakeTco2E = Math.Min(joined.StakeTco2E, most);
        }

        return joined;
    }
}
