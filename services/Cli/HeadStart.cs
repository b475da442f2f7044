using Cdm.Cli.Terminal;

namespace Cdm.Cli;

/// <summary>Most of a short run goes in loading code, so a second core loads what an assessment is about to need.</summary>
internal static class HeadStart
{
    public static void Take(string[] args)
    {
        if (args is ["assess", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(() => Load(printsSummary: !args.Contains("--json"))) { IsBackground = true }.Start();
        }
    }

    private static void Load(bool printsSummary)
    {
        GC.KeepAlive(Project.Descriptor);
        if (printsSummary)
        {
            Summary.Print(Screen.Open(TextWriter.Null), new Assessment());
        }
    }
}
