using System.Globalization;
using Cdm.Cli.Terminal;
using Cdm.Presentation.Results;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Reviewing;

/// <summary>Entries and balances, for a person to read.</summary>
internal static class LedgerView
{
    public static void Print(IAnsiConsole console, IEnumerable<LedgerEntry> entries)
    {
        var table = Table("Entry", "Kind", "Project", "Days", "Vintage", ">Tonnes", "Serial numbers");
        table.Columns[0].NoWrap();
        foreach (var entry in entries)
        {
            var kind = entry.Corrects.Length == 0 ? Words(entry.Kind) : $"{Words(entry.Kind)} of {entry.Corrects}";
            string[] heads = [entry.Name, kind, entry.ProjectId, ReviewView.DaysOf(entry.Period)];
            if (entry.Blocks.Count == 0)
            {
                table.Row([.. heads, "", "0", ""]);
            }

            foreach (var block in entry.Blocks)
            {
                table.Row([.. heads, Digits(block.Vintage), Whole(Math.Sign(entry.Tco2E) * block.Count), SerialsOf(block)]);
                heads = ["", "", "", ""];
            }
        }

        console.Write(table);
    }

    public static void Print(IAnsiConsole console, IList<LedgerEntry> entries, IList<VintageBalance> balances)
    {
        if (entries.Count == 0)
        {
            console.Line("No entries.");
            return;
        }

        Print(console, entries);
        console.Heading("Balance, t CO2e");
        var table = Table("Vintage", ">Issued", ">Cancelled", ">Left");
        foreach (var balance in balances)
        {
            table.AddRow(Cells(Digits(balance.Vintage), balance.IssuedTco2E, balance.CancelledTco2E, null));
        }

        table.AddRow(
            Cells("All", balances.Sum(balance => balance.IssuedTco2E), balances.Sum(balance => balance.CancelledTco2E), Strong));
        console.Write(table);

        static IEnumerable<Text> Cells(string name, long issued, long cancelled, Style? style) =>
            new[] { issued, cancelled, issued - cancelled }.Select(tonnes => tonnes.ToString("N0", CultureInfo.InvariantCulture))
                .Prepend(name).Select(cell => Plain(cell, style));
    }

    public static void Print(IAnsiConsole console, IEnumerable<AuditEvent> events)
    {
        foreach (var happened in events)
        {
            var time = ReviewView.TimeOf(happened.Act);
            var about = happened.Assessment is [_, ..] name ? name : happened.Project;
            console.Line($"{happened.Cursor,5}  {time}  {Words(happened.Kind),-17}  {about,-44}  {happened.Act.Person()}");
        }
    }

    public static void Print(IAnsiConsole console, IssuedUnit unit)
    {
        var issuance = unit.Issuance;
        console.Line(unit.Correction is null ? "STANDS" : "TAKEN BACK", (unit.Correction is null ? Good : Bad).Combine(Strong));
        var table = Table("", "");
        table.Columns[0].NoWrap();
        table.Row("Unit", $"{unit.Name}, of vintage {Digits(unit.Vintage)}");
        table.Row("Project", $"{issuance.ProjectId} of {issuance.Organisation}, {ReviewView.DaysOf(issuance.Period)}");
        table.Row("Issued", $"{issuance.Name}, by {ReviewView.Describe(issuance.Act)}");
        if (unit.Correction is { } correction)
        {
            table.Row("Taken back", $"{correction.Name}, a {Words(correction.Kind)}, by {ReviewView.Describe(correction.Act)}");
        }

        console.Write(table);
    }

    public static void Print(IAnsiConsole console, ListSimilarSitesResponse similar)
    {
        if (similar.Sites.Count == 0)
        {
            console.Line("No other credited project has these readings, these coordinates or this permit number.");
            return;
        }

        var table = Table("Project", "Entry", "Alike in");
        foreach (var site in similar.Sites)
        {
            var project = site.ProjectId.Length > 0 ? site.ProjectId : "one that only an admin can name";
            table.Row(project, site.Entry, string.Join(", ", site.Likenesses.Select(likeness => Words(likeness))));
        }

        console.Write(table);
    }

    public static string SerialsOf(SerialBlock block) => $"{Digits(block.First)}-{Digits(block.Last)}";

    private static string Digits(long number) => number.ToString(CultureInfo.InvariantCulture);
}
