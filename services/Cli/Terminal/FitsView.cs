using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Terminal;

/// <summary>The finder's answer, for people.</summary>
internal static class FitsView
{
    public static void Print(IAnsiConsole console, SiteDescription site, ScreeningResult result)
    {
        console.Line(site.Title.Length > 0 ? site.Title : "The site", Strong);
        console.Line("A first look from a description. Only an assessment tests every condition.", Faint);
        console.Heading("Methodologies");
        var fits = Table("", "", "");
        fits.Columns[0].NoWrap();
        fits.Columns[1].NoWrap();
        foreach (var fit in result.Fits)
        {
            var style = fit.Fit switch { Fit.Fits => Good, Fit.DoesNotFit => Faint, _ => Wary };
            var reason = fit.Fit == Fit.DoesNotFit ? $"{fit.Finding.Message} {fit.Finding.Remedy}" : fit.Finding.Message;
            fits.AddRow(Plain(Words(fit.Fit), style), Plain(fit.Methodology, Strong), Plain(fit.Finding.Title));
            fits.AddRow(Plain(""), Plain(""), Plain(reason.Trim(), Faint));
        }

        console.Write(fits);
        if (result.Referrals.Count > 0)
        {
            console.Heading("Referrals");
            var referrals = Table("", "");
            referrals.Columns[0].NoWrap();
            foreach (var referral in result.Referrals)
            {
                referrals.Row($"{referral.Source} to {referral.Target}", referral.Finding.Message);
            }

            console.Write(referrals);
        }
    }
}
