namespace Cdm.Calculation.Accounts;

// Where the days being calculated lie in the crediting period, and how to reach other days.
internal sealed partial class Year
{
    /// <summary>The first day of the crediting period.</summary>
    public DateTime CreditingStart => sheet.Years.Start;

    /// <summary>All the assessed days of this crediting year.</summary>
    public Interval Assessed => assessed;

    /// <summary>The crediting period starts or ends within this calendar year.</summary>
    public bool IsShort => Crediting != _inFull;

    /// <inheritdoc cref="CreditingYears.Of"/>
    public Interval CreditingYearOf(DateTime day) => sheet.Years.Of(day);

    /// <summary>Some of these days, for their readings.</summary>
    public Year Within(Interval part) => part == days ? this : new(sheet, assessed, part);

    /// <summary>Any days of one crediting year, as if they alone were assessed.</summary>
    public Year On(Interval other) => other == days && other == assessed ? this : new(sheet, other, other);
}
