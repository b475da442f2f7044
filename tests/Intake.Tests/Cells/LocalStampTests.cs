using static System.FormattableString;

namespace Cdm.Intake.Tests.Cells;

public class LocalStampTests
{
    [Theory]
    [InlineData("1/13/2023 2:00 p.m.")]
    [InlineData("13-01-2023 14:00 Hrs")]
    [InlineData("13.01.2023 14:00 Uhr")]
    [InlineData("13. Januar 2023 14:00")]
    [InlineData("13 de enero de 2023 14:00")]
    [InlineData("Fri Jan 13 14:00:00 EST 2023")]
    [InlineData("2023-01-13T14:00+01:00[Europe/Paris]")]
    [InlineData("2023-01-13 14:00:00 +0800 CST")]
    [InlineData("2023-01-13 14:00 Europe/Berlin")]
    [InlineData("1/13/2023 2:00 PM Eastern Standard Time")]
    [InlineData("2023-01-13 14:00~22:00")]
    [InlineData("20230113-1400")]
    [InlineData("112.01.13(五) 14:00")]
    [InlineData("วันศุกร์ที่ 13 มกราคม พ.ศ. 2566 14:00")]
    public void A_stamp_is_read_as_its_country_writes_it(string stamp) =>
        Assert.Equal(["biogas [m3] 2023-01-13T14:00:00 = 5"], Plant.Of($"time\tbiogas [m3]\n{stamp}\t5").Lines());

    [Theory]
    [InlineData("Datum,Uhrzeit", "13.01.2023,08:00", "13.01.2023,16:00")]
    [InlineData("日期,时段", "2023-01-13,8:00-16:00", "2023-01-13,16:00-24:00")]
    [InlineData("date,from,to", "2023-01-13,08:00,16:00", "2023-01-13,16:00,00:00")]
    [InlineData("申報日期,申報時間", "1120113,0800", "1120113,1600")]
    [InlineData("date,time", "2023/1/13 0:00,8:00", "2023/1/13 0:00,16:00")]
    public void A_clock_beside_a_date_is_read_with_it(string header, string first, string second) => Assert.Equal(
        ["biogas [m3] 2023-01-13T08:00:00 = 5", "biogas [m3] 2023-01-13T16:00:00 = 6"],
        Plant.Of($"{header},biogas [m3]\n{first},5\n{second},6").Lines());

    [Theory]
    [InlineData("01:30 02:00 02:00 02:30 02:30 03:00")]
    [InlineData("02:00 02:30 03:00 02:30 03:00 03:30")]
    public void The_repeated_hour_may_be_sorted_or_stamped_by_its_ends(string times)
    {
        var rows = times.Split(' ').Select((time, i) => Invariant($"\n2023-01-03 {time},{i + 1}"));

        var dossier = Plant.Of($"time,biogas [m3]{string.Concat(rows)}");

        Assert.Equal(1 + 2 + 3 + 4 + 5 + 6, dossier.Values().Sum());
        Assert.Contains("comes twice", dossier.Note("HOUR_REPEATED"));
    }
}
