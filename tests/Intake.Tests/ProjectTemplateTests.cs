using System.Text;
using Cdm.Calculation;
using ClosedXML.Excel;

namespace Cdm.Intake.Tests;

public class ProjectTemplateTests
{
    public static TheoryData<string> Methodologies => [.. Calculator.Methodologies.Select(methodology => methodology.Id)];

    [Theory]
    [MemberData(nameof(Methodologies))]
    public void A_fresh_template_is_read_and_states_nothing(string id)
    {
        var files = Files(id);

        var dossier = Read(files[0].Content, files[1].Content);

        Assert.Equal(id, MethodologyId.Of(dossier.Project));
        Assert.Equal("{ }", Intake.Documents.Fields.FactsOf(dossier.Project)!.Accessor.GetValue(dossier.Project).ToString());
        dossier.Project.ClearMethodology();
        var edition = Calculator.Methodologies.Single(one => one.Id == id).Editions.Single(one => one.Implied).Version;
        Assert.Equal(new Project { Id = "my-farm-2", Edition = edition, Readings = { "readings.xlsx" } }, dossier.Project);
        Assert.Empty(dossier.Readings);
    }

    [Theory]
    [MemberData(nameof(Methodologies))]
    public void Every_column_of_the_workbook_is_read_once_it_is_filled_in(string id)
    {
        var files = Files(id);
        var parameters = Calculator.Methodologies.Single(methodology => methodology.Id == id).Parameters;
        using var book = new XLWorkbook(new MemoryStream(files[1].Content));
        using var filled = new MemoryStream();
        foreach (var (i, parameter) in parameters.Index())
        {
            book.Worksheet("Readings").Cell(6, i + 2).Value = parameter.Max;
        }

        book.SaveAs(filled);

        Assert.Equal(
            parameters.Select(parameter => (parameter.Name, "2021-04")),
            Read(files[0].Content, filled.ToArray()).Readings.Select(series => (series.Parameter, series.Runs.Single().Period)));
    }

    [Fact]
    public void Each_field_stands_below_its_comment_and_is_filled_in_where_it_stands()
    {
        var files = Files("tw-pig-standardized");
        var text = Encoding.UTF8.GetString(files[0].Content);

        var project =
            Read(Encoding.UTF8.GetBytes(text.Replace("permissible_error:", "permissible_error: 2 %")), files[1].Content).Project;

        Assert.Contains(
            "  # A water meter at the discharge point is read each month.\n  discharge_meter_installed: # true or false\n", text);
        Assert.Contains("#   monitored: A record of what happened.\nbasis:\n", text);
        Assert.Equal(new Meter { PermissibleError = Dossiers.Q("2 %") }, Assert.Single(project.MonitoringPlan.Meters));
    }

    private static IReadOnlyList<(string Name, byte[] Content)> Files(string id) =>
        ProjectTemplate.Files(Calculator.Methodologies.Single(methodology => methodology.Id == id), "My Farm (2)", 2021);

    private static Dossier Read(byte[] project, byte[] workbook) => DossierReader.Read(
        new Upload("project.yaml", new MemoryStream(project)), Calculator.MethodologyOf,
        [new Upload("readings.xlsx", new MemoryStream(workbook))]);
}
