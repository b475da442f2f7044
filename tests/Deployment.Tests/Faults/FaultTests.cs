namespace Cdm.Deployment.Tests.Faults;

[Collection(Servers)]
public sealed class FaultTests(ITestOutputHelper output)
{
    private const int Seed = 14, Submissions = 500, PerRound = 50, WhileDown = 10, Steps = 3;

    private readonly Random _random = new(Seed);

    [Fact]
    public async Task Every_acknowledged_submission_finishes_once_with_the_direct_result_whatever_is_killed()
    {
        // The watchdog is put off for a day, since by sending a command again it would hide the loss of the first.
        await using var local = new LocalDeployment(("CDM_LOCAL_INSTANCES", "2"), ("CDM_STEP_TIMEOUT_SECONDS", "86400"));
        var (up, samples) = (local.UpAsync(), await Sample.AllAsync());
        await up;
        using var registry = new Registry(local);
        var wiretap = new Wiretap(local.Broker);
        await wiretap.ListenAsync();

        // A copy would hide a loss too, so the first half has none but those that the kills cause.
        await KillInTurnAsync(local, registry, samples, ["assessments-1", "calculation-1", "rules-1", "reporting-1", "broker"]);
        await wiretap.DuplicateCommandsAsync();
        await KillInTurnAsync(local, registry, samples, ["assessments-2", "calculation-2", "rules-2", "reporting-2", "database"]);
        await UntilNoneAsync(() => UnfinishedAsync(registry));

        var stored = (await registry.ListAsync()).OrderBy(summary => summary.Name).ToList();
        var names = registry.Acknowledged.Keys.Order().ToList();
        Assert.Equal(Submissions, names.Count);
        Assert.Equal(names, stored.Select(summary => summary.Name));
        Assert.Equal(3, stored.DistinctBy(summary => summary.Verdict).Count());
        foreach (var (name, sample) in registry.Acknowledged)
        {
            var served = await registry.GetAsync(name);
            Assert.Equal(sample.Expected, new Assessment(served) { Name = "", CreateTime = null, UpdateTime = null });
        }

        var finishes = (await registry.AuditAsync()).Where(entry => entry.Kind is EventKind.Assessed or EventKind.Failed);
        Assert.Equal(names, finishes.Select(entry => entry.Assessment).Order());

        await UntilNoneAsync(async () => names.Except((await FinishesOnBusAsync(wiretap)).Select(summary => summary.Name)));
        Assert.Equal(stored, (await FinishesOnBusAsync(wiretap)).OrderBy(summary => summary.Name));
        await AnEntryCrossesTheBusWholeAsync(local, registry, wiretap);

        var copies = await wiretap.CountCopiesAsync();
        output.WriteLine($"{copies} commands were duplicated, and {registry.Repeats} calls were repeated.");
        Assert.InRange(copies, (uint)(Steps * Submissions / 2), uint.MaxValue);
        Assert.NotEqual(0, registry.Repeats);
    }

    private static async Task<IEnumerable<string>> UnfinishedAsync(Registry registry) =>
        from summary in await registry.ListAsync()
        where summary.State is not (AssessmentState.Succeeded or AssessmentState.Failed)
        select $"{summary.Name}, which is {summary.State}";

    private static async Task<IEnumerable<AssessmentSummary>> FinishesOnBusAsync(Wiretap wiretap) =>
        (await wiretap.HeardAsync<AssessmentFinished>()).Select(finished => finished.Assessment);

    /// <summary>An entry has lists, which MassTransit's own serializer would lose.</summary>
    private static async Task AnEntryCrossesTheBusWholeAsync(LocalDeployment local, Registry registry, Wiretap wiretap)
    {
        var assessed = await local.Cdm("submitter", "assess", Repository.Example("starch-digester"), "--json").OutputAsync();
        var name = Assessment.Parser.ParseJson(assessed).Name;
        await local.Cdm("verifier", "review", "recommend", name).OutputAsync();
        await local.Cdm("reviewer", "review", "approve", name).OutputAsync();

        await UntilNoneAsync(async () => await wiretap.HeardAsync<EntryBooked>() is [] ? ["the entry's event"] : []);
        var heard = Assert.Single(await wiretap.HeardAsync<EntryBooked>()).Entry;
        Assert.Equal([2022, 2023], heard.Blocks.Select(block => block.Vintage));
        Assert.Equal(Assert.Single(await registry.EntriesAsync()), heard);
    }

    /// <summary>Each dies amid a round of submissions, and the last of that round are made while it is dead.</summary>
    private async Task KillInTurnAsync(LocalDeployment local, Registry registry, List<Sample> samples, string[] victims)
    {
        _random.Shuffle(victims);
        foreach (var victim in victims)
        {
            var processes = local.ProcessIds();
            var round = _random.GetItems(samples.ToArray(), PerRound);
            var killAt = registry.Acknowledged.Count + _random.Next(5, 25);
            var before = registry.SubmitAsync(round[..^WhileDown]);
            while (registry.Acknowledged.Count < killAt && !before.IsCompleted)
            {
                await Task.Delay(10, Cancel);
            }

            await local.Script("kill", victim).OutputAsync();
            var during = registry.SubmitAsync(round[^WhileDown..]);
            await Task.Delay(_random.Next(500, 1_500), Cancel);
            await local.UpAsync();
            await Task.WhenAll(before, during);

            // The script starts whatever is dead, so it would hide a process that had died of another's death.
            Assert.Equal([victim], local.ProcessIds().Except(processes).Select(process => process.Key));
            output.WriteLine($"{DateTime.UtcNow:T}: {victim} is back.");
        }
    }
}
