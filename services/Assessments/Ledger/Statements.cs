using Cdm.Assessments.Reviews;
using static System.FormattableString;

namespace Cdm.Assessments.Ledger;

/// <summary>Writes an assessment's result into a statement, and holds a result against one.</summary>
internal static class Statements
{
    // Exp and Log may differ in their last bits between machines. Whole tonnes must be the same.
    private const double Tolerance = 1e-9;

    public static IssuanceStatement Of(
        string registry, LedgerEntry entry, Review version, Assessment assessment, Submission submission) => new()
        {
            Registry = registry,
            Entry = entry.Name,
            Assessment = entry.Assessment,
            ProjectId = entry.ProjectId,
            Organisation = entry.Organisation,
            Methodology = assessment.Methodology,
            Edition = assessment.Edition,
            EngineVersion = assessment.EngineVersion,
            InputsHash = assessment.InputsHash,
            Period = entry.Period,
            Verdict = assessment.Verdict,
            Years = { assessment.Years.Select(TotalsOf) },
            IssuedTco2E = entry.Tco2E,
            Blocks = { entry.Blocks },
            Files = { Versions.FilesOf(submission) },
            Recommendation = version.Recommendation,
            Approval = entry.Act,
            Reservations = { version.Reservations.Select(Acceptances.ForTheRecord) },
            Registration = version.Registration,
            Change = version.Change,
        };

    /// <summary>Each way in which a result differs from the one that was signed.</summary>
    public static IEnumerable<string> Differences(IssuanceStatement signed, Assessment result)
    {
        List<(string What, object? Signed, object? Found)> facts =
        [
            ("project", signed.ProjectId, result.Project?.Id),
            ("edition", signed.Edition, result.Edition),
            ("period", DaysOf(signed.Period), DaysOf(result.Period)),
            ("verdict", signed.Verdict.ToString(), result.Verdict.ToString()),
            ("number of crediting years", signed.Years.Count, result.Years.Count),
        ];

        // A registration issues nothing.
        if (signed.Entry.Length > 0)
        {
            facts.Add(("total", signed.IssuedTco2E, result.IssuableTco2E));
            facts.Add(("split by vintage", Split(signed.Blocks), Split(Serials.Issue(result.Vintages, 0))));
        }

        var figures = signed.Years.Zip(result.Years).SelectMany(year => new (string What, double Signed, double Found)[]
        {
            ($"baseline of year {year.First.Number}", year.First.BaselineTco2E, year.Second.BaselineTco2E),
            ($"project total of year {year.First.Number}", year.First.ProjectTco2E, year.Second.ProjectTco2E),
            ($"leakage of year {year.First.Number}", year.First.LeakageTco2E, year.Second.LeakageTco2E),
            ($"reduction of year {year.First.Number}", year.First.ReductionTco2E, year.Second.ReductionTco2E),
        });
        return
        [
            .. facts.Where(one => !Equals(one.Signed, one.Found)).Select(one => Say(one.What, one.Signed, one.Found)),
            .. figures.Where(one => !IsNear(one.Signed, one.Found)).Select(one => Say(one.What, one.Signed, one.Found)),
        ];
    }

    /// <summary>The entry that a statement was signed for, as far as it tells.</summary>
    public static LedgerEntry EntryOf(IssuanceStatement statement) => new()
    {
        Name = statement.Entry,
        Kind = EntryKind.Issuance,
        Assessment = statement.Assessment,
        ProjectId = statement.ProjectId,
        Organisation = statement.Organisation,
        Period = statement.Period,
        Tco2E = statement.IssuedTco2E,
        Blocks = { statement.Blocks },
        Act = statement.Approval,
    };

    private static CreditingYear TotalsOf(CreditingYear year)
    {
        var totals = new CreditingYear(year) { Nodes = null };
        totals.Terms.Clear();
        return totals;
    }

    private static bool IsNear(double signed, double found) =>
        Math.Abs(signed - found) <= Tolerance * Math.Max(1, Math.Abs(signed));

    private static string Say(string what, object? signed, object? found) =>
        Invariant($"the {what} is {found:G12}, and {signed:G12} was signed");

    private static string DaysOf(Period? period) => period is null ? "absent" : Interval.Of(period).ToString();

    private static string Split(IEnumerable<SerialBlock> blocks) =>
        $"[{string.Join(", ", blocks.Select(block => $"{block.Vintage}: {block.Count}"))}]";
}
