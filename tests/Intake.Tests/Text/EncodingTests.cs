using System.Text;

namespace Cdm.Intake.Tests.Text;

public class EncodingTests
{
    static EncodingTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("utf-8", false, "月份,廢水量 (m³)", "2021年4月", "m³")]
    [InlineData("utf-8", true, "月份,廢水量 (m³)", "2021年4月", "m³")]
    [InlineData("utf-16", true, "月份,廢水量 (m³)", "2021年4月", "m³")]
    [InlineData("utf-16", false, "period,flow (m³)", "2021-04", "m³")]
    [InlineData("utf-16BE", true, "period,flow (m³)", "2021-04", "m³")]
    [InlineData("utf-16BE", false, "period,flow (m³)", "2021-04", "m³")]
    [InlineData("big5", false, "月份,廢水量 (CMD)", "110年4月", "CMD")]
    [InlineData("big5", false, "period,flow [m3]", "2021年4月", "m3")]
    [InlineData("big5", false, "period,head [頭]", "2021-04", "頭")]
    [InlineData("big5", false, "period,temperature [℃]", "2021-04", "℃")]
    [InlineData("gb18030", false, "月份,废水量 (m³)", "2021年4月", "m³")]
    [InlineData("gb18030", false, "period,flow [m3]", "2021年4月", "m3")]
    [InlineData("gb18030", false, "period,flow [m³]", "2021-04", "m³")]
    [InlineData("gb18030", false, "period,temperature [℃]", "2021-04", "℃")]
    [InlineData("gb18030", false, "月份,廢水量 (CMD)", "2021-04", "CMD")]
    [InlineData("gb18030", false, "period,原水COD [mg/L]", "2021-04", "mg/L")]
    [InlineData("windows-874", false, "วันที่,flow (ลบ.ม.)", "2021-04", "ลบ.ม.")]
    [InlineData("windows-874", false, "period,flow [m3]", "เม.ย. 64", "m3")]
    [InlineData("windows-1252", false, "period,flow [m³]", "2021-04", "m³")]
    [InlineData("windows-1252", false, "period,temperature [°C]", "2021-04", "°C")]
    public void A_table_shows_its_encoding(string name, bool marked, string header, string period, string unit)
    {
        var encoding = Encoding.GetEncoding(name);

        var series = Reading.Of([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes($"{header}\r\n{period},7\r\n")])
            .Readings.Single();

        Assert.Equal((unit, "2021-04", 7), (series.Unit, series.Runs.Single().Period, series.Runs.Single().Values.Single()));
    }

    [Theory]
    [InlineData("utf-16", "雲林縣養豬場")]
    [InlineData("big5", "雲林縣養豬場")]
    [InlineData("big5", "漢寶牧場沼氣發電")]
    [InlineData("gb18030", "山东民和沼气工程")]
    [InlineData("windows-874", "โรงแป้งมันสำปะหลัง นครราชสีมา")]
    [InlineData("windows-874", "ก๊าซชีวภาพ")]
    [InlineData("windows-1252", "São João – Usina Ávila")]
    [InlineData("windows-1252", "Kläranlage München")]
    public void A_project_file_shows_its_encoding(string name, string title) =>
        Assert.Equal(title, MessageReader.Read<Project>(new Upload("p.yaml",
            new MemoryStream(Encoding.GetEncoding(name).GetBytes($"title: {title}\n")))).Title);

    [Fact]
    public void A_detected_code_page_is_named_in_a_note() =>
        Assert.EndsWith(
            "read as Big5.", Reading.Of(Encoding.GetEncoding("big5").GetBytes("月份,頭數\n2021,7")).Note("ENCODING_DETECTED"));

    [Fact]
    public void Text_that_shows_no_encoding_is_refused_until_one_is_stated()
    {
        // These bytes are 栋 in GB18030, and 集 in Big5.
        byte[] csv = [.. "period,head:"u8, 0xB6, 0xB0, .. "\n2021,7"u8];

        Assert.Matches("^log.csv:1: .*reading_options.encoding", Reading.Problem(() => Reading.Of(csv)));
        Assert.Equal("栋", Reading.Of(csv, "encoding: gb18030").Readings.Single().Qualifier);
        Assert.Equal("集", Reading.Of(csv, "encoding: big5").Readings.Single().Qualifier);
    }

    [Fact]
    public void A_character_may_lie_across_two_blocks_of_a_long_file() => Assert.All([0, 1, 2], shift =>
        Assert.DoesNotContain(Reading.Of($"period,head,notes\n2021,7,{new string('x', shift)}{new string('豬', 50_000)}")
            .ReadingNotes, note => note.Code == "ENCODING_DETECTED"));

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Any_line_end_counts_as_one(string end) =>
        Assert.StartsWith("log.csv:4: cell B4", Reading.Problem($"period,head{end}2021,1{end}{end}2022,x{end}"));

    [Fact]
    public void Binary_data_is_refused() =>
        Assert.Contains("binary", Reading.Problem(() => Reading.Of([0x89, 0x50, 0x4E, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0x49])));
}
