using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using static System.FormattableString;

namespace Cdm.Assessments.Sites;

/// <summary>
/// The keys by which an index finds near copies. A mark is a hash of three neighbouring readings, each rounded to a step of 2%.
/// One such reading is common to many sites, and three are rare. A copy keeps every mark whose three readings it has kept.
/// Marks are stored, so a change here needs a migration that empties the index.
/// </summary>
internal static class ReadingMarks
{
    private const double Step = 0.02;

    // Days are many, so only one of their marks in four is used. Which ones depends on the mark alone, so a copy uses the same.
    private const int DailyMarksPerUsed = 4;

    /// <summary>The marks to store.</summary>
    public static HashSet<long> Of(ReadingsSummary readings) => Of(readings, leeway: 0);

    /// <summary>The marks to look for. A reading near the edge of its step may have been stored in the next.</summary>
    public static HashSet<long> Near(ReadingsSummary readings) => Of(readings, NearCopies.Tolerance);

    private static HashSet<long> Of(ReadingsSummary readings, double leeway) =>
    [
        .. Of(readings.Months, "MM", leeway),
        .. Of(readings.Surroundings, "MM", leeway),
        .. Of(readings.Days, "MM-dd", leeway).Where(mark => mark % DailyMarksPerUsed == 0),
    ];

    private static IEnumerable<long> Of(List<Reading> readings, string dateWithoutYear, double leeway)
    {
        var byRow = readings.ConvertAll(reading => HashesOf(reading, dateWithoutYear, leeway));
        var byColumn = byRow.Index().OrderBy(cell => readings[cell.Index].Parameter).Select(cell => cell.Item).ToList();

        // If over half of the readings are kept, then so are three of some four in a row.
        return Triples(byRow, 1, 2).Concat(Triples(byRow, 1, 3)).Concat(Triples(byRow, 2, 3)).Concat(Triples(byColumn, 1, 2));
    }

    /// <summary>Joins each reading to the two that lie so many places after it.</summary>
    private static IEnumerable<long> Triples(List<long[]> hashes, int second, int third) =>
        from first in Enumerable.Range(0, Math.Max(0, hashes.Count - third))
        from a in hashes[first]
        from b in hashes[first + second]
        from c in hashes[first + third]
        select unchecked(a + b + c);

    private static long[] HashesOf(Reading reading, string dateWithoutYear, double leeway)
    {
        var date = reading.Day.ToString(dateWithoutYear, CultureInfo.InvariantCulture);
        var size = Math.Log(Math.Abs(reading.Value));
        long[] steps = [(long)Math.Round((size - leeway) / Step), (long)Math.Round((size + leeway) / Step)];
        return [.. steps.Distinct().Select(step => HashOf(Invariant($"{date} {reading.Parameter} {step}")))];
    }

    private static long HashOf(string text) =>
        BinaryPrimitives.ReadInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
