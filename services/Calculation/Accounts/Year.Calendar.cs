namespace Cdm.Calculation.Accounts;

// Where the days being calculated lie in the crediting period, and how to reach other days.
internal sealed partial class Year
{
    /// <summary>The first day of the crediting period.</summary>
    public DateTime CreditingStart =>
        sheet.Project.CreditingPeriod?.Start is { } start ? Interval.DayOf(start) : crediting.Start.AddYears(1 - number);

    /// <summary>The crediting year that holds a day, counting back for a day before the crediting period.</summary>
    public Interval CreditingYearOf(DateTime day)
    {
        var years = day.Year - CreditingStart.Year;
        years -= CreditingStart.AddYears(years) > day ? 1 : 0;
        return new(CreditingStart.AddYears(years), CreditingStart.AddYears(years + 1));
    }

    /// <summary>Some of these days, for their readings.</summary>
    public Year Within(Interval part) => part == days ? this : new(sheet, number, crediting, assessed, part);

    /// <summary>Any days of one crediting year, as if they alone were assessed.</summary>
    public Year On(Interval other)
    {
        var whole = CreditingYearOf(other.Start);
        return other == days && other == assessed ? this
            : new(sheet, whole.Start.Year - CreditingStart.Year + 1, whole, other, other);
    }
}
