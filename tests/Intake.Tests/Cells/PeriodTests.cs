namespace Cdm.Intake.Tests.Cells;

public class PeriodTests
{
    [Theory]
    [InlineData("2021", "2021", "2021年", "民國110年", "110", "110年度", "2564")]
    [InlineData("2021-04", "2021-04", "2021/4", "2021.04", "202104", "04/2021", "4-2021", "Apr 2021",
        "April, 2021", "Apr-21", "2021-APR")]
    [InlineData(
        "2021-04", "2021年4月", "2021 年 04 月", "２０２１年４月", "2021年四月", "110/04", "110年4月", "民國110年4月", "11004", "Tháng 4/2021")]
    [InlineData("2021-04", "'2021-04", "2021-04-01/2021-04-30", "2021/4/1 ~ 2021/4/30", "21年4月")]
    [InlineData("2021-08", "Agustus 2021", "Ogos 2021")]
    [InlineData("2010-04", "99/04", "99年4月")]
    [InlineData("2021-04-15", "2021-04-15", "2021/4/15", "20210415", "15/04/2021", "4/15/2021",
        "15.04.2021", "4/15/21", "15-Apr-21", "44301")]
    [InlineData("2021-04-15", "Thursday, April 15th, 2021", "15 April 2021", "2021年4月15日", "110/04/15",
        "1100415", "15/04/2564", "2021-04-15 00:00:00")]
    [InlineData("2021-04-01 – 2021-06-30", "2021-Q2", "Q2 2021", "2021年第2季", "2021-04 to 2021-06", "2021-04-01 – 2021-06-30")]
    [InlineData("2021-04-15T22:30:00", "2021-04-15T22:30", "2021-04-15 22:30:00", "2021/4/15 10:30 PM",
        "2021/4/15 下午 10:30:00", "44301.9375")]
    [InlineData("2021-04-15T22:30:00", "2021-04-15T22:29:59.999", "202104152230", "15/04/2021 22:30",
        "2021-04-15T22:30:00+08:00", "２０２１/４/１５　２２：３０")]
    [InlineData("2021-04-15T00:30:00", "2021-04-15 12:30 am", "2021/4/15 0:30")]
    [InlineData("2021-04-15T22:00:00", "2021-04-15 22", "2021-04-15T22", "2021-04-15 22时", "2021年4月15日22時", "2021-04-15 10 PM",
        "2021041522", "110041522", "2021-04-15 22~23", "2021-04-15 22:00-23:00", "2021/4/15 下午10點")]
    [InlineData("2021-04-15T22:30:00", "11004152230", "1100415223000", "1100415 2230", "20210415T2230", "256404152230",
        "2021年4月15日 22时30分", "15 เม.ย. 2564 22.30 น.", "1618525800", "1618525800000")]
    [InlineData("2021-04-15T22:30:00", "2021-04-15 22:30 ICT", "2021-04-15 22:30:00 CST", "4/15/2021 10:30 PM EDT",
        "2021-04-15 22:30 Asia/Taipei", "2021-04-15 22:30 America/Chicago", "2021-04-15 22:30 (UTC+8)")]
    [InlineData("2021-04-15", "15 เม.ย. 64", "15 เมษายน พ.ศ. 2564", "๑๕ เม.ย. ๒๕๖๔", "15-เม.ย.-21", "2021/4/15(週四)")]
    [InlineData("2021-03", "มี.ค. 64", "มีนาคม 2564", "มี.ค.-2021")]
    public void A_period_is_read_in_all_its_forms(string expected, params string[] forms) =>
        Assert.All(forms, form => Assert.Equal([expected], Periods("", form)));

    [Theory]
    [InlineData("2021-13")]
    [InlineData("2021-02-29")]
    [InlineData("1899-12-30")]
    [InlineData("2201")]
    [InlineData("0021")]
    [InlineData("4")]
    [InlineData("April")]
    [InlineData("21-Apr")]
    [InlineData("04/21")]
    [InlineData("2021.1")]
    [InlineData("2021-Q5")]
    [InlineData("2021-04 10:30")]
    [InlineData("2021-04-15 25:00")]
    [InlineData("2021-04-15 13:00 PM")]
    [InlineData("2021-04-15 10:61")]
    [InlineData("2021-06 to 2021-04")]
    [InlineData("2021-04-15 25")]
    [InlineData("2021043110")]
    [InlineData("2021-04-15 10:30 XYZ")]
    public void An_impossible_or_incomplete_period_is_refused(string text) =>
        Assert.StartsWith($"log.csv:2: cell A2, period, \"{text}\": Expected a period", Reading.Problem(() => Periods("", text)));

    [Fact]
    public void A_date_that_can_be_read_both_ways_is_refused_until_the_order_is_stated()
    {
        var problem = Reading.Problem(() => Periods("", "03/12/2012"));

        Assert.Contains("This can be 2012-12-03 or 2012-03-12", problem);
        Assert.Contains("reading_options.date_order", problem);
        Assert.Equal(["2012-12-03"], Periods("date_order: day_first", "03/12/2012"));
        Assert.Equal(["2012-03-12"], Periods("date_order: month_first", "03/12/2012"));
        Assert.Equal(["2012-03-04"], Periods("date_order: year_first", "12/03/04"));
    }

    [Theory]
    [InlineData("25/12/2012", "2012-12-03", "2012-12-25")]
    [InlineData("12/25/2012", "2012-03-12", "2012-12-25")]
    public void A_later_date_settles_the_order_of_those_before_it(string later, params string[] expected) =>
        Assert.Equal(expected, Periods("", "03/12/2012", later));

    [Fact]
    public void Two_orders_in_one_column_are_refused() =>
        Assert.Contains(
            "not in the order of cell A2, \"25/12/2012\"", Reading.Problem(() => Periods("", "25/12/2012", "12/26/2012")));

    [Fact]
    public void A_date_against_the_stated_order_is_refused() =>
        Assert.Contains("date_order states", Reading.Problem(() => Periods("date_order: month_first", "25/12/2012")));

    [Fact]
    public void The_end_of_a_day_may_be_24_00() =>
        Assert.Equal(["2021-04-15T23:00:00", "2021-04-16T00:00:00"], Periods("", "2021-04-15 23:00", "2021-04-15 24:00"));

    [Fact]
    public void A_whole_serial_number_among_stamps_is_a_midnight() =>
        Assert.Equal(["2021-04-15T00:00:00", "2021-04-15T12:00:00"], Periods("", "44301", "44301.5"));

    [Fact]
    public void Stamps_with_an_offset_are_moved_to_the_sites_clock() =>
        Assert.Equal(["2021-05-01T00:30:00", "2021-05-01T01:30:00"],
            Periods("utc_offset: '+08:00'", "2021-04-30T16:30Z", "2021-05-01T00:30+0700"));

    [Theory]
    [InlineData("+07:00", "1618500600")]
    [InlineData("+08:00", "2021-04-15 22:30 CST")]
    [InlineData("-05:00", "2021-04-15 21:30 CST")]
    [InlineData("+08:00", "2021-04-15 21:30 ICT")]
    public void Unix_time_and_named_zones_are_moved_too(string site, string text) =>
        Assert.Equal(["2021-04-15T22:30:00"], Periods($"utc_offset: '{site}'", text));

    [Fact]
    public void A_zone_in_the_header_holds_for_its_stamps() => Assert.Equal(
        ["head [] 2021-04-15T22:30:00 = 1"], Reading.Of("Time (UTC),head\n2021-04-15 14:30,1", "utc_offset: '+08:00'").Lines());

    [Fact]
    public void A_year_of_two_digits_that_is_far_past_the_project_is_Buddhist()
    {
        var dossier =
            Plant.Of("period,biogas_burnt [m3]" + string.Concat(Enumerable.Range(1, 31).Select(day => $"\n{day}/1/66,1000")));

        Assert.Equal(31_000, dossier.Total("biogas_burnt"));
        Assert.EndsWith("1/1/66 is read as 2023-01-01.", dossier.Note("YEARS_READ_AS_BUDDHIST"));
    }

    [Fact]
    public void Different_offsets_need_the_sites_own() =>
        Assert.Contains(
            "reading_options.utc_offset", Reading.Problem(() => Periods("", "2021-04-30T16:30Z", "2021-05-01T00:30+07:00")));

    [Fact]
    public void Stamps_in_UTC_get_a_note() =>
        Assert.Contains("utc_offset", Reading.Of("period,head\n2021-04-30T16:30Z,1").Note("TIMES_IN_UTC"));

    [Theory]
    [InlineData("date,time,head\n2021-04-15,10:30,1", "2021-04-15T10:30:00")]
    [InlineData("日期,時間,head\n110/04/15,下午 01:30,1", "2021-04-15T13:30:00")]
    [InlineData("year,month,head\n2021,Apr,1", "2021-04")]
    [InlineData("年,月,日,head\n110,4,15,1", "2021-04-15")]
    [InlineData("start,end,head\n2022-07-24,2023-07-23,1", "2022-07-24 – 2023-07-23")]
    [InlineData("Start date,End date,head\n2021-04-01 00:00,2021-04-30 23:59,1", "2021-04")]
    [InlineData("from,to,head\n2021-01,2021-12,1", "2021")]
    public void A_period_may_take_several_columns(string csv, string expected) =>
        Assert.Equal([$"head [] {expected} = 1"], Reading.Of(csv).Lines());

    [Fact]
    public void An_end_before_its_start_is_refused() =>
        Assert.Equal("log.csv:2: cell B2, end, \"2021-03-31\": The end is before the start.",
            Reading.Problem("start,end,head\n2021-04-01,2021-03-31,1"));

    private static List<string> Periods(string options, params string[] cells) =>
        Reading.Of($"period\thead\n{string.Concat(cells.Select(cell => $"{cell}\t1\n"))}", options)
            .Lines().ConvertAll(line => line["head [] ".Length..^" = 1".Length]);
}
