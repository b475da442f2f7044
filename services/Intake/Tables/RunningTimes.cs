using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;
using Cdm.Intake.Text;

namespace Cdm.Intake.Tables;

/// <summary>
/// Refuses a column of running hours or days beside a rate. A rate is taken for all of its row's period, so an engine's
/// 50 m3/h for 4 hours would be read as 1,200 m3.
/// </summary>
internal sealed class RunningTimes(Header header, Remarks remarks)
{
    private static readonly Words Hours = new("hour hours hr hrs runtime betriebsstunden 小时 时数 运行时间 运转时间 運轉時間 时长 ชั่วโมง");
    private static readonly Words Days = new("days 天数 日数 จำนวนวัน");

    private static readonly Words Work = new("operation working work production milling total no of per day h");
    private static readonly Words RatesOfWholeDays = new(
        "d day hari month yr year a cmd kld mld mgd migd gpd lpd cfd scfd scmd 日 天 月 年 วัน เดือน");

    public void Check()
    {
        var isOfWholeDays = header.Time.Clock.Length == 0 && header.Time.Days.Length > 0 && !header.Time.HasEnds;
        foreach (var column in header.Unread.Where(column => isOfWholeDays && column.Role is Role.Foreign or Role.Hour))
        {
            var inHours = Hours.AreIn(column.Text) || (column.Unit == "h" && Words.Time.AreIn(column.Text));
            var isRunningTime = (inHours || Days.AreIn(column.Text)) && Words.Of(column.Text).All(SpeaksOfRunning);
            if (isRunningTime && header.ValueColumns.Find(value => IsRate(value, inHours)) is { } rate)
            {
                RefuseIfShort(column, rate, inHours ? 24 : 1);
            }
        }
    }

    // Sunshine and retention are in hours too.
    private static bool SpeaksOfRunning(string word) =>
        Words.Running.AreIn(word) || new[] { Hours, Days, Work, Words.Meter, Words.Time }.Any(words => words.Has(word));

    // A day's amount in m3/d is whole, however few hours it took.
    private static bool IsRate(Heading column, bool besideHours) =>
        column.Parameter is { } parameter
        && LocalUnits.ScaleOf(column.Unit, parameter, Gallon.Us) is { IsRate: true, MonthsOfRate: null }
        && !(besideHours && RatesOfWholeDays.Has(column.Unit.Split('/')[^1]));

    private void RefuseIfShort(Heading column, Heading rate, int perDay)
    {
        foreach (var row in header.Layout.Sample().Where(row => Numeral.Read(row[rate.Column], '.') > 0))
        {
            var period = row[header.Time.Days[^1].Column];

            // Beside single days, a column of days counts them.
            var length = DaysIn(period) * perDay;
            if (length > 1 && !period.Contains(':') && Numeral.Read(row[column.Column], '.') < length)
            {
                remarks.Refuse(column.At(row.Number), row[column.Column],
                    $"The rate under \"{rate.Text}\" would be taken for all of the row's period, but this gives a shorter time.",
                    $"Give the amount instead of the rate. If the rate is the mean of the whole period, skip this column.");
                return;
            }
        }
    }

    private double DaysIn(string period)
    {
        const int ShortestMonth = 28;
        var isMonth = header.Time.Days[^1].Role == Role.Month || Cells.Dates.MonthNamed(period) is not null;
        return isMonth ? ShortestMonth : TimeColumns.DaysOf(period).Select(days => days.Days).FirstOrDefault(1);
    }
}
