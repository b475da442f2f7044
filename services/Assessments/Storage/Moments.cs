using Google.Protobuf.WellKnownTypes;

namespace Cdm.Assessments.Storage;

/// <summary>Times as both databases keep them: microseconds since 1970, in UTC.</summary>
internal static class Moments
{
    public static long Now => (DateTime.UtcNow - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMicrosecond;

    public static long FromNow(TimeSpan span) => Now + span.Ticks / TimeSpan.TicksPerMicrosecond;

    public static TimeSpan Since(long moment) => TimeSpan.FromMicroseconds(Now - moment);

    public static long Of(Timestamp time) => (time.ToDateTime() - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMicrosecond;

    public static Timestamp ToTimestamp(long moment) =>
        DateTime.UnixEpoch.AddTicks(moment * TimeSpan.TicksPerMicrosecond).ToTimestamp();
}
