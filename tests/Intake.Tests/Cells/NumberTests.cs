namespace Cdm.Intake.Tests.Cells;

public class NumberTests
{
    [Theory]
    [InlineData(1234.5, "1234.5", "1,234.5", "1234,5", "1.234,5", "1 234,5", "1\u00A0234.5", "1'234.5",
        "１，２３４．５", "1.2345E+03", "+1234.50", "1234.5 m3")]
    [InlineData(1234567, "1,234,567", "1.234.567")]
    [InlineData(0.125, "0.125", "0,125", ".125")]
    public void A_number_is_read_in_all_its_forms(double expected, params string[] forms) =>
        Assert.All(forms, form => Assert.Equal([expected], Values("flow [m3]", "", form)));

    [Theory]
    [InlineData("n/a")]
    [InlineData("NaN")]
    [InlineData("Infinity")]
    [InlineData("1e999")]
    [InlineData("-")]
    [InlineData("about 5")]
    [InlineData("5-7")]
    [InlineData(">5000")]
    [InlineData("1,23,4")]
    [InlineData("1.2.3")]
    [InlineData("12 34")]
    [InlineData("(5)")]
    [InlineData("0x10")]
    [InlineData("true")]
    [InlineData("'")]
    public void What_is_no_number_is_refused_with_its_cell(string text) =>
        Assert.StartsWith($"log.csv:2: cell B2, cod_in [mg/L], \"{text}\": Expected a number",
            Reading.Problem(() => Values("cod_in [mg/L]", "", text)));

    [Theory]
    [InlineData("flow [m3]", "#REF!", "formula has failed")]
    [InlineData("flow [m3]", "=B3*2", "no saved result")]
    [InlineData("flow [m3]", "-5", "cannot be negative")]
    [InlineData("flow [m3]", "1e30", "Expected 0 to")]
    [InlineData("flow [m3]", "5 L", "in the column's unit, m3")]
    [InlineData("flow [m3]", "5%", "in the column's unit, m3")]
    [InlineData("biogas [m3]", "5 Nm3", "in the column's unit, m3")]
    [InlineData("flow [m3]", "<5", "Only a concentration")]
    [InlineData("share [%]", "100.1", "Expected 0 to 100 %")]
    [InlineData("share", "97.6", "Is the unit %?")]
    [InlineData("cod_in [t/m3]", "35000", "Is the unit mg/L?")]
    public void An_impossible_value_is_refused_with_its_cause(string header, string text, string cause)
    {
        var problem = Reading.Problem(() => Values(header, "", text));

        Assert.StartsWith($"log.csv:2: cell B2, {header}, ", problem);
        Assert.Contains(cause, problem);
    }

    [Theory]
    [InlineData("1,234", 1234, 1.234)]
    [InlineData("1.234", 1.234, 1234)]
    public void A_mark_that_can_be_either_is_refused_until_it_is_stated(string text, double withPoint, double withComma)
    {
        Assert.Contains("reading_options.decimal_mark", Reading.Problem(() => Values("flow [m3]", "", text)));
        Assert.Equal([withPoint], Values("flow [m3]", "decimal_mark: point", text));
        Assert.Equal([withComma], Values("flow [m3]", "decimal_mark: comma", text));
    }

    [Theory]
    [InlineData("2,5", 1234.0, 5.678, 2.5)]
    [InlineData("2.5", 1.234, 5678.0, 2.5)]
    public void A_later_number_settles_the_mark_of_those_before_it(string later, params double[] expected) =>
        Assert.Equal(expected, Values("flow [m3]", "", "1.234", "5,678", later));

    [Fact]
    public void Where_commas_part_the_cells_a_comma_parts_thousands_and_a_note_says_so()
    {
        var dossier = Reading.Of("period,head,flow [m3]\n2021,\"20,000\",1.234");

        Assert.Equal([20_000, 1.234], dossier.Values());
        Assert.Contains("20,000", dossier.Note("COMMA_READ_AS_THOUSANDS"));
    }

    [Fact]
    public void Two_marks_in_one_table_are_refused() =>
        Assert.Contains("not that of cell B2, \"2.5\"", Reading.Problem(() => Values("flow [m3]", "", "2.5", "12,34")));

    [Theory]
    [InlineData("share [%]", 62.2)]
    [InlineData("share", 0.622)]
    [InlineData("share [t/t]", 0.622)]
    [InlineData("share [g/kg]", 622)]
    public void A_percent_cell_is_given_in_its_columns_unit(string header, double expected) =>
        Assert.Equal([expected], Values(header, "", "62.2%"));

    [Fact]
    public void Fractions_under_a_percent_header_get_a_warning() =>
        Assert.Contains("share [%]", Reading.Of("period,share [%]\n2021,0.62").Note("PERCENT_MAY_BE_FRACTION"));

    [Fact]
    public void A_small_share_beside_large_ones_gets_none() => Assert.DoesNotContain(
        DossierReader.Read(Repository.Example("soc-son"), Calculation.Calculator.MethodologyOf).ReadingNotes,
        note => note.Code == "PERCENT_MAY_BE_FRACTION");

    [Theory]
    [InlineData(5, "<5", "< 5", "＜５", "≤5", "<=5.0", "ND (<5)", "N.D.<5", "<5 mg/L")]
    [InlineData(0, "ND", "n.d.", "<LOD", "BDL", "未檢出")]
    public void A_laboratorys_limit_is_kept_as_a_limit(int limit, params string[] forms) =>
        Assert.All(forms,
            form => Assert.Equal([$"cod_out [mg/L] 2021 < {limit}"], Reading.Of($"period,cod_out [mg/L]\n2021,{form}").Lines()));

    [Fact]
    public void A_flag_is_one_or_zero() =>
        Assert.Equal([1, 0, 1, 0, 1, 0], Values("flame", "", "TRUE", "false", "On", "off", "1", "0"));

    [Fact]
    public void What_the_project_lists_as_no_reading_is_not_zero() =>
        Assert.Equal([7], Values("flow [m3]", "no_reading: [n/a, -9999]", "N/A", "7", "-9999"));

    private static List<double> Values(string header, string options, params string[] cells) =>
        Reading.Of($"period;{header}\n{string.Concat(cells.Select((cell, i) => $"{2001 + i};{cell}\n"))}", options).Values();
}
