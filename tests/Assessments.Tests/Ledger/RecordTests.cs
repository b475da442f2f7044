using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Cdm.Assessments.Bundles;
using Cdm.Assessments.Tests.Reviews;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Ledger;

/// <summary>What a registry's program asks for.</summary>
public sealed class RecordTests(Offices offices)
{
    [Theory, OnEachDatabase]
    public async Task A_cancellation_and_a_reversal_are_signed_over_their_events(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var issuance = await office.CreditAsync();
        LedgerEntry[] corrections = [await office.CancelAsync(issuance, 29), await office.ReverseAsync(issuance)];
        var keys = (await office.Ledger().ListSigningKeysAsync(new())).Keys.Select(key => key.Kid).ToList();
        var log = (await office.Ledger().ListEventsAsync(new() { Project = issuance.Project })).Events;

        var proofs = corrections.Select(entry => SignedEntry.Of(Encoding.ASCII.GetBytes(entry.Statement), keys)).ToList();

        Assert.Equal([-29, -12_600], proofs.Select(proof => proof.Entry.Tco2E));
        Assert.Equal(corrections, proofs.Select(proof => proof.Entry));
        Assert.Equal(
            log.TakeLast(2).Select(happened => happened.Hash),
            proofs.Select(proof => Assert.IsType<CorrectionStatement>(proof.Statement).AuditHead));
    }

    [Theory, OnEachDatabase]
    public async Task A_serial_number_leads_to_its_vintage_its_issuance_and_what_took_it_back(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var issuance = await office.CreditAsync("2021-12-01", "2022-01-31");
        var cancellation = await office.CancelAsync(issuance, 10, vintage: 2021);
        var (december, january) = (issuance.Blocks[0], issuance.Blocks[1]);

        var units = await Task.WhenAll(
            new[] { december.First, december.Last - 10, december.Last - 9, january.First, january.Last }
                .Select(serial => UnitAsync(office.Owner, serial)));

        Assert.Equal([2021, 2021, 2021, 2022, 2022], units.Select(unit => unit.Vintage));
        Assert.Equal([null, null, cancellation, null, null], units.Select(unit => unit.Correction));
        Assert.All(units, unit => Assert.Equal(issuance, unit.Issuance));
        Assert.Equal(StatusCode.NotFound, await StatusAsync(UnitAsync(People.Stranger, december.First)));
        Assert.Equal(StatusCode.NotFound, await StatusAsync(UnitAsync(People.Admin, 0)));
        Assert.Equal(StatusCode.NotFound, await StatusAsync(UnitAsync(People.Admin, long.MaxValue)));
        Assert.Equal(StatusCode.InvalidArgument, await StatusAsync(UnitAsync(People.Admin, -1)));

        Task<IssuedUnit> UnitAsync(Caller caller, long serial) =>
            office.Ledger(caller).GetUnitAsync(new() { Name = $"units/{serial}" }).ResponseAsync;
    }

    [Theory, OnEachDatabase]
    public async Task The_feed_gives_only_the_kinds_that_are_asked_for_whatever_a_comment_says(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var name = await office.SubmitAsync();
        await office.Verifier.RecommendVersionAsync(new() { Name = name, Comment = "\0 \"kind\": \"EVENT_KIND_REVERSED\"" });
        var project = (await office.ApproveAsync(name)).Project;
        await office.ReverseAsync((await office.EntriesAsync()).Entries[0]);
        var path = $"/v1/events?project={project}&kinds=EVENT_KIND_APPROVED&kinds=EVENT_KIND_REVERSED&pageSize=1&cursor=";

        List<AuditEvent> events = [];
        for (var page = await PageAsync(""); page.Events.Count > 0; page = await PageAsync(page.NextCursor))
        {
            events.AddRange(page.Events);
        }

        Assert.Equal([EventKind.Approved, EventKind.Reversed], events.Select(happened => happened.Kind));
        Assert.Empty((await office.Ledger(People.Stranger).ListEventsAsync(new() { Kinds = { EventKind.Reversed } })).Events);
        await Samples.RefusedAsync(
            StatusCode.InvalidArgument, office.Ledger().ListEventsAsync(new() { Kinds = { EventKind.Unspecified } }));

        async Task<ListEventsResponse> PageAsync(string cursor) => ListEventsResponse.Parser.ParseJson(
            await (await office.Server.SendAsync(office.Owner, HttpMethod.Get, path + cursor)).Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task The_public_keys_need_no_token()
    {
        var server = (await offices.OpenAsync()).Server;

        using var answer = await server.SendAsync(null, HttpMethod.Get, "/v1/signingKeys");
        var overGrpc = await new LedgerService.LedgerServiceClient(server.With()).ListSigningKeysAsync(new());

        Assert.Equal(HttpStatusCode.OK, answer.StatusCode);
        var key = JsonNode.Parse(await answer.Content.ReadAsStringAsync())!["keys"]![0]!.AsObject();
        Assert.Equal(["kty", "crv", "x", "y", "kid"], key.Select(member => member.Key));
        Assert.Equal(overGrpc.Keys[0].Kid, (string?)key["kid"]);
    }

    [Fact]
    public async Task A_bundle_holds_the_very_bytes_whose_hashes_are_signed()
    {
        var office = await offices.OpenAsync();
        await office.CreditAsync();
        var issuance = await office.CreditAsync("2022-01-01", "2022-12-31");
        var statement = (IssuanceStatement)SignedEntry.Of(Encoding.ASCII.GetBytes(issuance.Statement), []).Statement;

        var files = SealedZip.EntriesOf(await office.BundleAsync(issuance.Assessment));

        Assert.Equal(statement.InputsHash, Convert.ToHexStringLower(SHA256.HashData(files["inputs.binpb"])));
        Assert.NotNull(Dossier.Parser.ParseFrom(files["inputs.binpb"]).Carryover);
        Assert.Equal(
            [$"{statement.InputsHash}  inputs.binpb", .. statement.Files.Select(file => $"{file.Sha256}  files/{file.Path}"), ""],
            Encoding.UTF8.GetString(files["SHA256SUMS"]).Split('\n'));
    }
}
