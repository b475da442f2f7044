using System.Text;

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
        "g", "10^4", "*",
    ];

    [Theory]
    [InlineData("period\tshare [%]\n2021\t{0}\n2022\t{1}")]
    [InlineData("period\thead\n{0}\t1\n{1}\t1")]
    [InlineData("start\tend\thead\n{0}\t{1}\t1")]
    [InlineData("date\ttime\thead\n2021-04-15{0}\t{1}\t1")]
    [InlineData("period\t{0}\t{1}\n2021\t1\t1")]
    [InlineData("period,head,flow\n,{0},{1}\n2021,1,1")]
    [InlineData("period\tparameter\tvalue\tunit\n2021\t{0}\t1\t{1}")]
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

    private static string Scrap(Random random) => string.Concat(random.GetItems(Scraps, random.Next(1, 7)));

    private static void ReadOrRefuse(string input, Action read)
    {
        var fault = Record.Exception(read);
        Assert.True(
            fault is null or BadInputException { Problems: [{ File: not "", Message: not "" }, ..] }, $"{input}\n{fault}");
    }
}
