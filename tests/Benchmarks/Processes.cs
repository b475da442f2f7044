using System.Diagnostics;

namespace Cdm.Benchmarks;

internal static class Processes
{
    /// <summary>Runs the program that CDM_PROGRAM names, such as the installed tool, or else the one built beside us.</summary>
    public static Task<double> CdmAsync(params string[] arguments) =>
        Environment.GetEnvironmentVariable("CDM_PROGRAM") is { } installed
            ? RunAsync(installed, arguments)
            : RunAsync("dotnet", [Path.Combine(AppContext.BaseDirectory, "cdm.dll"), .. arguments]);

    /// <summary>Runs a program to a successful end, and gives the most memory that it was seen to hold, in MB.</summary>
    public static async Task<double> RunAsync(string program, IEnumerable<string> arguments)
    {
        using var process = Start(new ProcessStartInfo(program, arguments) { RedirectStandardError = true });
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var peak = 0L;
        while (!await Task.Run(() => process.WaitForExit(TimeSpan.FromMilliseconds(50))))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        return process.ExitCode == 0
            ? peak / 1e6
            : throw new InvalidOperationException($"{program} failed: {await errors}{await output}");
    }

    public static Process Start(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        return Process.Start(start) ?? throw new InvalidOperationException($"{start.FileName} did not start.");
    }

    public static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended between two looks.
            return 0;
        }
    }
}
