using System.CommandLine;
using System.Globalization;

namespace Cdm.Cli.Reviewing;

/// <summary>Finds the finding or the number that a request is about, from the name by which a verifier knows it.</summary>
internal static class Targets
{
    private const int MostListed = 24;

    public static readonly Option<string> Finding =
        new("--finding") { Description = "The finding that it is about: its code, or its place from 0.", HelpName = "CODE" };

    public static readonly Option<string> Node =
        new("--node") { Description = "The number that it is about: its symbol, or its place from 0.", HelpName = "SYMBOL" };

    public static readonly Option<string> Reservation =
        new("--reservation") { Description = "The reservation that it is about: its number, or its id.", HelpName = "ID" };

    public static async Task<RequestTarget?> FindAsync(Call call) => (call[Finding], call[Node], call[Reservation]) switch
    {
        ("", "", "") => null,
        ("", "", var id) => new() { Reservation = ReservationCommands.IdOf(await call.ReviewAsync(), id, Reservation.Name) },
        (var code, "", "") => new() { Finding = PlaceOf(Finding, code, (await ResultAsync(call)).Findings.Select(NameOf)) },
        ("", var symbol, "") =>
            new() { Node = PlaceOf(Node, symbol, ((await ResultAsync(call)).Trace?.Nodes ?? []).Select(NameOf)) },
        _ => throw new BadInputException(Node.Name, "A request is about one thing: a finding, a number or a reservation."),
    };

    private static Task<Assessment> ResultAsync(Call call) =>
        call.Assessments.GetAssessmentAsync(new() { Name = call.Version }, call.Options).ResponseAsync;

    private static (string Name, string Detail) NameOf(Finding finding) => (finding.Code, finding.Message);

    private static (string Name, string Detail) NameOf(TraceNode node) =>
        (SeriesCheck.NameOf(node.Symbol, node.Qualifier), node.Period is null ? node.Title : Interval.Of(node.Period).ToString());

    private static int PlaceOf(Option option, string asked, IEnumerable<(string Name, string Detail)> items)
    {
        if (int.TryParse(asked, NumberStyles.None, CultureInfo.InvariantCulture, out var place))
        {
            return place;
        }

        var places = items.Index().Where(item => item.Item.Name.Length > 0).ToLookup(item => item.Item.Name);
        var choices = places[asked].Take(MostListed).Select(item => $"{item.Index} for {item.Item.Detail}");
        return places[asked].ToList() switch
        {
            [var only] => only.Index,
            [] => throw new BadInputException(
                option.Name, $"This version has no {asked}. {Spelling.Suggest(asked, places.Select(named => named.Key))}"),
            var several => throw new BadInputException(
                option.Name, $"There are {several.Count} of {asked}. Give the place of one: {string.Join("; ", choices)}"),
        };
    }
}
