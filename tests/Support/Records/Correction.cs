namespace Cdm.Support.Records;

/// <summary>A result that a release got wrong: a row of tests/Cases/corrections.tsv.</summary>
/// <param name="Release">The version that gave the wrong result.</param>
/// <param name="Figure">The case, and the result's path in its assessment.</param>
/// <param name="Was">What the release gave.</param>
/// <param name="Is">The right value.</param>
/// <param name="Reason">Why the release was wrong, with the clause.</param>
public sealed record Correction(string Release, Figure Figure, string Was, string Is, string Reason)
{
    /// <summary>The corrections of one release's results.</summary>
    public static IReadOnlyList<Correction> Of(string release)
    {
        var rows = File.ReadLines(Repository.PathOf("tests", "Cases", "corrections.tsv")).Skip(1);
        return [.. rows.Select(Parse).Where(correction => correction.Release == release)];
    }

    /// <exception cref="FormatException">A column is missing or empty, or there is no such release.</exception>
    public static Correction Parse(string row)
    {
        var cells = row.Split('\t');
        if (cells.Length != 6 || cells.Any(string.IsNullOrWhiteSpace))
        {
            throw new FormatException($"Expected a release, a case, a figure, two values and a reason, between tabs: {row}");
        }

        if (!Directory.Exists(Repository.PathOf("tests", "Deployment.Tests", "Releases", cells[0])))
        {
            throw new FormatException($"There is no release {cells[0]}: {row}");
        }

        return new Correction(cells[0], new Figure(cells[1], cells[2]), cells[3], cells[4], cells[5]);
    }
}
