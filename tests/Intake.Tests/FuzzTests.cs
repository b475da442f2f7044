using System.IO.Compression;
using System.Security;
using System.Text;
using Cdm.Calculation;

namespace Cdm.Intake.Tests;

/// <summary>Whatever a file holds, reading it either gives sound readings or raises our own error.</summary>
public class FuzzTests
{
    private static readonly string[] Scraps =
    [
        "0", "1", "2", "9", "12", "31", "00", "110", "2021", "44301", "99999999999", "e", "E+", "-",
        "+", ".", ",", ":", "/", " ", "'", "%", "<", "≤", "=", "#",
        "T", "Z", "Q", "~", " to ", "(", ")", "[", "]", "年", "月", "第", "季", "下午", "pm", "Apr", "ND",
        "５", "．", "\u200B", "\u00A0", "\uD83D", "\0", "\"",
        "flow", "cod_in", "m3", "mg/L", "_", "period", "start", "end", "time", "value", "parameter",
        "unit", "流量", "2021-04-15", "10:30", "2100-12-31", "24:00",
        "时", "分", "秒", "น.", "ม.ค.", "พ.ศ.", "CST", "UTC", "Asia/Taipei", "1618525800", "1100415", "万", "gal", "ML",
        "g", "10^4", "*", " per ", "-1", "⁻¹", "gauge", "x1000", "FY ", "2022-23",
        "p.m.", " hrs", "+08:00", ".1", "单位：", "Month: ",
    ];

    [Theory]
    [InlineData("period\tshare [%]\n2021\t{0}\n2022\t{1}")]
    [InlineData("period\thead\n{0}\t1\n{1}\t1")]
    [InlineData("start\tend\thead\n{0}\t{1}\t1")]
    [InlineData("date\ttime\thead\n2021-04-15{0}\t{1}\t1")]
    [InlineData("period\t{0}\t{1}\n2021\t1\t1")]
    [InlineData("period,head,flow\n,{0},{1}\n2021,1,1")]
    [InlineData("period\tparameter\tvalue\tunit\n2021\t{0}\t1\t{1}")]
    [InlineData("{0}\nmonth\thead\n{1}\t1\nApr\t1")]
    [InlineData("{0}\thead\t{1}\n2021-04-15\t1\t2")]
    [InlineData("period\tflow [{0}]\n2021\t1{1}")]
    public void Any_cell_is_read_or_refused(string table)
    {
        var random = new Random(2021);
        for (var i = 0; i < 1_500; i++)
        {
            var csv = table.Replace("{0}", Scrap(random)).Replace("{1}", Scrap(random));
            ReadOrRefuse(csv, () => Assert.Empty(SeriesCheck.Of(Reading.Of(csv).Readings, Reading.Methodology)));
        }
    }

    [Fact]
    public void Any_damage_to_a_project_file_is_read_or_refused()
    {
        var random = new Random(2021);
        var projects = Repository.Examples.Select(name => File.ReadAllText(Repository.Example(name))).ToList();
        string[] marks =
            [.. Scraps, "{", "}", "\n", "\n  ", "- ", "? ", "&a ", "*a", "!", "|", ">", "\\", "\t", "<<: ", "---\n", "%YAML"];
        string[] paths = ["", "period", "period.", "readings[", "evidence.", "monitoring_plan.meters[0]"];
        for (var i = 0; i < 1_000; i++)
        {
            var text = new StringBuilder(projects[i % projects.Count]);
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(text.Length - 4);
                text.Remove(at, random.Next(4)).Insert(at, marks[random.Next(marks.Length)]);
            }

            var setting = $"{paths[random.Next(paths.Length)]}{Scrap(random)}={Scrap(random)}";
            ReadOrRefuse($"{text}\n{setting}",
                () => MessageReader.Read<Project>(Reading.File("project.yaml", text.ToString()), [setting]));
        }
    }

    [Fact]
    public void Any_damage_to_a_workbook_is_read_or_refused()
    {
        var random = new Random(2021);
        var original = File.ReadAllBytes(Repository.PathOf("tests", "Intake.Tests", "Grids", "log.xls"));
        for (var i = 0; i < 150; i++)
        {
            byte[] bytes = [.. original];
            random.NextBytes(bytes.AsSpan(random.Next(8, bytes.Length - 4), random.Next(1, 4)));
            ReadOrRefuse($"damage {i}", () => Reading.Of(bytes));
        }
    }

    [Fact]
    public void Any_damage_to_the_content_of_an_ods_file_is_read_or_refused()
    {
        var random = new Random(2021);
        using var package = ZipFile.OpenRead(Repository.PathOf("tests", "Intake.Tests", "Grids", "log.ods"));
        using var content = new StreamReader(package.GetEntry("content.xml")!.Open());

        // Between quotation marks stand the values of attributes: counts, dates and numbers.
        var text = content.ReadToEnd();
        var body = text.IndexOf("<office:body>", StringComparison.Ordinal);
        var parts = text[body..].Split('"');
        Assert.NotEmpty(Reading.Of([Books.OdsOfContent(text)]).Readings);
        for (var i = 0; i < 300; i++)
        {
            string[] damaged = [.. parts];
            damaged[(random.Next(parts.Length / 2) * 2) + 1] = SecurityElement.Escape(Scrap(random)).Replace('\uD83D', '?');
            ReadOrRefuse($"damage {i}", () => Reading.Of([Books.OdsOfContent(text[..body] + string.Join('"', damaged))]));
        }
    }

    [Fact]
    public void Blanking_a_cell_of_an_examples_header_or_first_row_gives_a_result_or_a_refusal()
    {
        foreach (var project in Repository.Examples.Select(name => Repository.Example(name)))
        {
            var files = DossierReader.ReadingsOf(project).ToDictionary(path => path, File.ReadAllBytes);
            foreach (var path in files.Keys.Where(path => path.EndsWith(".csv", StringComparison.Ordinal)))
            {
                foreach (var blanked in Blankings(File.ReadAllLines(path)))
                {
                    Upload[] uploads =
                    [
                        .. files.Select(file => file.Key == path
                            ? Reading.File(path, blanked)
                            : new Upload(file.Key, new MemoryStream(file.Value))),
                    ];
                    var fault = Record.Exception(() => Calculator.Calculate(
                        DossierReader.Read(Reading.File(project, File.ReadAllText(project)), Calculator.MethodologyOf, uploads)));
                    Assert.True(fault is null or BadInputException, $"{blanked}\n{fault}");
                }
            }
        }
    }

    private static IEnumerable<string> Blankings(string[] lines) =>
        from row in Enumerable.Range(0, 2)
        let cells = lines[row].Split(',')
        from column in Enumerable.Range(0, cells.Length)
        let blanked = string.Join(',', cells.Select((cell, place) => place == column ? "" : cell))
        select string.Join('\n', lines.Select((line, place) => place == row ? blanked : line));

    private static string Scrap(Random random) => string.Concat(random.GetItems(Scraps, random.Next(1, 7)));

    private static void ReadOrRefuse(string input, Action read)
    {
        var fault = Record.Exception(read);
        Assert.True(
            fault is null or BadInputException { Problems: [{ File: not "", Message: not "" }, ..] }, $"{input}\n{fault}");
    }
}
