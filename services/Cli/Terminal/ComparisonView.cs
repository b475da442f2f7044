using System.Globalization;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Terminal;

/// <summary>Two assessments' reductions, the inputs between them, and the facts that differ.</summary>
internal static class ComparisonView
{
    // Two years of months.
    private const int MostValues = 24;

    public static void Print(IAnsiConsole console, Comparison comparison)
    {
        var before = Tonnes(comparison.HasBeforeTco2E ? comparison.BeforeTco2E : null);
        var after = Tonnes(comparison.HasAfterTco2E ? comparison.AfterTco2E : null);
        console.Heading($"Reduction: from {before} to {after} t");
        if (comparison.Changes.Count == 0)
        {
            console.Line("  No input differs.", Faint);
        }
        else
        {
            var changes = Table("Input", "", "Change", "Days", ">t CO2e");
            foreach (var change in comparison.Changes)
            {
                var days = change.Period is null ? "" : $"{Interval.Of(change.Period)}";
                changes.Row(change.Input, change.Title, ValuesOf(change), days,
                    Signed(change.HasEffectTco2E, change.EffectTco2E));
                AddValues(changes, change);
            }

            var areBothKnown = comparison.HasBeforeTco2E && comparison.HasAfterTco2E;
            changes.Row("Together", "", "", "", Signed(areBothKnown, comparison.AfterTco2E - comparison.BeforeTco2E));
            console.Write(changes);
        }

        if (comparison.Facts.Count > 0)
        {
            console.Heading("Facts that differ");
            var facts = Table("Field", "A", "B");
            foreach (var fact in comparison.Facts)
            {
                facts.Row(fact.Path, fact.Before, fact.After);
            }

            console.Write(facts);
        }
    }

    public static string Signed(bool known, double tonnes) =>
        known ? tonnes.ToString("+#,0.0;-#,0.0;0.0", CultureInfo.InvariantCulture) : "?";

    private static void AddValues(Table changes, InputChange change)
    {
        foreach (var value in change.Values.Take(MostValues))
        {
            var days = value.Period is null ? "" : $"{Interval.Of(value.Period)}";
            var name = value.Name == change.Input ? "" : value.Name;
            changes.Row("", name, $"{Write(value.Before)} → {Write(value.After)}", days, "");
        }

        if (change.Values.Count > MostValues)
        {
            changes.Row("", "", $"and {Whole(change.Values.Count - MostValues)} more, which --json lists", "", "");
        }
    }

    private static string ValuesOf(InputChange change) =>
        (change.Before ?? change.After) is not null ? $"{Write(change.Before)} → {Write(change.After)}"
        : change.Count > 1 ? $"{Whole(change.Count)} values"
        : "";

    private static string Write(Quantity? quantity) =>
        quantity is null
            ? "none"
            : string.Create(CultureInfo.InvariantCulture, $"{quantity.Value:#,0.######} {quantity.Unit}").TrimEnd();
}
