namespace Cdm.Calculation.Accounts;

// What reaches beyond the days being calculated: earlier days' readings, and figures that a text takes over a whole year.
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

    /// <summary>These same days, but the sources and indicators that are defined on them are not listed.</summary>
    public Year Unlisted() => new(sheet, number, crediting, assessed, days);

    /// <summary>Some of these days, for their readings.</summary>
    public Year Within(Interval part) => part == days ? this : new(sheet, number, crediting, assessed, part);

    /// <summary>Any days of one crediting year, as if they alone were assessed.</summary>
    public Year On(Interval other)
    {
        var whole = CreditingYearOf(other.Start);
        return other == days && other == assessed ? this
            : new(sheet, whole.Start.Year - CreditingStart.Year + 1, whole, other, other);
    }

    /// <summary>A definition, with what it came to on the earlier days of this crediting year.</summary>
    public Term ToDate(Term definition) => Sum([.. EarlierThisYear(Remember(definition)), definition]);

    /// <summary>These days' part of a definition that covers the crediting year to date.</summary>
    public Term PartOf(Term toDate) => EarlierThisYear(Remember(toDate)) is [.., var before] ? toDate - before : toDate;
}
