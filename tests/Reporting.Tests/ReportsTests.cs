using Cdm.Reporting.Tests.Workbook;

namespace Cdm.Reporting.Tests;

public class ReportsTests
{
    [Fact]
    public void A_reduction_of_1234_56_issues_1234_in_the_page_the_chart_and_the_workbook()
    {
        var trace = new MadeUpTrace();
        var assessment = trace.Assessment(trace.Default("a", 1234.56));

        Assert.Contains("id=\"issuable\">1,234<", assessment.Html());
        Assert.Contains(">1,234</text>", Reports.Draw(assessment, Chart.Waterfall));
        Assert.Equal(1234, Spreadsheet.Of(assessment).Named("Issuable"));
    }

    [Fact]
    public void A_project_that_is_not_eligible_is_issued_nothing_whatever_its_trace_says()
    {
        var dossier = Assessed.DossierOf("pig-yunlin-standardized");
        dossier.Project.TwPigStandardized.DischargeCompliant = false;
        var assessment = Assessed.Of(dossier);

        Assert.Contains("id=\"issuable\">0<", assessment.Html());
        Assert.Contains("<h2>Not eligible</h2>", assessment.Html());
        Assert.Equal(0, Spreadsheet.Of(assessment).Named("Issuable"));
        Assert.True(Spreadsheet.Of(assessment).Named("Reduction") > 1000);
    }

    [Fact]
    public void A_missing_reading_is_named_and_its_figures_are_never_zero()
    {
        var dossier = Assessed.DossierOf("pig-yunlin-standardized");
        dossier.Readings.Remove(dossier.Readings.Single(series => series.Parameter == "head"));
        var assessment = Assessed.Of(dossier);

        Assert.Contains("There are no readings of head", assessment.Html());
        Assert.Contains("<dt>Emission reduction</dt><dd>? ", assessment.Html().ReplaceLineEndings("").Replace("  ", ""));
        Assert.Null(Spreadsheet.Of(assessment).Named("Reduction"));
        Assert.Null(Reports.Draw(assessment, Chart.Waterfall));
    }

    [Theory]
    [InlineData("palm-oil-recovery")]
    [InlineData("city-compost")]
    public void An_example_with_no_readings_and_no_facts_is_still_reported(string example)
    {
        var dossier = Assessed.DossierOf(example);
        dossier.Project.Period = Assessed.Example(example).Period;
        dossier.Readings.Clear();
        var withoutReadings = Assessed.Of(dossier);
        var facts = Project.Descriptor.FindFieldByNumber((int)dossier.Project.MethodologyCase);
        facts.Accessor.SetValue(dossier.Project, facts.MessageType.Parser.ParseFrom([]));

        Assert.All([withoutReadings, Assessed.Of(dossier)], assessment =>
        {
            Assert.Contains("<h2>Evidence missing</h2>", assessment.Html());
            Assert.Equal((null, 0),
                (Spreadsheet.Of(assessment).Named("Reduction"), Spreadsheet.Of(assessment).Named("Issuable")));
        });
    }

    [Fact]
    public void Any_trace_that_holds_together_can_be_reported()
    {
        foreach (var seed in Enumerable.Range(0, 40))
        {
            var assessment = MadeUpTrace.AtRandom(seed);

            Assert.Contains("id=\"issuable\">1<", assessment.Html());
            Assert.All(Spreadsheet.Of(assessment).Formulas, formula => Assert.InRange(formula.Length, 1, 8192));
        }
    }

    [Fact]
    public void An_assessment_with_no_trace_keeps_its_figures_and_says_what_it_lacks()
    {
        var assessment = Assessed.Of(Assessed.DossierOf("pig-yunlin"), new CalculationOptions { SkipTrace = true });

        Assert.Contains("id=\"issuable\">7,040<", assessment.Html());
        Assert.Contains("has no trace", assessment.Html());
        Assert.Equal(7040, Spreadsheet.Of(assessment).Named("Issuable"));
    }

    [Fact]
    public void An_empty_assessment_is_reported_as_undecided()
    {
        Assert.Contains("Not decided", new Assessment().Html());
        Assert.Empty(Spreadsheet.Of(new Assessment()).Faults);
        Assert.All(Enum.GetValues<Chart>().Skip(1), chart => Assert.Null(Reports.Draw(new Assessment(), chart)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Shared_nodes_make_a_report_grow_in_proportion(bool named)
    {
        var (shallow, deep) = (MadeUpTrace.Doubling(100, named), MadeUpTrace.Doubling(200, named));

        Assert.True(deep.Html().Length < 2.2 * shallow.Html().Length);
        Assert.All(Spreadsheet.Of(deep).Formulas, formula => Assert.InRange(formula.Length, 1, 100));
    }

    [Fact]
    public void A_trace_that_does_not_hold_together_is_bad_input()
    {
        Action<Assessment>[] breakages =
        [
            assessment => assessment.Trace.Nodes[^1].Operands[0] = assessment.Trace.Nodes.Count - 1,
            assessment => assessment.Trace.Nodes[^1].Operands[0] = -1,
            assessment => assessment.Trace.Nodes[^1].Operands.Clear(),
            assessment => assessment.Trace.Nodes[0].Operation = (Operation)99,
            assessment => assessment.Trace.Nodes[0].Period = new Period(),
            assessment => assessment.Years[0].Nodes.Issuable = 9999,
            assessment => assessment.Years[0].Period.End.Month = 13,
        ];
        Assert.All(breakages, breakage =>
        {
            var assessment = MadeUpTrace.EveryOperation();
            breakage(assessment);
            Assert.Throws<BadInputException>(() => assessment.Html());
        });
    }

    [Theory]
    [InlineData("out/Report.XLSX", ReportFormat.Xlsx)]
    [InlineData("report.html", ReportFormat.Html)]
    [InlineData("report.pdf", ReportFormat.Pdf)]
    [InlineData("report.docx", null)]
    public void A_files_ending_picks_its_format(string path, ReportFormat? format) =>
        Assert.Equal(format, Reports.FormatOf(path));
}
