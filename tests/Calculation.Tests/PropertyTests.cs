using System.Globalization;
using Cdm.Intake;
using CsCheck;

namespace Cdm.Calculation.Tests;

/// <summary>What must hold for every example, whatever its methodology.</summary>
public class PropertyTests
{
    private static readonly Dictionary<string, (string Unit, double Factor, double Shift)> OtherUnits = new()
    {
        ["m3"] = ("L", 1000, 0),
        ["m3/d"] = ("L/s", 1 / 86.4, 0),
        ["mg/L"] = ("kg/m3", 0.001, 0),
        ["t"] = ("kg", 1000, 0),
        ["MWh"] = ("kWh", 1000, 0),
        ["GJ"] = ("TJ", 0.001, 0),
        ["%"] = ("", 0.01, 0),
        ["degC"] = ("degF", 1.8, 32),
    };

    private static readonly string[] ProjectEmitters =
        ["electricity", "diesel", "biogas_vented", "cod_discharged", "sludge_applied", "flocculant", "wastewater"];

    public static TheoryData<string> Examples => [.. Repository.Examples];

    public static TheoryData<string> ExamplesWithShortAmounts => ExamplesWhere(dossier =>
        dossier.Readings.Any(series => IsAmount(series, dossier) && Rows(series).Any(IsShort)));

    public static TheoryData<string> ExamplesWithProjectEmissions => ExamplesWhere(dossier => !IsCreditedByTheHead(dossier));

    public static TheoryData<string> ExamplesCreditedByTheHead => ExamplesWhere(IsCreditedByTheHead);

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_order_of_rows_and_columns_changes_nothing(string example) => ForSeeds(example, (dossier, random) =>
    {
        var before = Calculate(dossier);
        Series[] columns = [.. dossier.Readings.Select(series => WithRuns(series, Rows(series).OrderBy(_ => random.Next())))];
        random.Shuffle(columns);

        AssertSame(before, Calculate(dossier, columns));
    });

    [Theory]
    [MemberData(nameof(Examples))]
    public void Other_units_change_nothing(string example) => ForSeeds(example, (dossier, random) => AssertSame(
        Calculate(dossier),
        Calculate(dossier, dossier.Readings.Select(series =>
            random.Next(2) == 0 && OtherUnits.TryGetValue(series.Unit, out var other)
                ? new Series(Changed(series, value => value * other.Factor + other.Shift)) { Unit = other.Unit }
                : series))));

    [Theory]
    [MemberData(nameof(ExamplesWithShortAmounts))]
    public void An_amount_written_as_two_shorter_rows_changes_nothing(string example) => ForSeeds(example, (dossier, random) =>
    {
        var cut = dossier.Readings.Select(series => IsAmount(series, dossier)
            ? WithRuns(series, Rows(series).SelectMany(row => IsShort(row) ? Cut(row, random, series.Unit) : [row]))
            : series).ToList();

        Assert.True(cut.SelectMany(Rows).Count() > dossier.Readings.SelectMany(Rows).Count(), "No row was cut.");
        AssertSame(Calculate(dossier), Calculate(dossier, cut));
    });

    [Theory]
    [MemberData(nameof(Examples))]
    public void A_period_assessed_in_two_parts_adds_up_to_the_whole(string example) => ForSeeds(example, (dossier, random) =>
    {
        var whole = Calculate(dossier);
        var period = Interval.Of(whole.Period);
        var months = period.Split(Interval.Month);
        var cut = months[random.Next(1, months.Count)].Start;

        var first = Calculate(Over(dossier, period with { End = cut }));
        var second = Calculate(new Dossier(Over(dossier, period with { Start = cut })) { Carryover = first.Carryover });

        Assert.Equal(whole.Tonnes(), first.Tonnes() + second.Tonnes(), 1e-6 * Math.Abs(whole.Tonnes()));
    });

    [Theory]
    [MemberData(nameof(ExamplesWithProjectEmissions))]
    public void More_project_emissions_never_raise_the_credits(string example) => ForSeeds(example, (dossier, random) =>
    {
        // The pig farms log none of the usual emitters. What emits is their flare, or their discharge by way of cod_out.
        var hasUsual = dossier.Readings.Any(series => ProjectEmitters.Contains(series.Parameter));
        var emitters = hasUsual ? ProjectEmitters : ["cod_out", "methane_flared"];
        var before = Calculate(dossier);

        var dirtier = Calculate(dossier, dossier.Readings.Select(series =>
            emitters.Contains(series.Parameter) ? Changed(series, value => value * (1 + random.NextDouble())) : series));

        Assert.True(
            dirtier.Years.Sum(year => year.ProjectTco2E) > before.Years.Sum(year => year.ProjectTco2E),
            "The project's emissions did not rise.");
        Assert.All(before.Years.Zip(dirtier.Years), years =>
        {
            Assert.True(years.Second.ReductionTco2E <= years.First.ReductionTco2E);
            Assert.True(years.Second.IssuableTco2E <= years.First.IssuableTco2E);
        });
    });

    [Theory]
    [MemberData(nameof(ExamplesCreditedByTheHead))]
    public void A_smaller_herd_lowers_the_reduction_in_proportion(string example) => ForSeeds(example, (dossier, random) =>
    {
        var share = 0.5 + 0.4 * random.NextDouble();
        var before = Calculate(dossier).Tonnes();

        var smaller = Calculate(dossier, dossier.Readings.Select(series =>
            series.Parameter == "head" ? Changed(series, value => value * share) : series));

        Assert.True(before > 0);
        Assert.Equal(before * share, smaller.Tonnes(), 1e-9 * before);
    });

    [Theory]
    [MemberData(nameof(Examples))]
    public void Zeros_and_gaps_give_a_finite_answer_or_a_named_refusal(string example) =>
        ForSeeds(example, iterations: 30, check: (dossier, random) =>
        {
            var spoilt = dossier.Readings.Select(series => random.Next(8) switch
            {
                0 => Changed(series, _ => 0),
                1 => Changed(series, value => random.Next(3) == 0 ? 0 : value),
                2 => WithRuns(series, Rows(series).Where(_ => random.Next(3) > 0)),
                _ => series,
            });

            try
            {
                var result = Calculate(dossier, spoilt);

                Assert.DoesNotMatch("NaN|Infinity|∞", result.ToString());
                Assert.True(result.Years.All(year => year.HasReductionTco2E)
                    || result.Findings.Any(finding => finding.Outcome == Outcome.EvidenceMissing));
                Assert.Equal(result.Years.Sum(year => year.IssuableTco2E), result.Vintages.Sum(vintage => vintage.IssuableTco2E));
            }
            catch (BadInputException refusal)
            {
                Assert.All(refusal.Problems, problem => Assert.NotEmpty(problem.Field));
            }
        });

    [Theory]
    [MemberData(nameof(Examples))]
    public void Rows_outside_the_period_change_nothing(string example) => ForSeeds(example, (dossier, random) =>
    {
        var before = Calculate(dossier);
        var period = Interval.Of(before.Period);
        var later = new Interval(period.End, period.End.AddMonths(random.Next(1, 12))).Split(Interval.Month);
        var longer = dossier.Readings.Select(series => random.Next(2) == 0 && series.Parameter != "claimed_reduction"
            ? WithRuns(series,
                [.. Rows(series), .. later.Select(month => Row(month, series.Runs[0].Values[0] * random.NextDouble()))])
            : series);

        AssertSame(before, Calculate(Over(dossier, period), longer));
    });

    [Theory]
    [MemberData(nameof(Examples))]
    public void A_column_that_no_equation_uses_changes_nothing(string example)
    {
        // The first months alone are assessed, and the column goes on after them.
        var whole = Read(example);
        var start = Interval.Of(Calculate(whole).Period).Start;
        var dossier = Over(whole, new Interval(start, start.AddMonths(9)));
        var kept = dossier.Readings.Where(series => series.Parameter != "claimed_reduction").ToList();
        var claim = Dossiers.Column("claimed_reduction [tCO2e]", $"{start.Year - 1}", 1, 1, 1);

        AssertSame(Calculate(dossier, kept), Calculate(dossier, [.. kept, claim]));
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Blanking_any_cell_gives_no_internal_error(string example)
    {
        var dossier = Read(example);
        var cells = dossier.Readings.SelectMany(series => Rows(series).Select((_, row) => (Series: series, Row: row))).ToList();

        Assert.NotEmpty(cells);
        Assert.All(cells, cell =>
        {
            var blanked = WithRuns(cell.Series, Rows(cell.Series).Where((_, row) => row != cell.Row));
            var result = Calculate(dossier, dossier.Readings.Select(series => series == cell.Series ? blanked : series));

            Assert.True(result.Years.All(year => year.HasReductionTco2E)
                || result.Findings.Any(finding => finding.Outcome == Outcome.EvidenceMissing));
        });
    }

    private static Dossier Read(string example) => DossierReader.Read(Repository.Example(example), Calculator.MethodologyOf);

    private static TheoryData<string> ExamplesWhere(Func<Dossier, bool> fits) =>
        [.. Repository.Examples.Where(example => fits(Read(example)))];

    // The standardized baseline is a factor for each head, and has no project emissions.
    private static bool IsCreditedByTheHead(Dossier dossier) => dossier.Project.TwPigStandardized is not null;

    private static bool IsAmount(Series series, Dossier dossier) => Calculator.MethodologyOf(dossier.Project)!.Parameters
        .Any(parameter => parameter.Name == series.Parameter && parameter.Aggregation == Aggregation.Amount);

    // A row longer than a month is a step of its own, and cutting it would rightly give its samples new weights.
    private static bool IsShort(Run row) => TimeOf(row).Days is > 1 and <= 31;

    private static void ForSeeds(string example, Action<Dossier, Random> check, int iterations = 5)
    {
        var dossier = Read(example);
        Gen.Int.Sample(seed => check(dossier, new Random(seed)), seed: "0000000000010", iter: iterations, threads: 1);
    }

    private static CalculationResult Calculate(Dossier dossier, IEnumerable<Series>? readings = null) =>
        Calculator.Calculate(readings is null ? dossier : new Dossier { Project = dossier.Project, Readings = { readings } });

    private static void AssertSame(CalculationResult expected, CalculationResult actual)
    {
        Assert.Equal(expected.Tonnes(), actual.Tonnes(), 1e-9 * Math.Abs(expected.Tonnes()));
        Assert.Equal(expected.Years.Select(year => year.IssuableTco2E), actual.Years.Select(year => year.IssuableTco2E));
    }

    private static Dossier Over(Dossier dossier, Interval period) =>
        new(dossier) { Project = new Project(dossier.Project) { Period = period.ToPeriod() } };

    private static Interval TimeOf(Run row) => RunClock.Of(row)!.Value[0];

    private static Run Row(Interval time, double value) => new()
    {
        Period = string.Create(CultureInfo.InvariantCulture, $"{time.Start:yyyy-MM-dd}/{time.LastDay:yyyy-MM-dd}"),
        Values = { value },
    };

    private static IEnumerable<Run> Rows(Series series) =>
        series.Runs.SelectMany(run => run.Values.Select((value, i) => Row(RunClock.Of(run)!.Value[i], value)));

    private static Run[] Cut(Run row, Random random, string unit)
    {
        var time = TimeOf(row);
        var day = time.Start.AddDays(random.Next(1, (int)time.Days));
        return Array.ConvertAll(
            [time with { End = day }, time with { Start = day }],
            part => Row(part, row.Values[0] * (unit.EndsWith("/d", StringComparison.Ordinal) ? 1 : part.Days / time.Days)));
    }

    private static Series WithRuns(Series series, IEnumerable<Run> runs) =>
        new() { Parameter = series.Parameter, Qualifier = series.Qualifier, Unit = series.Unit, Runs = { runs } };

    private static Series Changed(Series series, Func<double, double> change) =>
        WithRuns(series, Rows(series).Select(row => Row(TimeOf(row), change(row.Values[0]))));
}
