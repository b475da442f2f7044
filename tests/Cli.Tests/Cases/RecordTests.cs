using System.Text.Json.Nodes;
using Cdm.Support.Records;

namespace Cdm.Cli.Tests.Cases;

/// <summary>Holds today's code to the results that are on record in tests/Cases.</summary>
public sealed class RecordTests(RecordedCases cases) : IClassFixture<RecordedCases>
{
    [Fact]
    public void The_figures_are_those_of_the_first_release_but_for_listed_corrections()
    {
        var recorded = RecordedFigures();
        var today = cases.Assessments.SelectMany(one => FiguresOf(one.Key, one.Value)).ToDictionary();

        // ReleaseTests holds an example's other corrections, of its verdict and its issuable tonnes.
        var corrections = Correction.Of(RecordedCases.Release)
            .Where(correction => !correction.Figure.IsOfAnExample || recorded.ContainsKey(correction.Figure));
        var faults = Recalculation.Faults(recorded, today, corrections).ToList();

        Assert.NotEmpty(recorded);
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public void The_verdicts_and_findings_are_those_on_record()
    {
        var recorded = File.ReadAllText(RecordedCases.PathOf("verdicts.txt")).ReplaceLineEndings("\n");
        var today = string.Join('\n', cases.Assessments.Select(one => VerdictOf(one.Key, one.Value)));

        if (today != recorded)
        {
            var received = RecordedCases.PathOf("verdicts.received.txt");
            File.WriteAllText(received, today);
            var changed = today.Split("\n\n").Except(recorded.Split("\n\n")).Select(block => block.Split('\n')[0]);
            Assert.Fail($"Compare {received} with verdicts.txt. These cases differ:\n{string.Join('\n', changed)}");
        }
    }

    private static Dictionary<Figure, string> RecordedFigures()
    {
        var table = File.ReadLines(RecordedCases.PathOf("figures.tsv")).Select(line => line.Split('\t')).ToList();
        var header = table[0];
        Dictionary<Figure, string> figures = [];
        foreach (var years in table.Skip(1).GroupBy(row => row[0]))
        {
            figures.Add(new Figure(years.Key, "years.length"), $"{years.Count()}");
            foreach (var (index, row) in years.Index())
            {
                for (var column = 1; column < header.Length; column++)
                {
                    figures.Add(new Figure(years.Key, $"years[{index}].{header[column]}"), row[column]);
                }
            }
        }

        return figures;
    }

    private static Dictionary<Figure, string> FiguresOf(string name, Assessment assessment)
    {
        var years = new Assessment { Years = { assessment.Years } };
        return Recalculation.FiguresOf(name, JsonNode.Parse(years.ToString())!);
    }

    private static string VerdictOf(string name, Assessment assessment)
    {
        var heading = assessment.Failure is null ? $"{assessment.Verdict}, {assessment.IssuableTco2E} t" : "Refused";
        var lines = assessment.Failure?.Problems.Select(problem => problem.Field) ?? assessment.Findings.Select(LineOf);
        return $"{name}: {heading}\n" + string.Concat(lines.Order(StringComparer.Ordinal).Select(line => $"  {line}\n"));
    }

    private static string LineOf(Finding finding)
    {
        var outcome = finding.Outcome == Outcome.Unspecified ? "-" : finding.Outcome.ToString();
        return $"{finding.Code} {finding.Severity} {outcome} {finding.Subject}".TrimEnd();
    }
}
