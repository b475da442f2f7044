using System.CommandLine;

namespace Cdm.Cli.Reviewing;

/// <summary>The option that picks kinds of event, for the feed and for a webhook.</summary>
internal static class EventKinds
{
    private static readonly Dictionary<string, EventKind> ByName = ReviewOptions.Choices<EventKind>();

    public static readonly Option<string[]> Option = new Option<string[]>("--kind")
    {
        Description = "Only this kind of event, such as approved, units-cancelled or reversed. May be repeated.",
        HelpName = "KIND",
    }.AcceptOnlyFromAmong([.. ByName.Keys]);

    public static IEnumerable<EventKind> In(Call call) => (call.Args.GetValue(Option) ?? []).Select(name => ByName[name]);
}
