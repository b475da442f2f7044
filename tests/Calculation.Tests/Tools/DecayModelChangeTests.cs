using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Tools;

/// <summary>100 t of food waste a month, whose decay rate is 0.4 a year.</summary>
public class DecayModelChangeTests
{
    private const string Code = "DECAY_MODEL_CHANGED";

    private static readonly double MonthsWaste = FoodPotential / 10;
    private static readonly double LeftByMonth = Math.Exp(-0.4 / 12);
    private static readonly double LeftByYear = Math.Exp(-0.4);

    [Fact]
    public void A_monthly_stock_enters_the_yearly_model_once()
    {
        var stock = Enumerable.Range(1, 12).Sum(age => MonthsWaste * Math.Pow(LeftByMonth, age));

        var result = Period("yearly", "2022-01-01", "2022-12-31")
            .Run(Period("monthly", "2021-01-01", "2021-12-31").Run().Carryover);

        Assert.Equal((stock + 12 * MonthsWaste) * (1 - LeftByYear), Baseline(result), 1e-9);
        Assert.Equal(Weight.Withheld, result.WeightOf(Code));
    }

    [Fact]
    public void A_yearly_stock_is_not_lost_to_the_monthly_model()
    {
        var stock = 12 * MonthsWaste * LeftByYear;
        var ofNewWaste = Enumerable.Range(1, 12).Sum(age => MonthsWaste * (1 - Math.Pow(LeftByMonth, age)));

        var result = Period("monthly", "2022-01-01", "2022-12-31")
            .Run(Period("yearly", "2021-01-01", "2021-12-31").Run().Carryover);

        Assert.Equal(stock * (1 - LeftByYear) + ofNewWaste, Baseline(result), 1e-9);
        Assert.Equal(Weight.Withheld, result.WeightOf(Code));
    }

    // With no later waste, all that is ever credited and all that is left at the end must be the waste's whole potential.
    [Theory]
    [InlineData("monthly", "yearly", "2021-06-30", "2021-07-01")]
    [InlineData("monthly", "yearly", "2022-03-10", "2022-03-11")]
    [InlineData("yearly", "monthly", "2021-06-30", "2021-07-01")]
    [InlineData("yearly", "monthly", "2022-03-10", "2022-03-11")]
    public void A_change_within_a_year_neither_makes_nor_loses_carbon(string before, string after, string end, string start)
    {
        double[] waste = [.. Months(100, 6), .. Months(0, 30)];
        var first = Period(before, "2021-01-01", end).Monthly("waste [t]", waste).Run();
        var second = Period(after, start, "2023-12-31").Monthly("waste [t]", waste).Run(first.Carryover);

        var carbonLeft = second.Carryover.Values
            .Where(value => value.Symbol == "C_left" && value.Period.End is { Year: 2023, Month: 12 })
            .Sum(value => value.Value.Value);

        // 600 t of waste hold 600 x 0.15 x 0.5 t of decomposable carbon.
        Assert.Equal(6 * MonthsWaste * (1 - carbonLeft / 45), Baseline(first) + Baseline(second), 1e-9);
        Assert.Equal(Weight.Withheld, second.WeightOf(Code));
    }

    [Theory]
    [InlineData("yearly", "yearly", 1, Weight.None)]
    [InlineData("yearly", "yearly", 3, Weight.None)]
    [InlineData("monthly", "monthly", 1, Weight.None)]
    [InlineData("monthly", "monthly", 2, Weight.None)]
    [InlineData("monthly", "monthly", 3, Weight.None)]
    [InlineData("monthly", "yearly", 1, Weight.Reservation)]
    [InlineData("monthly", "yearly", 3, Weight.Withheld)]
    [InlineData("yearly", "monthly", 3, Weight.Withheld)]
    public void Short_periods_are_told_apart_by_what_they_left(string before, string after, int monthsEach, Weight expected)
    {
        Carryover? carried = null;
        for (var start = new DateTime(2021, 1, 1); start.Year == 2021; start = start.AddMonths(monthsEach))
        {
            var part = Period(before, Written(start), Written(start.AddMonths(monthsEach).AddDays(-1))).Run(carried);
            Assert.Equal(Weight.None, part.WeightOf(Code));
            carried = part.Carryover;
        }

        var next = Period(after, "2022-01-01", "2022-12-31");
        Assert.Equal(before == after ? Weight.None : Weight.Withheld, next.Run(carried).WeightOf(Code));

        // Release 1.0.0 stored the same, but for the model.
        var stored = carried!.Values.Where(value => value.Symbol != "monthly_step").ToList();
        carried.Values.Clear();
        carried.Values.Add(stored);
        Assert.Equal(expected, next.Run(carried).WeightOf(Code));

        static string Written(DateTime day) => FormattableString.Invariant($"{day:yyyy-MM-dd}");
    }

    private static double Baseline(CalculationResult result) => result.Years.Sum(year => year.BaselineTco2E);

    private static Sketch Period(string model, string start, string end) => Compost
        .With($"baseline.landfill.model={model}", $"period={{start: {start}, end: {end}}}")
        .Monthly("waste [t]", Months(100, 36));
}
