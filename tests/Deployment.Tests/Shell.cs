using System.Diagnostics;

namespace Cdm.Deployment.Tests;

/// <summary>Runs programs as an operator does.</summary>
internal static class Shell
{
    /// <summary>The collection of the tests that start servers, which take turns.</summary>
    public const string Servers = "Servers";

    public static CancellationToken Cancel => TestContext.Current.CancellationToken;

    /// <summary>A command that knows nothing of the <c>CDM_</c> variables of whoever runs the tests.</summary>
    public static ProcessStartInfo Command(string program, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Repository.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("CDM_", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(name);
        }

        return start;
    }

    /// <summary>One of the programs that are built beside the tests: <c>cdm</c>, or a service such as <c>Cdm.Rules</c>.</summary>
    public static ProcessStartInfo Built(string program, params IEnumerable<string> arguments) =>
        Command("dotnet", [Path.Combine(AppContext.BaseDirectory, $"{program}.dll"), .. arguments]);

    public static ProcessStartInfo With(this ProcessStartInfo start, params IEnumerable<(string Name, string Value)> variables)
    {
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    /// <summary>Times out, too, if the program has ended but something that it started still holds its output open.</summary>
    public static Task<ProgramRun> RunAsync(this ProcessStartInfo start) =>
        CdmProgram.RunAsync(start).WaitAsync(TimeSpan.FromMinutes(4), Cancel);

    /// <summary>The output of a program that must succeed.</summary>
    public static async Task<string> OutputAsync(this ProcessStartInfo start)
    {
        var run = await start.RunAsync();
        Assert.True(run.Status == 0, $"{start.FileName} {string.Join(' ', start.ArgumentList)} failed: {run.Errors}");
        return run.Output;
    }

    /// <summary>Waits until nothing is in the way, and fails with what still is after some minutes.</summary>
    public static async Task UntilNoneAsync(Func<Task<IEnumerable<string>>> obstacles)
    {
        var waited = Stopwatch.StartNew();
        while ((await obstacles()).Take(20).ToList() is [_, ..] left)
        {
            Assert.True(waited.Elapsed < TimeSpan.FromMinutes(6), $"Still waiting for:\n{string.Join('\n', left)}");
            await Task.Delay(500, Cancel);
        }
    }

    public static string[] Lines(this string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
}
