using System.Diagnostics;

namespace Cdm.Deployment.Tests;

/// <summary>A <c>deploy/local</c> of one test's own, which runs the programs that were built with the tests.</summary>
internal sealed class LocalDeployment : IAsyncDisposable
{
    private readonly ScratchFolder _state;
    private readonly (string, string)[] _variables;

    public LocalDeployment(params (string, string)[] variables)
    {
        Assert.SkipUnless(
            PrivateRabbitMq.IsInstalled && PrivatePostgreSql.IsInstalled && Programs.Find("curl") is not null,
            "RabbitMQ, PostgreSQL or curl is not installed.");
        _state = new ScratchFolder();
        _variables = [("CDM_LOCAL_STATE", _state.Root), ("CDM_LOCAL_PROGRAMS", AppContext.BaseDirectory), .. variables];
    }

    /// <summary>What the last <c>up</c> printed.</summary>
    public Dictionary<string, string> Printed { get; private set; } = [];

    /// <summary>A link to the folder with the data, the logs and the settings.</summary>
    public string Folder => _state.PathOf("deployment");

    public Uri Broker => new(VariablesIn(File.ReadAllText(Path.Combine(Folder, "settings")))["CDM_BROKER"]);

    public ProcessStartInfo Script(params string[] arguments) =>
        Command(Repository.PathOf("deploy", "local"), arguments).With(_variables);

    public async Task UpAsync() => Printed = VariablesIn(await Script("up").OutputAsync());

    public string TokenOf(string role) => Printed[$"CDM_TOKEN_{role.ToUpperInvariant()}"];

    public ProcessStartInfo Cdm(string role, params string[] arguments) =>
        Built("cdm", arguments).With(("CDM_SERVER", Printed["CDM_SERVER"]), ("CDM_TOKEN", TokenOf(role)));

    /// <summary>The ids of its processes, by name.</summary>
    public Dictionary<string, string> ProcessIds() => new DirectoryInfo(Path.Combine(Folder, "pids")).GetFiles()
        .ToDictionary(file => file.Name, file => File.ReadAllText(file.FullName).Split(' ')[0]);

    public async ValueTask DisposeAsync()
    {
        // The logs are deleted with the rest. The runner shows this output only if the test has failed.
        foreach (var log in Directory.Exists(Folder) ? Directory.GetFiles(Path.Combine(Folder, "logs")) : [])
        {
            var last = File.ReadLines(log).Where(line => !line.Contains("\"Information\"", StringComparison.Ordinal)).TakeLast(4);
            TestContext.Current.TestOutputHelper?.WriteLine($"{log} ends:\n{string.Join('\n', last)}");
        }

        await CdmProgram.RunAsync(Script("down"));
        _state.Dispose();
    }

    private static Dictionary<string, string> VariablesIn(string text) =>
        text.Lines().Select(line => line.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]);
}
