using System.Net;
using System.Text.RegularExpressions;
using Cdm.Reporting.Tests.Workbook;

namespace Cdm.Reporting.Tests;

/// <summary>How the page and the workbook show reservations, what bars credits, and balances. All are made up.</summary>
public class ReservationTests
{
    private const string AllMet = "Every condition that applies is met";

    [Theory]
    [InlineData(Basis.Estimate)]
    [InlineData(Basis.Monitored)]
    public void The_summary_has_the_three_largest_and_counts_the_rest(Basis basis)
    {
        var assessment = With(Reservation("A", 10), Reservation("B", 50), Reservation("C", 20), Reservation("D", 40));
        assessment.Project = new Project { Basis = basis };
        var page = assessment.Html();

        Assert.Contains("Eligible, with reservations", Section(page, "summary"));
        Assert.Contains(
            "Reservations 4 Doubt B. 50.0 tCO₂e at stake Doubt D. 40.0 tCO₂e at stake Doubt C. 20.0 tCO₂e at stake 1 more",
            Section(page, "summary"));
        Assert.Contains("Doubt A.", Section(page, "reservations"));
        Assert.DoesNotContain("Doubt", Section(page, "findings"));
        Assert.DoesNotContain(AllMet, page);
    }

    [Fact]
    public void A_reservation_of_two_years_is_one_in_the_summary_and_two_in_full()
    {
        var later = Reservation("A", 30);
        later.Message = "Again in the second year.";
        var page = With(Reservation("A", 10), later).Html();

        Assert.Contains("Reservations 1 Again in the second year. 40.0 tCO₂e at stake", Section(page, "summary"));
        Assert.Matches(@"Doubt A\..* 10\.0 tCO₂e.*second year\..* 30\.0 tCO₂e", Section(page, "reservations"));
    }

    [Theory]
    [InlineData("plant-2", "Reservations 1 plant-2: Doubt A.")]
    [InlineData("A", "Reservations 1 Doubt A.")]
    public void The_summary_names_the_subject_once(string subject, string expected)
    {
        var reservation = Reservation("A", 10);
        reservation.Subject = subject;

        Assert.Contains(expected, Section(With(reservation).Html(), "summary"));
    }

    [Fact]
    public void What_withholds_credits_has_its_remedy_and_its_stake_in_the_summary()
    {
        var assessment = With(
            new Finding { Outcome = Outcome.EvidenceMissing, Message = "Too much gas.", Remedy = "Check it.", StakeTco2E = 70 });
        assessment.Verdict = Verdict.EvidenceMissing;

        Assert.Contains("What stands in the way 1 Too much gas. Check it. 70.0 tCO₂e", Section(assessment.Html(), "summary"));
        Assert.Contains("Too much gas.|Check it.|70", Rows(assessment, "Summary"));
    }

    [Fact]
    public void A_result_of_the_first_release_does_not_pass_for_one_without_reservations()
    {
        var assessment = With();
        Assert.Contains(AllMet, assessment.Html());

        assessment.EditionSummary = null;

        Assert.DoesNotContain(AllMet, assessment.Html());
        Assert.Contains("did not look for reservations", Section(assessment.Html(), "summary"));
        Assert.Contains(Rows(assessment, "Summary"), row => row.Contains("did not look for reservations"));
    }

    [Fact]
    public void No_heading_calls_a_project_additional_over_a_warning_that_it_was_not_assessed()
    {
        var assessment = With(new Finding
        {
            Topic = Topic.Additionality,
            Severity = Severity.Warning,
            Title = "The project is additional",
            Message = "It was not assessed.",
        });

        Assert.Contains("It was not assessed.", assessment.Html());
        Assert.DoesNotContain("is additional", assessment.Html());
        Assert.DoesNotContain(Rows(assessment, "Findings"), row => row.Contains("is additional"));
    }

    [Fact]
    public void The_workbook_opens_with_the_reservations_and_lists_each_once_among_the_findings()
    {
        var assessment = With(Reservation("A", 10), Reservation("B", 50), Reservation("C", 20), Reservation("D", 40));
        var top = Rows(assessment, "Summary").Take(14).ToList();

        Assert.Contains("Verdict|Eligible, with reservations", top);
        Assert.Contains("Doubt B.||50", top);
        Assert.Contains("1 more are on the sheet of findings.", top);
        Assert.Equal(
            ["Reservation|B", "Reservation|D", "Reservation|C", "Reservation|A"],
            Rows(assessment, "Findings").Skip(1).Select(row => string.Join('|', row.Split('|')[..2])));
    }

    [Fact]
    public void Each_balance_has_its_sides_its_tolerance_and_its_state_in_words()
    {
        var assessment = With();
        assessment.Balances.Add(Balance(BalanceState.Closed, new Quantity { Value = 95, Unit = "GJ" }));
        assessment.Balances.Add(Balance(BalanceState.Open, new Quantity { Value = 130, Unit = "GJ" }));
        assessment.Balances.Add(Balance(BalanceState.Unknown, new Quantity { Unit = "GJ" }));

        Assert.Matches(
            @"by 10%\. Period Used Made Outcome – 95 GJ 100 GJ Closed – 130 GJ 100 GJ Open – \? 100 GJ Unknown",
            Section(assessment.Html(), "balances"));
        Assert.Equal(
            [
                "Closed|Enough is made|||Used|95|Made|100|GJ|10%|",
                "Open|Enough is made|||Used|130|Made|100|GJ|10%|",
                "Unknown|Enough is made|||Used|Missing|Made|100|GJ|10%|",
            ],
            Rows(assessment, "Balances").Skip(1));
        Assert.Empty(Spreadsheet.Of(assessment).Faults);
    }

    private static Assessment With(params Finding[] findings)
    {
        var trace = new MadeUpTrace();
        var assessment = trace.Assessment(trace.Default("a", 600));
        assessment.Verdict = Verdict.Eligible;
        assessment.EditionSummary = new EditionSummary { Version = "1.0" };
        assessment.Findings.Add(findings);
        assessment.Reservations.Add(Reservations.Among(findings, reduction: 600));
        return assessment;
    }

    private static Finding Reservation(string code, double stake) =>
        new() { Code = code, Severity = Severity.Warning, Message = $"Doubt {code}.", Reservation = true, StakeTco2E = stake };

    private static Balance Balance(BalanceState state, Quantity used) => new()
    {
        Title = "Enough is made",
        Amount = new BalanceSide { Title = "Used", Value = used },
        Limit = new BalanceSide { Title = "Made", Value = new Quantity { Value = 100, Unit = "GJ" } },
        Tolerance = 0.1,
        State = state,
    };

    // The text from a section's start to the next section that has an id.
    private static string Section(string page, string id)
    {
        var html = page.Split($"<section id=\"{id}\">")[1].Split("<section id=")[0];
        return WebUtility.HtmlDecode(Regex.Replace(html, @"(<[^>]*>|\s)+", " "));
    }

    private static List<string> Rows(Assessment assessment, string sheet) =>
        [.. Spreadsheet.Of(assessment).RowsOf(sheet).Select(row => string.Join('|', row.Select(cell => cell.InnerText)))];
}
