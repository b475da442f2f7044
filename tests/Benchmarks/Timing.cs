using System.Diagnostics;

namespace Cdm.Benchmarks;

internal static class Timing
{
    /// <summary>The median seconds of each piece of work. They take turns, so that a busy spell touches them alike.</summary>
    public static async Task<double[]> MediansAsync(int rounds, params Func<Task>[] works)
    {
        var seconds = Array.ConvertAll(works, _ => new List<double>());
        for (var round = 0; round < rounds; round++)
        {
            foreach (var (work, times) in works.Zip(seconds))
            {
                var start = Stopwatch.GetTimestamp();
                await work();
                times.Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
            }
        }

        return Array.ConvertAll(seconds, Median);
    }

    public static double Median(List<double> figures) => figures.Order().ElementAt(figures.Count / 2);

    /// <summary>The same within this process, after the runtime has had some seconds to compile the hot paths.</summary>
    public static async Task<double[]> WarmMediansAsync(int rounds, params Action[] works)
    {
        for (var start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalSeconds < 6;)
        {
            Array.ForEach(works, work => work());
        }

        return await MediansAsync(rounds, Array.ConvertAll<Action, Func<Task>>(works, work => () =>
        {
            work();
            return Task.CompletedTask;
        }));
    }

    /// <summary>How many calls finish in a second, with so many in flight.</summary>
    public static async Task<double> RateAsync(int inFlight, double seconds, Func<Task> call)
    {
        var start = Stopwatch.GetTimestamp();
        var calls = 0;
        await Task.WhenAll(Enumerable.Range(0, inFlight).Select(_ => Task.Run(async () =>
        {
            while (Stopwatch.GetElapsedTime(start).TotalSeconds < seconds)
            {
                await call();
                Interlocked.Increment(ref calls);
            }
        })));
        return calls / Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static void Report(FormattableString line) => Console.WriteLine(FormattableString.Invariant(line));
}
