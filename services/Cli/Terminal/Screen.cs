using System.Globalization;
using Spectre.Console;

namespace Cdm.Cli.Terminal;

/// <summary>Standard output, for people. Colour is used only on a terminal, and never when NO_COLOR is set.</summary>
internal static class Screen
{
    private const int Widest = 120;

    public static readonly Style Strong = new(decoration: Decoration.Bold), Faint = new(Color.Grey);
    public static readonly Style Good = new(Color.Green), Wary = new(Color.Yellow), Bad = new(Color.Red);

    public static IAnsiConsole Open(TextWriter? output = null)
    {
        var plain = Console.IsOutputRedirected || !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Ansi = plain ? AnsiSupport.No : AnsiSupport.Detect,
            ColorSystem = plain ? ColorSystemSupport.NoColors : ColorSystemSupport.Detect,
            Out = new AnsiConsoleOutput(new TrimmingWriter(output ?? Console.Out)),
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Width = Console.IsOutputRedirected || Console.WindowWidth < 40
            ? Widest
            : Math.Min(Widest, Console.WindowWidth);
        return console;
    }

    /// <summary>Text that may be a user's: it is never read as markup, and cannot steer the terminal.</summary>
    public static Text Plain(string text, Style? style = null) => new(Harmless(text), style);

    public static string Harmless(string text) => string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));

    public static string Tonnes(double? tonnes) => tonnes?.ToString("N1", CultureInfo.InvariantCulture) ?? "?";

    public static string Whole(int tonnes) => tonnes.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>About four significant digits, and every whole one.</summary>
    public static string Figure(double value) => value.ToString(
        Math.Abs(value) switch { >= 1000 => "N0", >= 10 => "#,0.#", >= 0.1 or 0 => "0.###", _ => "G3" },
        CultureInfo.InvariantCulture);

    /// <summary>An option's name in words: <c>EvidenceMissing</c> is "evidence missing".</summary>
    public static string Words(Enum option) =>
        System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(option.ToString()).Replace('-', ' ');

    public static void Line(this IAnsiConsole console, string text, Style? style = null)
    {
        console.Write(Plain(text, style));
        console.WriteLine();
    }

    public static void Heading(this IAnsiConsole console, string text)
    {
        console.WriteLine();
        console.Line(text, Strong);
    }

    /// <summary>A table with no rules. A header that starts with "&gt;" marks a column of figures.</summary>
    public static Table Table(params string[] headers)
    {
        var table = new Table().Border(TableBorder.None);
        foreach (var header in headers)
        {
            var column = new TableColumn(Plain(header.TrimStart('>'), Faint)).PadLeft(0).PadRight(2);
            table.AddColumn(header.StartsWith('>') ? column.RightAligned().NoWrap() : column);
        }

        return headers.All(header => header is "" or ">") ? table.HideHeaders() : table;
    }

    public static void Row(this Table table, params string[] cells) => table.AddRow(cells.Select(cell => Plain(cell)));
}
