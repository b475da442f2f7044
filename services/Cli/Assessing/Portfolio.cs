using System.Runtime.CompilerServices;

namespace Cdm.Cli.Assessing;

/// <summary>What came of one project: an assessment, or the reason why there is none.</summary>
internal sealed record ProjectOutcome(string Path, Assessment Assessment, Exception? Fault);

/// <summary>Assesses many projects on all cores, and goes on past a bad one.</summary>
internal static class Portfolio
{
    private static readonly string[] ProjectFiles = ["project.yaml", "project.yml", "project.json"];

    /// <summary>A folder stands for every project file beneath it.</summary>
    public static List<string> Expand(IEnumerable<string> paths) =>
        [.. paths.SelectMany(path => Directory.Exists(path) ? FilesUnder(path) : [path])];

    /// <summary>The outcomes in the order of the paths. Only a few are held at once, however many there are.</summary>
    public static async IAsyncEnumerable<ProjectOutcome> RunAsync(
        IReadOnlyList<string> paths, Func<string, Task<Assessment>> assess, [EnumeratorCancellation] CancellationToken cancel)
    {
        Queue<Task<ProjectOutcome>> running = [];
        for (int started = 0, finished = 0; finished < paths.Count; finished++)
        {
            for (; started < paths.Count && running.Count < 4 * Environment.ProcessorCount; started++)
            {
                var path = paths[started];
                running.Enqueue(Task.Run(() => AttemptAsync(path, assess), cancel));
            }

            yield return await running.Dequeue().WaitAsync(cancel);
        }
    }

    private static List<string> FilesUnder(string folder) =>
        Directory.EnumerateFiles(folder, "project.*", SearchOption.AllDirectories)
            .Where(file => ProjectFiles.Contains(Path.GetFileName(file))).Order(StringComparer.Ordinal).ToList() is [_, ..] files
            ? files
            : throw new BadInputException(folder, "This folder holds no project.yaml or project.json.");

    private static async Task<ProjectOutcome> AttemptAsync(string path, Func<string, Task<Assessment>> assess)
    {
        try
        {
            return new ProjectOutcome(path, await assess(path), null);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            var failure = new Failure { Reason = fault.Message, Problems = { (fault as BadInputException)?.Problems ?? [] } };
            return new ProjectOutcome(path, new Assessment { State = AssessmentState.Failed, Failure = failure }, fault);
        }
    }
}
