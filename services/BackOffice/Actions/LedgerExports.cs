using System.Text;
using Cdm.Presentation;
using Google.Protobuf;

namespace Cdm.BackOffice.Actions;

/// <summary>The ledger as files: all that the user may see of it, or one project's part.</summary>
internal static class LedgerExports
{
    private const int PageSize = 1000;

    private static readonly JsonFormatter Json = new(
        JsonFormatter.Settings.Default.WithFormatDefaultValues(true).WithIndentation());

    public static async Task<IResult> SendAsync(Visit visit)
    {
        var ledger = visit.Api.Ledger;
        var project = visit.Query("project");
        var file = visit.Route("file");
        return file switch
        {
            "blocks.csv" => Results.Bytes(await BlocksAsync(ledger, project), "text/csv; charset=utf-8", file),
            "cad-trust.json" => Saved(Json.Format(await CadTrustAsync(ledger, project)), "application/json", file),
            "keys.json" => Saved(Json.Format(await ledger.ListSigningKeysAsync(new())), "application/json", file),
            _ => throw Refusals.NotFound("The export"),
        };
    }

    public static async Task<IResult> StatementAsync(Visit visit) =>
        await visit.Api.Ledger.GetEntryAsync(new() { Name = visit.Resource }) is { Statement.Length: > 0 } entry
            ? Saved(entry.Statement, "application/jose", $"{entry.ProjectId}-entry-{visit.Route("id")}.jws")
            : throw Refusals.NotFound("The statement");

    private static IResult Saved(string text, string mediaType, string name) =>
        Results.Bytes(Encoding.UTF8.GetBytes(text), mediaType, name);

    private static async Task<byte[]> BlocksAsync(LedgerService.LedgerServiceClient ledger, string project)
    {
        List<string> lines = ["entry,kind,booked,project,organisation,start,end,vintage,first_serial,last_serial,units"];
        var request = new ListEntriesRequest { ProjectId = project, PageSize = PageSize };
        do
        {
            var page = await ledger.ListEntriesAsync(request);
            lines.AddRange(page.Entries.SelectMany(entry => entry.Blocks, LineOf));
            request.PageToken = page.NextPageToken;
        }
        while (request.PageToken.Length > 0);
        return Csv.Of(lines);
    }

    // A correction's units are negative, so that the column adds up to the balance.
    private static string LineOf(LedgerEntry entry, SerialBlock block) => string.Join<object>(',',
    [
        entry.Name,
        entry.Kind,
        entry.Act.Time.ToString().Trim('"'),
        Csv.Cell(entry.ProjectId),
        Csv.Cell(entry.Organisation),
        Figures.Day(entry.Period.Start),
        Figures.Day(entry.Period.End),
        block.Vintage,
        block.First,
        block.Last,
        entry.Kind == EntryKind.Issuance ? block.Count : -block.Count,
    ]);

    private static async Task<ListCadTrustProjectsResponse> CadTrustAsync(
        LedgerService.LedgerServiceClient ledger, string project)
    {
        var all = new ListCadTrustProjectsResponse();
        var request = new ListCadTrustProjectsRequest { ProjectId = project, PageSize = PageSize };
        do
        {
            var page = await ledger.ListCadTrustProjectsAsync(request);
            all.Projects.Add(page.Projects);
            request.PageToken = page.NextPageToken;
        }
        while (request.PageToken.Length > 0);
        return all;
    }
}
