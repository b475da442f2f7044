namespace Cdm.Intake.Tests;

/// <summary>Made-up logs in the forms that Chinese, Taiwanese, Thai and American plants keep, read with no options.</summary>
public class PlantLogTests
{
    [Theory]
    [InlineData(
        "监测时间,流量,\n,累计流量(吨),标记\n2023-01-03 00,41,N\n2023-01-03 01,39,N\n最小值,39,\n排放总量,80,",
        "flow [m3] 2023-01-03T00:00:00 = 41", "flow [m3] 2023-01-03T01:00:00 = 39")]
    [InlineData(
        "○○畜牧場112年1月份操作紀錄\n日,星期,廢水量(CMD),用電量(度),備註\n2,一,121,310,停電\n合計,,121,310,\n填表人：,,主管：,,",
        "flow [CMD] 2023-01-02 = 121", "electricity [度] 2023-01-02 = 310")]
    [InlineData(
        "Month:,January 2023,,,\n,,Influent,,Effluent\nDate,Day,Flow,COD,COD\n,,MGD,mg/L,mg/L\n2,Mon,1.2,900,90\nAVG,,1.2,900,90",
        "flow [MGD] 2023-01-02 = 1.2", "cod_in [mg/L] 2023-01-02 = 900", "cod_out [mg/L] 2023-01-02 = 90")]
    [InlineData(
        "รายงานประจำเดือน มกราคม 2566\nวันที่,biogas (ลบ.ม.),electricity (หน่วย)\n2,\"1,000.5\",20\nรวม,\"1,000.5\",20",
        "biogas [ลบ.ม.] 2023-01-02 = 1000.5", "electricity [kWh] 2023-01-02 = 20")]
    [InlineData("日期,用电量,,,\n,上期读数,本期读数,用量(kWh),倍率\n2023-01-02,100,150,2000,40", "electricity [kWh] 2023-01-02 = 2000")]
    [InlineData(
        "日期,沼气量(m3),,\n,白班,夜班,合计\n2023-01-05,1,2,3", "biogas:白班 [m3] 2023-01-05 = 1", "biogas:夜班 [m3] 2023-01-05 = 2")]
    [InlineData("月份,沼气量(m3),\n,计划,实际\n2023-01,9,5", "biogas [m3] 2023-01 = 5")]
    [InlineData("date,cod_in [mg/L],,\n,1,2,平均\n2023-01-05,900,1100,1000", "cod_in [mg/L] 2023-01-05 = 1000")]
    [InlineData("date,Influent,Effluent\n,flow [m3],flow [m3]\n2023-01-05,5,4", "flow [m3] 2023-01-05 = 5")]
    [InlineData("年,月,日,沼氣量(m3)\n112,1,5,5\n,,6,6", "biogas [m3] 2023-01-05 = 5", "biogas [m3] 2023-01-06 = 6")]
    [InlineData("year,date,biogas [m3]\n2023,1月5日,5", "biogas [m3] 2023-01-05 = 5")]
    [InlineData(
        "date,electricity,unit\n2023-01-03,5,kWh\n2023-01-04,6,MWh", "electricity [kWh] 2023-01-03 = 5",
        "electricity [MWh] 2023-01-04 = 6")]
    public void A_table_is_read_as_its_keeper_meant_it(string csv, params string[] expected) =>
        Assert.Equal(expected, Plant.Of(csv).Lines());

    [Theory]
    [InlineData("#,\"Date Time, GMT-05:00\"", "1,01/13/2023 08:30:00 AM", "2,01/13/2023 02:00:00 PM")]
    [InlineData("date,time,AM/PM", "2023-01-13,08:30,AM", "2023-01-13,02:00,PM")]
    [InlineData("date,time,shift", "2023-01-13,08:30,AM", "2023-01-13,14:00,PM")]
    [InlineData("date,hour,minute", "2023-01-13,8,30", "2023-01-13,14,0", "columns: {hour: hour}")]
    [InlineData("date,time,time zone", "2023-01-13,01:30,UTC", "2023-01-13,07:00,UTC", "utc_offset: '+07:00'")]
    [InlineData("Date,Time", "44939,0.354166666666667", "44939,0.583333333333333")]
    [InlineData("วันที่,เวลา", "13/1/2566,8.30", "13/1/2566,14.00")]
    [InlineData("start,end", "2023-01-13 08:30,2023-01-13 14:00", "2023-01-13 14:00,2023-01-13 19:30")]
    public void A_stamp_may_take_several_columns(string header, string first, string second, string options = "") => Assert.Equal(
        ["biogas [m3] 2023-01-13T08:30:00 = 5", "biogas [m3] 2023-01-13T14:00:00 = 6"],
        Plant.Of($"{header},biogas [m3]\n{first},5\n{second},6", options).Lines());

    [Theory]
    [InlineData("date,electricity [kWh],倍率\n2023-01-03,5,400", "C2")]
    [InlineData("date,biogas [m3],unit\n2023-01-03,5,万m3", "B2")]
    [InlineData("date,flow [m3],biogas [m3],unit\n2023-01-03,1,5,万m3", "D2")]
    [InlineData("date,符号,cod_out [mg/L]\n2023-01-03,<,5", "B2")]
    [InlineData("date,biogas (m3)\n,x1000\n2023-01,5", "B2")]
    [InlineData("date,type,biogas [m3]\n2023-01-05,Actual,5\n2023-01-06,Forecast,6", "B3")]
    [InlineData("date,engine,hour,biogas [m3]\n2023-01-05,a,20,5\n2023-01-05,b,12,6", "D3")]
    public void A_cell_that_changes_what_another_means_is_named(string csv, string cell) =>
        Assert.Contains($"cell {cell},", Plant.Problem(csv));
}
