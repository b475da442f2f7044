using System.Net;
using System.Text.RegularExpressions;

namespace Cdm.BackOffice.Tests.Pages;

public class FormulaTests(SharedOffice shared) : IClassFixture<SharedOffice>
{
    private const string Example = "starch-digester";

    // ACM0014's f_d is 0 for a lagoon under 1 m deep, 0.5 under 2 m, and otherwise 0.7. The example's is 3 m deep.
    [Fact]
    public async Task The_report_the_program_and_the_back_office_write_the_effect_of_depth_alike()
    {
        const string Symbols = "= if(D < 1; 0; if(D < 2; f_d:from_1_m; f_d:from_2_m))";
        const string Numbers = "= if(3 < 1; 0; if(3 < 2; 0.5; 0.7))";
        var (visitor, version) = await SubmitAsync("depth");

        var explained = await CdmProgram.RunAsync("explain", Repository.Example(Example), "f_d");
        var report = await visitor.GetAsync((await visitor.GetAsync($"{version}/downloads")).Link("html"));
        var page = await OpenAsync(visitor, version, "f_d");

        Assert.Contains($"{Symbols}\n│ {Numbers}", explained.Output);
        Assert.Contains($"f_d {Symbols} {Numbers} = 0.7", PlainText(report));
        Assert.Contains($"f_d {Symbols} {Numbers} = 0.7", PlainText(page));
    }

    [Fact]
    public async Task A_sum_over_months_shows_its_typical_term_and_lists_each_month()
    {
        var (visitor, version) = await SubmitAsync("months");

        var page = await OpenAsync(visitor, version, "COD_PJ");
        var sum = await visitor.GetAsync(page.All("<a class=\"series\" href=\"([^\"]*)\"").Single());

        Assert.Contains("Σ(", PlainText(page));
        Assert.Equal(12, sum.All("<td class=\"whole muted\">([^<]*)</td>").Distinct().Count());
    }

    // The last number that has this symbol.
    private static async Task<Answer> OpenAsync(Visitor visitor, string version, string symbol)
    {
        var found = await visitor.GetAsync($"{version}/trace?q={symbol}");
        var letters = Regex.Replace(symbol, "_(.*)", "<sub>$1</sub>");
        return await visitor.GetAsync(found.All($">{letters}</span>\\s*<a href=\"([^\"]*)\"").Last());
    }

    // A page's text, with its subscripts as a terminal has them: f<sub>d, from_1_m</sub> is f_d:from_1_m.
    private static string PlainText(Answer page)
    {
        var html = Regex.Replace(page.Html, "<sub>([^<]*)</sub>", found => "_" + found.Groups[1].Value.Replace(", ", ":"));
        var text = Regex.Replace(html.Replace("</p>", " "), "<[^>]*>", "");
        return Regex.Replace(WebUtility.HtmlDecode(text), @"\s+", " ");
    }

    private async Task<(Visitor Visitor, string Version)> SubmitAsync(string id)
    {
        var visitor = await shared.Office.SignedInAsync(People.Submitter);
        return (visitor, await visitor.AssessAsync(Example, $"id={id}"));
    }
}
