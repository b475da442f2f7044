using Cdm.Cli.Assessing;
using Cdm.Hosting;
using Grpc.Core;
using Grpc.Net.Client;
using Microsoft.Extensions.DependencyInjection;

namespace Cdm.Cli.Remote;

/// <summary>Submits the examples to a local server, as its demonstration submitter would. A restart adds none twice.</summary>
internal static class Demonstration
{
    public static async Task LoadAsync(Server server, CancellationToken cancel)
    {
        var folder = Directory.CreateTempSubdirectory("cdm-demo-").FullName;
        try
        {
            foreach (var file in Examples.Files)
            {
                var path = Path.Combine(folder, file);
                Directory.CreateDirectory(Path.GetDirectoryName(path) ?? folder);
                await using var copy = File.Create(path);
                await using var original = Examples.Open(file);
                await original.CopyToAsync(copy, cancel);
            }

            // The channel is the server's own, and stays open.
            var served = new ServedAssessments(
                new Connection(server.Services.GetRequiredKeyedService<GrpcChannel>(Peers.Assessments), []));
            foreach (var name in Examples.Projects)
            {
                await SubmitAsync(served, name, Path.Combine(folder, name, "project.yaml"), cancel);
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static async Task SubmitAsync(ServedAssessments served, string name, string path, CancellationToken cancel)
    {
        try
        {
            await served.SubmitAsync(new ProjectRun(path, [], [], new CalculationOptions()), [], $"demo/{name}", cancel);
        }
        catch (RpcException loaded) when (loaded.StatusCode == StatusCode.AlreadyExists)
        {
            // An earlier version loaded its own edition of this example.
        }
    }
}
