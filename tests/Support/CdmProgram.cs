using System.Diagnostics;

namespace Cdm.Support;

/// <summary>What a program printed, and how it ended.</summary>
public sealed record ProgramRun(int Status, string Output, string Errors);

/// <summary>
/// Runs <c>cdm</c> as a user does. The test project must reference services/Cli, which puts it beside the tests.
/// </summary>
public static class CdmProgram
{
    private static readonly TimeSpan RunTimeout = TimeSpan.FromMinutes(3);

    public static ProcessStartInfo StartInfo(params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "cdm.dll"), .. arguments])
        {
            WorkingDirectory = Repository.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in start.Environment.Keys.Where(name => name is "CDM_SERVER" or "CDM_TOKEN").ToList())
        {
            start.Environment.Remove(name);
        }

        return start;
    }

    public static Task<ProgramRun> RunAsync(params IEnumerable<string> arguments) => RunAsync(StartInfo(arguments));

    public static async Task<ProgramRun> RunAsync(ProcessStartInfo start)
    {
        using var process = Process.Start(start) ?? throw new InvalidOperationException($"{start.FileName} did not start.");
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        try
        {
            await process.WaitForExitAsync().WaitAsync(RunTimeout);
        }
        catch (TimeoutException)
        {
            process.Kill(entireProcessTree: true);
            throw;
        }

        return new ProgramRun(process.ExitCode, await output, await errors);
    }
}
