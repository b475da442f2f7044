using System.Text.Json.Nodes;

namespace Cdm.Assessments.Tests.Reviews;

public sealed class CommandLineTests
{
    [Fact]
    public async Task On_a_server_without_authentication_a_fresh_example_is_recommended_approved_exported_and_verified()
    {
        await using var server = await TestServer.StartAsync(
            Engine.Sqlite, [.. TestServer.Local, ("CDM_DEFAULT_VERIFIER", null)]);
        using var folder = new ScratchFolder();
        var (bundle, cdm) = (folder.PathOf("bundle.zip"), new Shell(server, null));
        var name = (string)JsonNode.Parse(
            (await cdm.RunAsync(0, "assess", Repository.Example(Samples.Farm), "--json")).Output)!["name"]!;

        Assert.Equal(
            "error: No verifier has recommended this version.\n", (await cdm.RunAsync(1, "review", "approve", name)).Errors);
        await cdm.RunAsync(0, "review", "recommend", name);
        Assert.Contains("1-6920", (await cdm.RunAsync(0, "review", "approve", name)).Output, StringComparison.Ordinal);
        await cdm.RunAsync(0, "export", name, "--output", bundle);

        var unpinned = await cdm.RunAsync(0, "verify", bundle);
        Assert.Contains("from the bundle itself", unpinned.Output, StringComparison.Ordinal);
        Assert.Contains("--key", unpinned.Errors, StringComparison.Ordinal);
        var keys = folder.Write("keys.json", (await cdm.RunAsync(0, "ledger", "keys", "--json")).Output);
        var pinned = await cdm.RunAsync(0, "verify", bundle, "--key", keys, "--json");
        Assert.Equal((6_920, ""), ((int?)JsonNode.Parse(pinned.Output)?["issuedTco2e"], pinned.Errors));
        await cdm.RunAsync(1, "verify", bundle, "--key", new string('A', 43));

        await cdm.RunAsync(0, "ledger", "reverse", "entries/1", "-m", "Wrong farm.");
        await cdm.RunAsync(0, "export", "entries/1", "--output", bundle);
        Assert.StartsWith("AUTHENTIC, BUT REVERSED", (await cdm.RunAsync(1, "verify", bundle)).Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Each_role_does_its_part_with_its_token_and_the_registrys_tables_are_inert()
    {
        await using var server = await TestServer.StartAsync(
            Engine.Sqlite, ("CDM_REGISTRY_NAME", "Test Registry"), ("CDM_PROJECT_LINK", "https://registry.example/{id}"));
        using var folder = new ScratchFolder();
        var office = new Office(server) { Id = "farm", Head = 3_568 };
        var (submitter, verifier, reviewer) =
            (new Shell(server, People.Submitter), new Shell(server, People.Verifier), new Shell(server, People.Reviewer));
        var first = await (office with { Head = 4_568 }).SubmitAsync();

        await verifier.RunAsync(0, "review", "raise", first, "corrective-action", "--node", "BE", "-m", "Count the pigs again.");
        await submitter.RunAsync(
            0, "review", "answer", first, "car-1", "-m", "Done.", "--attach", folder.Write("census.txt", "3568"));
        var second = await office.SubmitAsync(settings: ["title==cmd|\"/c calc\"!A1", "description.developer=@SUM(1,2)"]);
        Assert.Contains("-346.0", (await verifier.RunAsync(0, "review", "compare", second)).Output, StringComparison.Ordinal);
        Assert.Contains("CAR-1", (await verifier.RunAsync(1, "review", "recommend", second)).Errors, StringComparison.Ordinal);
        await verifier.RunAsync(0, "review", "close", second, "CAR-1");
        await verifier.RunAsync(0, "review", "recommend", second);
        await verifier.RunAsync(1, "review", "approve", second);
        await reviewer.RunAsync(0, "review", "approve", second);
        await reviewer.RunAsync(0, "export", "--cad-trust", folder.Root);

        // 3,568 head at 0.346 t is 1,234.528 t, and every output issues 1,234.
        Assert.Equal(1_234, (await office.Server.FinishedAsync(second)).IssuableTco2E);
        Assert.Equal(1_234, (int?)JsonNode.Parse((await reviewer.RunAsync(0, "ledger", "--json")).Output)?["tco2e"]);
        var (projects, issuances, units) = (Lines("projects.csv"), Lines("issuances.csv"), Lines("units.csv"));
        Assert.Equal(
            "projectId,originProjectId,registryOfOrigin,currentRegistry,projectName,projectLink,projectDeveloper,sector,"
                + "projectType,coveredByNDC,projectStatus,projectStatusDate,unitMetric,methodology,validationBody",
            projects[0]);
        Assert.Equal("projectId,id,startDate,endDate,verificationApproach,verificationReportDate,verificationBody", issuances[0]);
        Assert.Equal(
            "projectId,issuanceId,unitBlockStart,unitBlockEnd,unitCount,vintageYear,unitType,unitStatus,unitOwner,"
                + "countryJurisdictionOfOwner,unitRegistryLink,correspondingAdjustmentDeclaration,correspondingAdjustmentStatus",
            units[0]);
        Assert.Equal(
            "farm,entries/1,1,1234,1234,2021,Reduction - technical,Held,green-farms,,"
                + "https://registry.example/farm,Unknown,Not Started",
            Assert.Single(units[1..]).Replace("\"", "", StringComparison.Ordinal));
        Assert.Contains(
            """"Test Registry","'=cmd|""/c calc""!A1","https://registry.example/farm","'@SUM(1,2)","""",
            projects[1],
            StringComparison.Ordinal);

        string[] Lines(string file) => File.ReadAllLines(folder.PathOf(file));
    }

    [Fact]
    public async Task A_strict_server_takes_a_verifier_through_the_reservations_a_registration_and_a_change()
    {
        await using var server = await TestServer.StartAsync(Engine.Sqlite, ("CDM_REVIEW", "strict"));
        var office = new Office(server);
        var submitter = new Shell(server, People.Submitter);
        var verifier = new Shell(server, People.Verifier);
        var reviewer = new Shell(server, People.Reviewer);
        var estimate = await office.SubmitAsync(settings: "basis=estimate");

        await verifier.RunAsync(0, "review", "take", estimate);
        Assert.Contains(
            "with verifier-1", await verifier.ReadAsync("review", "list", "--assignee", "verifier-1", "--sort", "oldest"));
        Assert.Matches(@"1 +12,629\.0 +ASSUMED_FACTS", await verifier.ReadAsync("review", "show", estimate));
        Assert.Contains("ASSUMED_FACTS (12,629 t)", (await verifier.RunAsync(1, "review", "recommend", estimate)).Errors);
        Assert.Contains(
            "2 for ADDITIONALITY_SHOWN", (await verifier.RunAsync(2, "review", "accept", estimate, "3", "-m", "So.")).Errors);
        await verifier.RunAsync(0, "review", "accept", estimate, "1", "-m", "Seen on site.");
        await verifier.RunAsync(0, "review", "raise", estimate, "clarification", "--reservation", "2", "-m", "Where is it?");
        await verifier.RunAsync(0, "review", "close", estimate, "CL-1", "-m", "Found it.");
        await verifier.RunAsync(0, "review", "accept", estimate, "additionality_shown", "-m", "It is on the positive list.");
        await verifier.RunAsync(0, "review", "recommend", estimate);
        Assert.Contains("REGISTERED", await reviewer.ReadAsync("review", "approve", estimate));
        Assert.Contains("12,629.0 t a year", await submitter.ReadAsync("review", "registration", estimate));

        // 36,500 head at 0.3 t in place of 0.346 t.
        var changed = await office.SubmitAsync(settings: ["overrides.EF_pig.value=0.3", "overrides.EF_pig.source=Report 14"]);
        Assert.Matches(
            @"overrides\.EF_pig +not stated +value: 0\.3 +-1,679\.0", await verifier.ReadAsync("review", "show", changed));
        await verifier.RunAsync(0, "review", "accept", changed, "1", "-m", "Seen on site.");
        await verifier.RunAsync(0, "review", "accept", changed, "2", "-m", "Validated.");
        Assert.Contains("--with-change", (await verifier.RunAsync(1, "review", "recommend", changed)).Errors);
        await verifier.RunAsync(0, "review", "recommend", changed, "--with-change", "-m", "Measured again.");
        await reviewer.RunAsync(0, "review", "approve", changed, "--with-change", "-m", "It is justified.");

        Assert.Contains(
            "WITHDRAWN", await submitter.ReadAsync("review", "withdraw", await office.SubmitAsync("2022-01-01", "2022-12-31")));
    }

    private sealed record Shell(TestServer Server, Caller? Caller)
    {
        public async Task<string> ReadAsync(params string[] arguments) => (await RunAsync(0, arguments)).Output;

        public async Task<ProgramRun> RunAsync(int status, params string[] arguments)
        {
            var start = CdmProgram.StartInfo(arguments);
            start.Environment["CDM_SERVER"] = Server.Server.GrpcAddress.ToString();
            start.Environment["CDM_TOKEN"] = Caller is null ? "" : Server.TokenOf(Caller);
            var exit = await CdmProgram.RunAsync(start);
            Assert.True(exit.Status == status, $"cdm {string.Join(' ', arguments)}: {exit}");
            return exit;
        }
    }
}
