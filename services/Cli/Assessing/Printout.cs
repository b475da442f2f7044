using Cdm.Cli.Terminal;
using Google.Protobuf;

namespace Cdm.Cli.Assessing;

/// <summary>What <c>cdm assess</c> prints: a line of JSON for each project, one project's summary, or a table of many.</summary>
internal sealed class Printout(int projects, bool json, bool withTrace, Language language)
{
    private readonly ProgressLine _progress = new(projects);

    public PortfolioTable Table { get; } = new();

    /// <summary>The worst exit status so far.</summary>
    public int Status { get; private set; } = ExitStatus.Success;

    public void Add(ProjectOutcome outcome)
    {
        var (_, assessment, fault) = outcome;
        Table.Add(outcome);
        if (fault is not null || json)
        {
            _progress.Clear();
        }

        var status = fault is null ? ExitStatus.Of(assessment.Verdict) : Runner.Report(fault, Console.Error, language);
        Status = Math.Max(Status, status);
        if (json && (fault is null || projects > 1))
        {
            assessment.Trace = withTrace ? assessment.Trace : null;
            Console.WriteLine(JsonFormatter.Default.Format(assessment));
        }
        else if (!json && fault is null && projects == 1)
        {
            Summary.Print(Screen.Open(), assessment);
        }

        _progress.Advance();
    }

    public void Finish()
    {
        _progress.Clear();
        if (!json && projects > 1)
        {
            Table.Print(Console.Out);
        }
    }
}
