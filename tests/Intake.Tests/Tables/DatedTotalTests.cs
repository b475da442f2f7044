namespace Cdm.Intake.Tests.Tables;

public class DatedTotalTests
{
    private const string Days = "date|biogas_burnt [m3]|Remarks\n2023-01-01|1000\n2023-01-02|1100\n2023-01-03|900";

    [Theory]
    [InlineData("2023-01-31", "Total")]
    [InlineData("2023-01-03", "合 计")]
    [InlineData("2023-01-04", "小計")]
    [InlineData("2023-01", "Monthly total")]
    [InlineData("2023-02-01", "Total gas burnt in January")]
    [InlineData("2023-01-31", "รวม")]
    [InlineData("2023-01-31", "|SUBTOTAL")]
    public void A_dated_row_that_is_called_a_total_and_is_one_is_skipped(string date, string label) => Assert.All(
        Books.InEveryFormat(new("S", $"{Days}\n{date}|3000|{label}")).Select(file => Plant.Of(file)),
        dossier =>
        {
            Assert.Equal([1000, 1100, 900], dossier.Values());
            Assert.Contains($"5 \"{label.Trim('|')}\"", dossier.Note("ROWS_SKIPPED"));
        });

    [Theory]
    [InlineData("No.,date,flow [m3]\n1,2023-01-01,1\n2,2023-01-02,2\n合计,2023-01-31,3", 3)]
    [InlineData("date,flow [m3],Kind\n2023-01-01,5,Total\n2023-01-02,2,\n2023-01-03,3,", 5)]
    [InlineData("time,flow [m3],Kind\n2023-01-01 00:00,2,\n2023-01-01 01:00,3,\n2023-01-01 23:59,5,Daily total", 5)]
    [InlineData("date,parameter,value,unit,note\n2023-01-01,flow,2,m3,\n2023-01-02,flow,3,m3,\n2023-01-31,flow,5,m3,Sum", 5)]
    [InlineData("Item,2023-01-01,2023-01-02,2023-01-31\nflow [m3],2,3,5\nRemarks,,,Total", 5)]
    [InlineData(
        "date,flow [m3],note\n2023-01-01,1,\n2023-01-02,2,\n2023-01-07,3,小计\n2023-01-08,4,\n2023-01-09,5,\n2023-01-14,9,小计\n"
        + "2023-01-31,12,总计", 12)]
    public void A_total_is_found_in_every_shape(string csv, double expected) =>
        Assert.Equal(expected, Plant.Of(csv).Values().Sum());

    [Theory]
    [InlineData("2500", "Total")]
    [InlineData("1000", "Monthly average")]
    [InlineData("1000", "本月合计")]
    [InlineData("31000", "Total from the supplier's bill")]
    public void One_that_the_rows_do_not_add_up_to_is_refused(string amount, string label) => Assert.StartsWith(
        $"log.csv:5: cell C5, Remarks, \"{label}\": This cell seems to mark a total",
        Plant.Problem($"{Days}\n2023-01-31|{amount}|{label}"));

    [Fact]
    public void Skipping_the_labels_column_reads_the_row_with_a_warning()
    {
        var dossier = Plant.Of($"{Days}\n2023-01-04|950|Total", "columns: {Remarks: skip}");

        Assert.Equal(3950, dossier.Total("biogas_burnt"));
        Assert.Contains("C5 says \"Total\"", dossier.Note("READINGS_IN_DOUBT"));
    }

    [Theory]
    [InlineData("2023-01-04|950|Total loss of power for 30 min")]
    [InlineData("2023-01-04|950|above average")]
    [InlineData("2023-01-04|950|累计流量计已更换")]
    [InlineData("2023-02|28000|Monthly total")]
    public void A_remark_and_a_month_that_has_only_its_total_are_read(string row) =>
        Assert.Equal(4, Plant.Of($"{Days}\n{row}").Values().Count);

    [Fact]
    public void A_label_that_every_row_has_sets_none_apart()
    {
        Assert.Equal(496, Plant.Of(Plant.January("date,flow [m3],Kind", day => $"{day},Daily total")).Total("flow"));
        Assert.Equal([5, 6], Plant.Of("month,flow [m3],note\n2023-01,5,Jan total\n2023-02,6,Feb total").Values());
    }
}
