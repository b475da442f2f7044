using Cdm.Cli.Assessing;
using nietras.SeparatedValues;
using static Cdm.Benchmarks.Timing;

namespace Cdm.Benchmarks;

/// <summary>The whole assessment of a year of minute flare readings, beside Sep turning that file's cells into values.</summary>
internal static class BesideParsing
{
    public static async Task RunAsync()
    {
        using var scratch = new ScratchFolder();
        var run = new ProjectRun(Workloads.FlareLog(scratch.Root, secondsApart: 60), [], [], new CalculationOptions());
        if (run.AssessDirectly().Verdict != Verdict.Eligible)
        {
            throw new InvalidOperationException("The flare's project should be eligible.");
        }

        var seconds = await WarmMediansAsync(9, () => run.AssessDirectly(), () => Parse(scratch.PathOf("flare.csv")));
        Report(
            $"flare: ours {seconds[0] * 1000:0} ms, parsing {seconds[1] * 1000:0} ms: {seconds[0] / seconds[1]:0.0} times as long (target: 3)");
    }

    private static double Parse(string path)
    {
        var sum = 0.0;
        using var reader = Sep.Reader().FromFile(path);
        foreach (var row in reader)
        {
            sum += row[0].Parse<DateTime>().Minute;
            for (var column = 1; column < row.ColCount; column++)
            {
                sum += row[column].Parse<double>();
            }
        }

        return sum;
    }
}
