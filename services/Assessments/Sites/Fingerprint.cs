using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Cdm.Assessments.Sites;

/// <summary>
/// Recognises readings that come back under another project's name. It heeds each parameter's times and values, and not the
/// names of files, plants or meters, the order of rows and columns, the spelling of units, or the project's own claim.
/// </summary>
internal static class Fingerprint
{
    public const string Claim = "claimed_reduction";

    /// <summary>Empty if there are no readings.</summary>
    public static string Of(IEnumerable<Series> readings)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var parameters = readings.Where(series => series.Parameter != Claim).GroupBy(series => series.Parameter)
            .OrderBy(parameter => parameter.Key, StringComparer.Ordinal).ToList();
        foreach (var parameter in parameters)
        {
            var points = parameter.SelectMany(series => series.Runs).SelectMany(PointsOf).ToArray();
            Array.Sort(points);
            hash.AppendData(Encoding.UTF8.GetBytes(parameter.Key));
            hash.AppendData(MemoryMarshal.AsBytes(points.AsSpan()));
        }

        return parameters.Count == 0 ? "" : Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    private static IEnumerable<Point> PointsOf(Run run) =>
        RunClock.Of(run) is { } clock ? run.Values.Select((value, i) => new Point(clock[i].Start.Ticks, value)) : [];

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Point(long Ticks, double Value) : IComparable<Point>
    {
        public int CompareTo(Point other) => (Ticks, Value).CompareTo((other.Ticks, other.Value));
    }
}
