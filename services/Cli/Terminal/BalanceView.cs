using Cdm.Languages;
using Cdm.Presentation.Results;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Terminal;

/// <summary>A line for each balance, with the figures of its worst period. A report has every period.</summary>
internal static class BalanceView
{
    public static void Print(IAnsiConsole console, Assessment assessment)
    {
        if (assessment.Balances.Count == 0)
        {
            return;
        }

        console.Heading("Balances");
        var table = Table("", "", ">Amount", ">Limit", ">Tolerance");
        table.Columns[0].NoWrap();
        foreach (var record in BalanceRecord.AllOf(assessment))
        {
            var worst = record.Worst;
            var style = worst.State switch { BalanceState.Closed => Good, BalanceState.Open => Bad, _ => Wary };
            var period = record.Periods.Count > 1 ? $"worst period: {Figures.Days(worst.Period)}" : "";
            var about = string.Join("; ", new[] { worst.Subject, period }.Where(part => part.Length > 0));
            table.AddRow(
                Plain(Words(worst.State), style),
                Plain(about.Length > 0 ? $"{worst.Title} ({about})" : worst.Title),
                Plain(SizeOf(worst.Amount)),
                Plain(SizeOf(worst.Limit)),
                Plain(Figures.Percent(worst.Tolerance)));
        }

        console.Write(table);
    }

    private static string SizeOf(BalanceSide? side) =>
        side?.Value is { HasValue: true } size ? $"{Figure(size.Value)} {size.Unit}" : Figures.Unknown;
}
