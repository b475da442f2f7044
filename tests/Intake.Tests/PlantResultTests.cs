using Cdm.Calculation;
using static System.FormattableString;

namespace Cdm.Intake.Tests;

/// <summary>
/// From made-up files to tonnes. The plant burns gas that is 60% methane, so each 1,000 m3 earns
/// 1,000 x 0.60 x 0.715665 kg/m3 x 25 = 10.735 t, and 31,000 m3 earn 332.8 t. A megawatt-hour costs 0.5 t.
/// </summary>
public class PlantResultTests
{
    private const string Facts = """
        id: test
        basis: monitored
        gwp: ar4
        gas_reference: {temperature: 0 degC, pressure: 101325 Pa}
        ams_iii_h:
          measure: recover_from_wastewater
          baseline:
            systems: [{kind: lagoon, depth: 4 m, removal: 90 %, aerated: false, desludging_interval: 1 yr}]
            discharge: sea_river_lake
          records: {history: 1 yr}
          warmest_month: 28 degC
          project:
            systems: [{kind: anaerobic_reactor, recovers_biogas: true}]
            discharge: sea_river_lake
          biogas_uses: [burnt]
          gas_metering: {option: dry_volume}
          power: {source: grid, grid: {emission_factor: 0.5 tCO2/MWh, losses: 0 %}}
          equipment: {transferred: false}
          new_capacity: {added: false, remaining_lifetime_shown: true}
        sources:
          BE_power: &none {absent: None.}
          BE_sludge: *none
          BE_final_sludge: *none
          PE_FC: *none
          PE_sludge: *none
          PE_final_sludge: *none
          PE_biomass: *none
          PE_flare: *none
        """;

    private const string Gas = "period,biogas_burnt [m3]";
    private const string Register = "running_totals: {biogas_burnt: {opening_reading: 0}}";

    // What the log does not have comes from a monthly table.
    private static readonly (string Name, string Row)[] Monthly =
    [
        ("flow", "1000000,m3"), ("cod_in", "10000,mg/L"), ("cod_out", "2000,mg/L"),
        ("methane_fraction", "60,%"), ("electricity", "0,MWh"), ("biogas_burnt", "31000,m3"),
    ];

    public static TheoryData<string, string, double> Months => new()
    {
        { $"{Gas}\n2022-06,-5\n2023-01,31000", "", 332.8 },
        { "date,cod_in [mg/L]\n2023-01-10,9000\n2023-01-10,11000", "", 332.8 },
        { $"{Gas},electricity_generated [MWh]\n2023-01,31000,60", "", 332.8 },
        { "period,biogas_burnt:a [m3],biogas_burnt:b [m3],biogas_burnt:total [m3]\n2023-01,16000,15000,31000", "", 332.8 },
        { "Item,Jan 2023,Feb 2023\nbiogas_burnt [m3],31000,28000", "", 332.8 },
        { "2023-01,31000", "columns: {log.csv!A: period, log.csv!B: 'biogas_burnt [m3]'}", 332.8 },
        { $"{Gas}\nม.ค. 66,31000", "", 332.8 },
        { Plant.January("period,Gas\n,m3/d", _ => $"1000"), "columns: {Gas: biogas_burnt}", 332.8 },
        { "日期,耗电量（万度）\n2023-01,31", "", 332.8 - (310 * 0.5) },

        // 25 cfm for 44,640 minutes are 31,601.6 m3.
        { "period,flow [gal],biogas_burnt [cfm]\n2023-01,264172052,25", "gallon: us", 339.2 },

        // 26, 30, 30 and 11 days of 1,000 m3.
        {
            Plant.January($"{Gas},status", day => $"{(day > 26 ? "4000,Bad" : "1000,Good")}"),
            "flags: {status: {good: [Good]}}", 279.1
        },
        { Plant.January(Gas, day => $"{1000 * (day > 10 ? day - 1 : day)}"), Register, 322.0 },
        {
            Plant.January(Gas, day => $"{(day == 1 ? 31_000 : 1000 * (day - 1))}"),
            "running_totals: {biogas_burnt: {resets: monthly, read_at: start}}", 322.0
        },
        {
            Plant.January(
                "time,electricity [kWh],time,biogas_burnt [m3]",
                day => $"0,{new DateTime(2022, 12, 11).AddDays(day):yyyy-MM-dd},1000"),
            "", 118.1
        },
    };

    public static TheoryData<string, string, double> Days => new()
    {
        // 24 hours of 40 m3, then with one more of 47, and with one less.
        { Hours(hour => Invariant($"{hour:00},40")), "", 10.3 },
        { Hours(hour => hour == 2 ? "02:00,40\n2023-01-01 02:00,47" : Invariant($"{hour:00}:00,40")), "", 10.8 },
        { Hours(hour => Invariant($"{hour:00}:00,{(hour == 5 ? -0.02 : 40)}")), "below_zero: zero", 9.9 },
    };

    [Theory]
    [MemberData(nameof(Months))]
    public void A_months_log_gives_its_tonnes(string log, string options, double expected) =>
        Assert.Equal(expected, Calculate(log, options, days: 31).Years[0].ReductionTco2E, 0.05);

    [Theory]
    [MemberData(nameof(Days))]
    public void A_days_log_gives_its_tonnes(string log, string options, double expected) =>
        Assert.Equal(expected, Calculate(log, options, days: 1).Years[0].ReductionTco2E, 0.05);

    // 3,000 m3 at 30 degC are 2,703.1 m3 at 0 degC, or 2,769.8 m3 if they were 2.5 kPa above the air.
    [Theory]
    [InlineData("101.325", "", 29.0)]
    [InlineData("2.5", "30", 29.7)]
    public void Gas_is_brought_to_normal_conditions(string pressure, string secondTemperature, double expected)
    {
        var log = $"{Gas},gas_pressure [kPa],gas_temperature [degC]\n2023-01-01,1000,{pressure},30\n"
            + $"2023-01-02,1000,{pressure},{secondTemperature}\n2023-01-03,1000,{pressure},30";

        var result = Calculate(log, "", days: 3, Facts.Replace("gas_reference", "# gas_reference"));

        Assert.Equal(expected, result.Years[0].ReductionTco2E, 0.05);
    }

    [Theory]
    [InlineData(1, "30 of its 31 days")]
    [InlineData(28, "3 of its 31 days")]
    public void Days_on_which_the_analyser_gave_nothing_are_named(int daysRead, string expected)
    {
        var log = Plant.January($"{Gas},methane_fraction [%]", day => $"1000,{(day <= daysRead ? "60" : "")}");

        var result = Calculate(log, "", days: 31);
        var planned = Calculate(log, "", days: 31, $"{Facts}\nmonitoring_plan: {{sampled: [methane_fraction]}}");

        Assert.Contains(expected, Assert.Single(result.Findings, finding => finding.Code == "DAYS_WITHOUT_READING").Message);
        Assert.DoesNotContain(planned.Findings, finding => finding.Code == "DAYS_WITHOUT_READING");
    }

    [Fact]
    public void An_overflow_among_thousands_of_readings_is_found()
    {
        var rows = Enumerable.Range(0, 31 * 144).Select(
            i => Invariant($"\n{new DateTime(2023, 1, 1).AddMinutes(i * 10):yyyy-MM-dd HH:mm},{(i == 2_000 ? 65_535 : 7)}"));

        var result = Calculate(Gas + string.Concat(rows), "", days: 31);

        Assert.Contains(result.Findings, finding => finding.Code == "READING_IMPLAUSIBLE");
    }

    [Fact]
    public void Other_rows_and_columns_in_the_file_change_nothing()
    {
        // 16 days of 500 m3 at 12,000 mg/L and 15 of 1,500 m3 at 4,000 mg/L hold 186 t, and each earns
        // 0.25 x 0.89 x 25 x (0.9 x 0.8 + 0.1 x 0.1) t of baseline.
        string[] foreign = ["rainfall [mm]", "pH", "operator", "TSS (mg/L)", "electricity_generated [MWh]", "备注"];
        for (var seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            var header = $"period,flow [m3],cod_in [mg/L],{foreign[seed % foreign.Length]}";
            var log = Plant.January(header, day => $"{(day % 2 == 1 ? "500,12000" : "1500,4000")},{random.Next(99)}");
            var others = Enumerable.Range(1, random.Next(12))
                .Select(month => new DateTime(2023, 1, 15).AddMonths(seed % 2 == 0 ? month : -month))
                .Select(day => Invariant($"\n{day:yyyy-MM-dd},{random.Next(-9, 2000)},,1"));

            Assert.Equal(755.3, Calculate(log + string.Concat(others), "", days: 31).Years[0].BaselineTco2E, 0.05);
        }
    }

    private static string Hours(Func<int, string> row) =>
        Gas + string.Concat(Enumerable.Range(0, 24).Select(hour => $"\n2023-01-01 {row(hour)}"));

    private static CalculationResult Calculate(string log, string options, int days, string facts = Facts)
    {
        var project = Invariant($"{facts}\nperiod: {{start: 2023-01-01, end: 2023-01-{days:00}}}\nreading_options: {{{options}}}")
            + "\ncrediting_period: {start: 2023-01-01, years: 10}";
        var logged = Read(project, Reading.File("log.csv", log)).Readings.Select(series => series.Parameter).ToList();
        var rows = Monthly.Where(row => !logged.Contains(row.Name)).Select(row => $"\n2023-01,{row.Name},{row.Row}");
        var monthly = Reading.File("monthly.csv", $"period,parameter,value,unit{string.Concat(rows)}");
        return Calculator.Calculate(Read(project, Reading.File("log.csv", log), monthly));
    }

    private static Dossier Read(string project, params Upload[] files) =>
        DossierReader.Read(Reading.File("project.yaml", project), Calculator.MethodologyOf, files);
}
