namespace Cdm.Intake.Tests.Registers;

public class RegisterTests
{
    private const string Header = "period,biogas_burnt [m3]";

    [Fact]
    public void An_idle_day_is_a_zero_and_the_first_reading_only_sets_the_start()
    {
        var log = Plant.January(Header, day => $"{1000 * (day < 15 ? day : day - 1)}");

        var dossier = Read(log, "");

        Assert.Equal(29_000, dossier.Total("biogas_burnt"));
        Assert.Contains("biogas_burnt [m3] 2023-01-15 = 0", dossier.Lines());
        Assert.Equal(Accumulation.Differenced, dossier.Readings.Single().Accumulation);
        Assert.Equal(30_000, Read(log, "opening_reading: 0").Total("biogas_burnt"));
    }

    [Fact]
    public void A_month_to_date_counter_that_is_read_each_morning_still_holds_last_months_total()
    {
        var dossier =
            Read(Plant.January(Header, day => $"{(day == 1 ? 31_000 : 1000 * (day - 1))}"), "read_at: start, resets: monthly");

        Assert.Equal(Enumerable.Repeat(1000.0, 30), dossier.Values());
        Assert.Equal("2023-01-01", dossier.Readings.Single().Runs[0].Period);
    }

    [Theory]
    [InlineData("", "2023-01-05,10;2023-01-08,40", "2023-01-06 – 2023-01-08 = 30")]
    [InlineData("", "2022-12,10;2023-01,40", "2023-01 = 30")]
    [InlineData("", "2023-01-01,10;2023-02-01,40", "2023-01 = 30")]
    [InlineData("", "2023-01-05 00:00,10;2023-01-06 00:00,40", "2023-01-05 = 30")]
    [InlineData("", "2023-01-05 08:10,10;2023-01-06 07:45,40", "2023-01-05 = 30")]
    [InlineData("", "2023-01-06,100000.3;2023-01-05,100000.1", "2023-01-06 = 0.2")]
    [InlineData("resets: monthly", "2023-01-30,300;2023-01-31,310;2023-02-01,12",
        "2023-01-31 = 10;2023-02-01 = 12;2023-01-01 – 2023-01-30 = 300")]
    [InlineData("resets: monthly", "2023-01-01,9000;2023-01-02,9010", "2023-01-02 = 10")]
    [InlineData("resets: monthly, read_at: start", "2023-01-30,290;2023-02-03,20", "2023-02-01 – 2023-02-02 = 20")]
    [InlineData("resets: monthly, read_at: start", "2023-01-31,300;2023-02-01,0;2023-02-02,10", "2023-02-01 = 10")]
    [InlineData("resets: yearly", "2022-12,120;2023-01,10;2023-02,25", "2022 = 120;2023-01 = 10;2023-02 = 15")]
    [InlineData("rolls_over_at: 1000", "2023-01-05,900;2023-01-06,970;2023-01-07,30", "2023-01-06 = 70;2023-01-07 = 60")]
    [InlineData("replacements: [{date: 2023-01-06, old_reading: 940, new_reading: 5}]",
        "2023-01-05,900;2023-01-06,25;2023-01-07,95", "2023-01-06 = 60;2023-01-07 = 70")]
    [InlineData("replacements: [{date: 2023-01-06}]", "2023-01-05,900;2023-01-06,70000;2023-01-07,70070", "2023-01-07 = 70")]
    public void The_differences_are_the_amounts(string options, string rows, string expected) => Assert.Equal(
        expected.Split(';').Select(line => $"biogas_burnt [m3] {line}"),
        Read($"{Header}\n{rows.Replace(';', '\n')}", options).Lines());

    [Fact]
    public void A_daily_counter_is_followed_through_midnight() => Assert.Equal(
        [40, 41, 42, 43],
        Read($"{Header}\n2023-01-05 22:00,880\n2023-01-05 23:00,920\n2023-01-06 00:00,961"
            + "\n2023-01-06 01:00,42\n2023-01-06 02:00,85", "resets: daily").Values());

    [Fact]
    public void What_passed_while_the_logger_was_down_is_shared_among_its_hours() => Assert.Equal(
        [40, 40, 50, 50, 50],
        Read($"{Header}\n2023-01-05 01:00,0\n2023-01-05 02:00,40\n2023-01-05 03:00,80\n2023-01-05 06:00,230", "").Values());

    [Fact]
    public void A_register_goes_on_from_sheet_to_sheet_and_its_differences_are_scaled() => Assert.Equal(
        ["electricity [kWh] 2022-12-31 = 80", "electricity [kWh] 2023-01-01 = 120", "electricity [kWh] 2023-01-02 = 160"],
        Plant.Of(
            Books.Xlsx(new("2022-12", "日期|电表读数(kWh)\n30|501\n31|503"), new("2023-01", "日期|电表读数(kWh)\n1|506\n2|510")),
            "columns: {电表读数: electricity}, running_totals: {电表读数: {}}, scales: {电表读数: 40}").Lines());

    [Theory]
    [InlineData("", "50000;51000;0;53000", "B4")]
    [InlineData("", "50000;99999;52000;53000", "B4")]
    [InlineData("rolls_over_at: 100000", "50000;51000;52000;53000;0;55000", "B6")]
    [InlineData("resets: monthly", "50000;51000;900;1900", "B4")]
    [InlineData("replacements: [{date: 2023-01-11, old_reading: 40000, new_reading: 0}]", "50000;900", "B3")]
    public void A_fall_that_nothing_explains_is_refused(string options, string counts, string cell) => Assert.Contains(
        $"cell {cell}",
        Reading.Problem(
            () => Read(Header + string.Concat(counts.Split(';').Select((count, i) => $"\n2023-01-1{i},{count}")), options)));

    [Fact]
    public void A_reset_that_never_comes_is_refused() => Assert.Contains(
        "never does", Reading.Problem(() => Read(Plant.January(Header, day => $"{20_000 + (1000 * day)}"), "resets: daily")));

    [Theory]
    [InlineData("Biogas totalizer (m3)")]
    [InlineData("沼气累计流量(m3)")]
    public void A_column_that_is_called_a_register_and_climbs_needs_the_projects_word(string header)
    {
        var log = Plant.January($"Date,{header}", day => $"{19_000 + (1000 * day)}");
        var map = $"columns: {{{header}: biogas_burnt}}";

        Assert.Contains("reading_options.running_totals", Plant.Problem(log, map));
        Assert.Equal(30_000, Plant.Of(log, map + ", running_totals: {biogas_burnt: {}}").Total("biogas_burnt"));
        Assert.Equal(
            Accumulation.PerPeriod, Plant.Of(log, map + ", not_running_totals: [biogas_burnt]").Readings.Single().Accumulation);
    }

    [Fact]
    public void An_hours_total_may_be_called_cumulative() => Assert.Equal(
        [40, 38, 41, 39],
        Plant.Of("时间,累计流量(m3)\n2023-01-05 01,40\n2023-01-05 02,38\n2023-01-05 03,41\n2023-01-05 04,39", "columns: {累计流量: flow}")
            .Values());

    [Theory]
    [InlineData("biogas_burnt [m3/h]", "biogas_burnt")]
    [InlineData("cod_in [mg/L]", "cod_in")]
    public void Only_an_amount_can_be_a_running_total(string header, string key) =>
        Assert.Contains("Only an amount", Plant.Problem($"period,{header}\n2023-01,5", $"running_totals: {{{key}: {{}}}}"));

    [Fact]
    public void Any_register_gives_back_the_amounts_that_it_was_made_from()
    {
        string[] kinds = ["", "resets: monthly", "resets: yearly", "rolls_over_at: 10000"];
        for (var seed = 0; seed < 120; seed++)
        {
            var random = new Random(seed);
            var kind = kinds[seed % kinds.Length];
            var first = new DateTime(2022, 11, 1).AddDays(random.Next(2, 50));
            var amounts = Enumerable.Range(0, 90).Select(_ => random.Next(8) == 0 ? 0 : random.Next(500, 1500)).ToList();
            var count = 5000;
            List<string> rows = [$"{first.AddDays(-1):yyyy-MM-dd},{count}"];
            foreach (var (i, amount) in amounts.Index())
            {
                var day = first.AddDays(i);
                var isReset = (kind == kinds[1] && day.Day == 1) || (kind == kinds[2] && day.DayOfYear == 1);
                count = ((isReset ? 0 : count) + amount) % (kind == kinds[3] ? 10_000 : int.MaxValue);
                rows.Add($"{day:yyyy-MM-dd},{count}");
            }

            var read = Read($"{Header}\n{string.Join('\n', rows.OrderBy(_ => random.Next()))}", kind).Lines();

            var expected = amounts.Select((amount, i) => $"biogas_burnt [m3] {first.AddDays(i):yyyy-MM-dd} = {amount}");
            Assert.True(!expected.Except(read).Any(), $"Seed {seed} lacks {expected.Except(read).FirstOrDefault()}.");
        }
    }

    private static Dossier Read(string csv, string register) =>
        Plant.Of(csv, $"running_totals: {{biogas_burnt: {{{register}}}}}");
}
