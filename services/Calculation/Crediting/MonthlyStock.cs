namespace Cdm.Calculation.Crediting;

/// <summary>Rolls a <see cref="Stock"/> forward by month. A text need only say what is added and what is left.</summary>
/// <param name="emptyings">The days at whose start the stock returns to nothing, the earliest first.</param>
internal sealed class MonthlyStock(Year y, List<DateTime> emptyings)
{
    /// <summary>The year's months. One in which the stock is emptied comes in two parts.</summary>
    public IReadOnlyList<Interval> Months =>
        field ??= emptyings.Exists(day => day.Day > 1) ? y.Time.Split(RestOfMonth) : y.Months;

    /// <summary>The stock in each of <see cref="Months"/>: what is added in it, and what the month before left.</summary>
    /// <param name="available">Names a month's stock.</param>
    /// <param name="left">Names what a month leaves. Later periods read it under this symbol and qualifier.</param>
    public IReadOnlyDictionary<Interval, Term> Roll(
        Label available, Label left, Unit unit, Func<Interval, Term> added, Func<Interval, Term> shareLeft)
    {
        var stock = new Stock(y, left, unit, Interval.Month);
        Dictionary<Interval, Term> byMonth = new(Months.Count);
        foreach (var month in Months)
        {
            var held = stock.Available(month, added(month), LastEmptying(month.Start));
            byMonth[month] =
                y.Define(available.Symbol, available.Title, unit, available.Clause, held, available.Qualifier, month);
            stock.Leave(month, shareLeft(month) * byMonth[month]);
        }

        return byMonth;
    }

    private DateTime LastEmptying(DateTime day) => emptyings.FindLast(emptied => emptied <= day);

    private Interval RestOfMonth(DateTime day)
    {
        var nextEmptying = emptyings.FirstOrDefault(emptied => emptied > day, DateTime.MaxValue);
        return Interval.Month(day).Within(new Interval(day, nextEmptying));
    }
}
