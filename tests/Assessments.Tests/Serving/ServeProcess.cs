using System.Diagnostics;

namespace Cdm.Assessments.Tests.Serving;

/// <summary><c>cdm serve</c> as a process of its own.</summary>
internal sealed class ServeProcess : IDisposable
{
    private readonly Process _process;

    private ServeProcess(Process process) => (_process, Log) = (process, process.StandardError.ReadToEndAsync());

    public string Address { get; private set; } = "";

    /// <summary>All that it logged, once it has ended.</summary>
    public Task<string> Log { get; }

    public static async Task<ServeProcess> StartAsync(ScratchFolder data, string[] arguments, params (string, string)[] variables)
    {
        var start = CdmProgram.StartInfo(["serve", "--data", data.Root, "--http-port", "0", .. arguments]);
        foreach (var (name, value) in variables.Prepend(("CDM_GRPC_PORT", "0")))
        {
            start.Environment[name] = value;
        }

        var server = new ServeProcess(Process.Start(start)!);
        var line = await server._process.StandardOutput.ReadLineAsync(TestServer.Cancel);
        server.Address = line?.Split("CDM_SERVER=") is ["", var address]
            ? address
            : throw new InvalidOperationException(await server.Log);
        return server;
    }

    public Task<ProgramRun> RunAsync(params string[] arguments) => CdmProgram.RunAsync([.. arguments, "--server", Address]);

    public void Kill()
    {
        _process.Kill();
        _process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }
}
