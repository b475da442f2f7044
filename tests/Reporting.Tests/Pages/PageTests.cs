using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Cdm.Reporting.Tests.Pages;

public class PageTests
{
    public static TheoryData<string> Examples => [.. Repository.Examples];

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_has_a_page_that_stands_alone_and_whose_links_all_lead_somewhere(string example)
    {
        var page = Assessed.Example(example).Html();
        var ids = Find(page, " id=\"([^\"]*)\"");

        Assert.Equal(ids.Distinct(), ids);
        Assert.Empty(Find(page, " href=\"([^\"]*)\"").Except(ids.Select(id => $"#{id}")));
        Assert.DoesNotMatch("<script|<link|<img| style=| src=|url\\(|@import|NaN", page);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_trace_reaches_every_definition_once_and_every_row_of_the_readings(string example)
    {
        var assessment = Assessed.Example(example);
        var trace = assessment.Html().Split("id=\"trace\"")[1];
        var nodes = assessment.Trace.Nodes;

        Assert.Empty(nodes.Index().Where(node => node.Item.Operation == Operation.Definition).Select(node => $"{node.Index}")
            .Except(Find(trace, "id=\"n-([0-9]+)\"")));
        Assert.Empty(nodes.SelectMany(node => node.Origin?.Rows ?? []).Select(rows => $"{rows.Column.Letter}{rows.First}")
            .Except(Find(trace, "[ !]([A-Z]+[0-9]+)")));
    }

    [Fact]
    public void The_policy_allows_exactly_the_pages_own_style_sheet()
    {
        var style = Assert.Single(Find(Assessed.Example("pig-yunlin").Html(), "(?s)<style>(.*?)</style>"));

        Assert.StartsWith("default-src 'none';", Reports.ContentSecurityPolicy);
        Assert.Contains($"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(style)))}'",
            Reports.ContentSecurityPolicy);
    }

    [Fact]
    public void A_monitored_period_has_the_sections_of_the_monitoring_form()
    {
        var page = Assessed.Example("pig-yunlin-standardized").Html();

        Assert.Equal(["A", "B", "C", "D", "D.1", "D.2", "E", "E.1", "E.2", "E.3", "E.4", "E.5", "E.6"],
            Find(page, "class=\"number\">(\\S+)"));
    }

    [Fact]
    public void An_estimate_has_the_sections_of_a_design_document_and_is_called_a_forecast()
    {
        var text = TextOf(Assessed.Example("pig-yunlin").Html());

        Assert.Contains("B.6.3 Summary of the estimates", text);
        Assert.Contains("Forecast of issuable tonnes 7,040", text);
        Assert.DoesNotContain("Monitoring report", text);
    }

    [Fact]
    public void An_equation_comes_in_symbols_and_then_with_its_numbers()
    {
        var trace = new MadeUpTrace();
        var product = trace.Apply(Operation.Product, 6920, trace.Default("P", 20_000), trace.Default("EF", 0.346));

        Assert.Contains("BE = P × EF = 20,000 × 0.346 = 6,920", TextOf(trace.Assessment(product).Html()));
    }

    [Fact]
    public void A_step_shows_the_chain_that_it_builds_on()
    {
        var assessment = MadeUpTrace.EveryOperation();
        assessment.Findings.Add(new Finding
        {
            Topic = Topic.BaselineScenario,
            Outcome = Outcome.Met,
            Message = "W1 remains.",
            Premises =
            {
                new Premise { Statement = "W2 is unlawful.", Clause = "step 2" },
                new Premise { Statement = "W3 is barred." },
            },
        });

        Assert.Contains("Baseline scenario Met W1 remains. It builds on W2 is unlawful. step 2 W3 is barred.", TextOf(assessment.Html()));
    }

    [Fact]
    public void A_claim_stands_beside_our_figure_with_its_possible_causes()
    {
        var assessment = Assessed.Example("pig-changhua");
        var text = TextOf(assessment.Html());

        Assert.Matches("Claimed by the project 14,000 Recalculated 12,919\\.. Difference \\+1,080\\..", text);
        Assert.NotEmpty(assessment.Claim.Causes);
        Assert.All(assessment.Claim.Causes, cause => Assert.Contains(cause.Description, text));
    }

    [Fact]
    public void A_claim_for_part_of_the_period_stands_beside_our_figure_for_the_same_days() => Assert.Contains(
        "Claimed by the project 310 Recalculated 300.0 Difference +10.0", TextOf(MadeUpTrace.ClaimForHalfAYear().Html()));

    [Fact]
    public void The_registered_estimate_is_cut_to_the_days_assessed()
    {
        var trace = new MadeUpTrace();
        var assessment = trace.Assessment(trace.Default("a", 600));
        assessment.Years[0].ShareOfYear = 0.5;
        assessment.Project = new Project { MonitoringPlan = new() { RegisteredEstimate = Dossiers.Q("1000 tCO2e") } };

        Assert.Contains("Achieved in this period 600.0 Estimated for the same days 500.0 Difference +100.0",
            TextOf(assessment.Html()));
    }

    [Theory]
    [InlineData("<script>alert(1)</script>")]
    [InlineData("\"><img src=x onerror=alert(1)>")]
    [InlineData("</title></style></svg><iframe>")]
    public void A_users_text_stays_text(string text)
    {
        var page = Assessed.WithEverywhere(text).Html();

        Assert.DoesNotMatch("<script|<img|<iframe", page);
        Assert.Contains(text, TextOf(page));
    }

    [Theory]
    [InlineData(Language.ZhHant, "zh-Hant", "監測報告", "符合資格")]
    [InlineData(Language.ZhHans, "zh-Hans", "监测报告", "符合资格")]
    [InlineData(Language.Unspecified, "en", "Monitoring report", "Eligible")]
    public void The_page_speaks_its_language_and_leaves_a_users_words_alone(Language language, string tag, string kind,
        string verdict)
    {
        var assessment = Assessed.Example("pig-yunlin-standardized");
        (assessment.Project.Title, assessment.Project.Description.Summary) = ("雲林畜牧場", "Leakage");
        assessment.Reservations.Clear();
        var page = assessment.Html(language);

        Assert.Contains($"<html lang=\"{tag}\">", page);
        Assert.Contains($"<title>雲林畜牧場 · {kind}</title>", page);
        Assert.Contains($"<h2>{verdict}</h2>", page);
        Assert.Contains("<p class=\"prose\">Leakage</p>", page);
    }

    private static List<string> Find(string page, string pattern) =>
        [.. Regex.Matches(page, pattern).Select(match => match.Groups[1].Value)];

    private static string TextOf(string page) => WebUtility.HtmlDecode(Regex.Replace(page, @"(<[^>]*>|\s)+", " "));
}
