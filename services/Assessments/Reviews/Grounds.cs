using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Cdm.Assessments.Reviews;

/// <summary>What a verifier had in view in accepting a reservation. An acceptance carries while this stays the same.</summary>
/// <param name="Digest">SHA-256 of what the reservation says, and of the values and the evidence that it is about.</param>
/// <param name="Documents">The SHA-256 of each of the version's evidence files.</param>
/// <param name="DailyStake">The tonnes at stake for each of the version's days.</param>
internal sealed record Grounds(string Digest, IReadOnlyList<string> Documents, double DailyStake)
{
    // What was worth little thought at 5 t may not be at 500 t. A season's swing stays below this.
    private const double MostGrowth = 2;

    /// <param name="version">With its trace.</param>
    public static Grounds Of(Reservation reservation, Assessment version, Submission submission)
    {
        // A reservation speaks for the findings of all its years.
        var findings = version.Findings.Where(finding => ReservationList.IdOf(finding) == reservation.Id)
            .Append(reservation.Finding).ToList();
        var subjects = findings.SelectMany(finding => finding.Facts.Select(fact => fact.Path).Append(finding.Subject))
            .Where(subject => subject.Length > 0).ToHashSet();
        string[] lines =
        [
            $"basis: {version.Project.Basis}",
            $"edition: {version.Edition}",
            .. findings.Select(finding => finding.Message),
            .. FactsOf(subjects, version.Project),
            .. EvidenceOf(subjects, version.Project),
            .. ReadingsOf(subjects, version.Trace),
        ];
        var days = version.Period is null ? 1 : Interval.Of(version.Period).Days;
        return new Grounds(
            HashOf(JsonSerializer.Serialize(lines.Distinct().Order(StringComparer.Ordinal))),
            [.. submission.Files.Where(file => file.Role == FileRole.Evidence).Select(file => file.Sha256)],
            reservation.Finding.StakeTco2E / days);
    }

    public static string HashOf(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    /// <summary>A document may be added, but none that the verifier had may be changed or taken away.</summary>
    public bool CarryTo(Grounds later) =>
        later.Digest == Digest && Documents.All(later.Documents.Contains) && later.DailyStake <= MostGrowth * DailyStake;

    // The subject of a replaced default is its symbol. The period's days are in the message, where they matter.
    private static IEnumerable<string> FactsOf(HashSet<string> subjects, Project project) =>
        from fact in StatedFields.Of(new Project(project) { Period = null })
        where subjects.Any(subject => IsWithin(fact.Path, subject) || IsWithin(fact.Path, $"overrides.{subject}"))
        select $"{fact.Path}: {fact}";

    // An entry covers all under its path, so those above a subject bear on it as well as those below.
    private static IEnumerable<string> EvidenceOf(HashSet<string> subjects, Project project) =>
        from entry in project.Evidence
        where subjects.Any(subject => IsWithin(entry.Key, subject) || IsWithin(subject, entry.Key))
        select $"evidence.{entry.Key}: {entry.Value}";

    private static IEnumerable<string> ReadingsOf(HashSet<string> subjects, Trace? trace) =>
        from node in trace?.Nodes ?? []
        where node.Origin?.Kind == OriginKind.Reading && subjects.Contains(node.Origin.Name)
        select FormattableString.Invariant($"{node.Origin.Name} {node.Period}: {node.Value:G12}");

    private static bool IsWithin(string path, string above) =>
        path.StartsWith(above, StringComparison.Ordinal) && (path.Length == above.Length || path[above.Length] is '.' or '[');
}
