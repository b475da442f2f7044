using Cdm.Calculation;
using Cdm.Intake;
using static Cdm.Benchmarks.Timing;

namespace Cdm.Benchmarks;

/// <summary>Ten times the rows, the years and the projects, beside the usual size.</summary>
internal static class Growth
{
    public static async Task RunAsync()
    {
        using var scratch = new ScratchFolder();
        await CompareAsync("rows (525,600)",
            Workloads.FlareLog(scratch.PathOf("minutes"), 60), Workloads.FlareLog(scratch.PathOf("seconds"), 6));
        await CompareAsync("projects (2,000)",
            Workloads.Portfolio(scratch.PathOf("some"), 2000), Workloads.Portfolio(scratch.PathOf("many"), 20_000));

        // Within this process, since starting the program would hide any growth here.
        var (two, twenty) = (Workloads.Years(scratch.PathOf("two"), 2), Workloads.Years(scratch.PathOf("twenty"), 20));
        var seconds = await WarmMediansAsync(51, () => Calculate(two), () => Calculate(twenty));
        Report(
            $"ten times the years (2): {seconds[0] * 1000:0.0} ms, then {seconds[1] * 1000:0.0} ms: {seconds[1] / seconds[0]:0.0} times (target: 12)");

        static void Calculate(string path) => Calculator.Calculate(DossierReader.Read(path, Calculator.MethodologyOf));
    }

    private static async Task CompareAsync(string what, string usual, string larger)
    {
        var megabytes = 0.0;
        var seconds = await MediansAsync(
            1, () => Processes.CdmAsync("assess", usual), async () => megabytes = await Processes.CdmAsync("assess", larger));
        Report(
            $"ten times the {what}: {seconds[0]:0.0} s, then {seconds[1]:0.0} s: {seconds[1] / seconds[0]:0.0} times (target: 12), in {megabytes:0} MB (reach: 500)");
    }
}
