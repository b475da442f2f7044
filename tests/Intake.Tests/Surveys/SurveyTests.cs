namespace Cdm.Intake.Tests.Surveys;

public class SurveyTests
{
    [Fact]
    public void Each_column_is_shown_with_its_unit_span_count_gaps_and_first_values()
    {
        var log = Plant.January("Date,Gas (m3),operator", day => $"{(day is 10 or 11 or 20 ? "" : day * 10)},x");

        var table = Assert.Single(Plant.Survey("columns: {Gas: biogas}", Reading.File("log.csv", log)).Tables);

        Assert.Equal(["date", "biogas", ""], table.Columns.Select(column => column.Meaning));
        Assert.Equal(
            new ColumnSurvey
            {
                Letter = "B",
                Header = "Gas (m3)",
                Meaning = "biogas",
                Unit = "m3",
                Count = 28,
                FirstPeriod = "2023-01-01",
                LastPeriod = "2023-01-31",
                GapCount = 2,
                Gaps = { "2023-01-10 – 2023-01-11", "2023-01-20" },
                FirstValues = { 10, 20, 30, 40, 50 },
            },
            table.Columns[1]);
    }

    [Fact]
    public void A_gap_among_stamps_is_measured_by_their_usual_step()
    {
        var log = "period,flow [m3]" + string.Concat("00 01 02 03 07 12".Split(' ').Select(hour => $"\n2023-01-03 {hour}:00,1"));

        Assert.Equal(
            ["2023-01-03 04:00 – 2023-01-03 07:00", "2023-01-03 08:00 – 2023-01-03 12:00"],
            Plant.Survey("", Reading.File("log.csv", log)).Tables[0].Columns[1].Gaps);
    }

    [Fact]
    public void The_suggested_block_makes_a_refused_file_readable()
    {
        const string Log = "Date,Influent COD (mg/L),electricity [kWh],electricity [kWh],\"a: \"\"b\"\" #\",status\n"
            + "2023-01-05,900,1,2,x,Good\n2023-01-06,800,n/a,9,x,Good\n2023-01-07,1,1,1,x,Bad";
        var survey = Plant.Survey("", Reading.File("log.csv", Log));
        var project = Reading.File("project.yaml", $"ams_iii_h: {{}}\n{survey.SuggestedOptions}");

        var dossier = DossierReader.Read(project, Calculation.Calculator.MethodologyOf, [Reading.File("log.csv", Log)]);

        Assert.Equal(4, survey.Problems.Count);
        Assert.Equal([900, 800, 1, 2, 9], dossier.Values());
    }

    [Fact]
    public void What_only_the_user_can_choose_is_a_comment() => Assert.Equal(
        "reading_options:\n  # date_order: day_first | month_first | year_first\n  # gallon: us | imperial\n",
        Plant.Survey("", Reading.File("log.csv", "period,flow [gal]\n03/01/2023,1")).SuggestedOptions);

    [Fact]
    public void A_file_with_no_header_is_given_its_letters() => Assert.Equal(
        "reading_options:\n  columns:\n    \"log.csv!A\": period\n    \"log.csv!B\": skip\n",
        Plant.Survey("", Reading.File("log.csv", "2023-01,31000")).SuggestedOptions);
}
