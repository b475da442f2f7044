using System.IO.Compression;
using System.Text;
using Cdm.BackOffice.Sources;

namespace Cdm.BackOffice.Tests.Sources;

public class ExcerptTests
{
    [Theory]
    [InlineData("period,flow\r\n2021-01,\"1,200\"\r\n", "1,200")]
    [InlineData("period;flow\n2021-01;1,5\n", "1,5")]
    [InlineData("period\tflow\r2021-01\t7\r", "7")]
    [InlineData("period,flow\n2021-01,\"open\n", "\"open")]
    public void A_row_is_cut_into_cells_as_its_file_is_written(string table, string cell) =>
        Assert.Equal(["2021-01", cell], Read(Encoding.UTF8.GetBytes(table), "flow", 2).Rows[^1].Cells);

    [Theory]
    [InlineData("big5")]
    [InlineData("gb18030")]
    [InlineData("utf-16")]
    [InlineData("utf-8")]
    public void The_header_that_the_trace_knows_tells_the_encoding(string name)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        var excerpt = Read([.. encoding.Preamble, .. encoding.GetBytes("日期,流量\n2021-01,5\n")], "流量", 2);

        Assert.Equal(["日期", "流量"], excerpt.Header?.Cells ?? []);
    }

    [Fact]
    public void Rows_keep_their_numbers_past_a_title_and_blank_lines()
    {
        var table = "Plant A,2021\n\nperiod,flow\n" + string.Concat(Enumerable.Range(4, 1000).Select(row => $"day,{row}\n"));

        var excerpt = Read(Encoding.UTF8.GetBytes(table), "flow", 500, 501);

        Assert.Equal([(3, "flow"), (500, "500"), (501, "501")], excerpt.Rows.Select(row => (row.Number, row.Cells[1])));
        Assert.True(excerpt.HasMore);
        Assert.False(Read(Encoding.UTF8.GetBytes(table), "flow", 1003).HasMore);
    }

    [Fact]
    public void A_workbook_gives_the_rows_of_the_sheet_that_is_named()
    {
        const string Schemas = "http://schemas.openxmlformats.org", Links = $"{Schemas}/officeDocument/2006/relationships";
        const string Sheets = $"xmlns='{Schemas}/spreadsheetml/2006/main'";
        using var content = new MemoryStream();
        using (var book = new ZipArchive(content, ZipArchiveMode.Create, leaveOpen: true))
        {
            Add("xl/workbook.xml", $"""
                <workbook {Sheets} xmlns:r='{Links}'>
                  <sheets><sheet name='Notes' sheetId='1' r:id='a'/><sheet name='Log' sheetId='2' r:id='b'/></sheets>
                </workbook>
                """);
            Add("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns='{Schemas}/package/2006/relationships'>
                  <Relationship Id='a' Type='{Links}/worksheet' Target='a.xml'/>
                  <Relationship Id='b' Type='{Links}/worksheet' Target='b.xml'/>
                </Relationships>
                """);
            Add("xl/a.xml", SheetWith("1"));
            Add("xl/b.xml", SheetWith("503.4"));

            static string SheetWith(string number) =>
                $"<worksheet {Sheets}><sheetData><row r='3'><c r='B3'><v>{number}</v></c></row></sheetData></worksheet>";

            void Add(string path, string xml)
            {
                using var part = new StreamWriter(book.CreateEntry(path).Open());
                part.Write(xml);
            }
        }

        content.Position = 0;
        var excerpt = Excerpt.Read(content, FileRole.Readings, new Column { Sheet = "Log" }, [3], Language.En);

        Assert.Equal(["Notes", "Log"], excerpt?.Sheets ?? []);
        Assert.Equal(["", "503.4"], Assert.Single(excerpt?.Rows ?? []).Cells);
    }

    [Fact]
    public void A_damaged_workbook_gives_nothing() =>
        Assert.Null(
            Excerpt.Read(new MemoryStream([0x50, 0x4B, 3, 4, 9, 9, 9, 9, 9]), FileRole.Readings, new Column(), [1], Language.En));

    private static Excerpt Read(byte[] content, string header, params int[] rows) =>
        Assert.IsType<Excerpt>(
            Excerpt.Read(new MemoryStream(content), FileRole.Readings, new Column { Header = header }, rows, Language.En));
}
