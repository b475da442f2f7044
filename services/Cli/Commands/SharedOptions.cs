using System.CommandLine;
using Cdm.Languages;

namespace Cdm.Cli.Commands;

/// <summary>Options that mean the same to several commands.</summary>
internal static class SharedOptions
{
    public static readonly Option<bool> Json = new("--json") { Description = "Print JSON, one line for each result." };
    public static readonly Option<bool> NoTrace = new("--no-trace") { Description = "Leave the trace out of the JSON." };

    public static readonly Option<string[]> Readings = new("--readings")
    {
        Description = "A readings file in place of those that the project names. May be repeated.",
        HelpName = "FILE",
    };

    public static readonly Option<string[]> Set = new("--set")
    {
        Description = "Change a field of the project (gwp=ar5), or override a default (Bo=0.21). May be repeated.",
        HelpName = "NAME=VALUE",
    };

    public static readonly Option<string[]> Report = new("--report")
    {
        Description = "Write a report: .html, .xlsx or .pdf. May be repeated.",
        HelpName = "FILE",
    };

    public static readonly Option<string> Lang = new("--lang")
    {
        Description = "The language of reports, and of problems in readings files.",
        DefaultValueFactory = _ => "en",
        CompletionSources = { "en", "zh-Hant", "zh-Hans" },
    };

    /// <summary>English, if the command takes no language or was given one that is not known.</summary>
    public static Language LanguageOfErrors(ParseResult args) =>
        Catalogue.LanguageOf(args.GetResult(Lang)?.GetValueOrDefault<string>() ?? "en") ?? Language.En;

    public static Language LanguageOf(ParseResult args) => Catalogue.LanguageOf(args.GetRequiredValue(Lang))
        ?? throw new BadInputException("--lang", "Expected en, zh-Hant or zh-Hans.");
}
