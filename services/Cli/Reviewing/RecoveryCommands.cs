using System.CommandLine;
using Cdm.Cli.Terminal;
using Google.Protobuf;
using Grpc.Core;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Reviewing;

/// <summary>What an operator runs after a restore from a backup.</summary>
internal static class RecoveryCommands
{
    private const int PieceBytes = 256 << 10;

    private static readonly Argument<string[]> Paths = new("PATH")
    {
        Description = "A bundle, a signed statement, or a folder of .zip and .jws files.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<bool> Waive =
        new("--waive") { Description = "Let the ledger go on without them, with the reason in --comment." };

    public static Command Replay() =>
        new ServerCommand("replay", Part.Admin, ReplayAsync, "Put back signed records that a restore has lost. For an admin.")
        {
            Paths,
        };

    public static Command Missing() =>
        new ServerCommand("missing", Part.Admin, MissingAsync, "List the entries that a replay still lacks. For an admin.")
        {
            Waive, ReviewOptions.Comment,
        };

    // One bad file must not keep the serial numbers in the others from being used up.
    private static async Task ReplayAsync(Call call)
    {
        List<string> faults = [];
        foreach (var path in FilesIn(call.Args.GetRequiredValue(Paths)))
        {
            try
            {
                call.Print(await SendAsync(call, path), (console, done) => console.Line($"{path}: {Describe(done)}"));
            }
            catch (RpcException refusal) when (
                refusal.StatusCode is StatusCode.InvalidArgument or StatusCode.FailedPrecondition or StatusCode.ResourceExhausted)
            {
                faults.Add($"{path}: {refusal.Status.Detail}");
            }
        }

        var missing = await call.Recovery.ListMissingEntriesAsync(new(), call.Options);
        if (missing.Entries.Where(entry => entry.Waiver is null).Select(entry => entry.Entry).ToList() is [_, ..] wanted)
        {
            faults.Add($"The ledger books nothing until these are replayed or waived: {string.Join(", ", wanted)}.");
        }

        if (faults.Count > 0)
        {
            throw new RpcException(new Grpc.Core.Status(StatusCode.FailedPrecondition, string.Join('\n', faults)));
        }
    }

    private static async Task MissingAsync(Call call)
    {
        var missing = call.Args.GetValue(Waive)
            ? await call.Recovery.WaiveMissingEntriesAsync(new() { Comment = call[ReviewOptions.Comment] }, call.Options)
            : await call.Recovery.ListMissingEntriesAsync(new(), call.Options);
        call.Print(missing.Entries, console => Print(console, missing));
    }

    /// <summary>Bundles come first, because a correction's statement needs its issuance.</summary>
    private static List<string> FilesIn(IEnumerable<string> paths)
    {
        var files = paths.SelectMany(path => path switch
        {
            _ when File.Exists(path) => [path],
            _ when Directory.Exists(path) => Directory.GetFiles(path).Where(file => Path.GetExtension(file) is ".zip" or ".jws"),
            _ => throw new BadInputException("PATH", $"There is no file or folder '{path}'."),
        }).OrderBy(file => Path.GetExtension(file) != ".zip").ThenBy(file => file, StringComparer.Ordinal).ToList();
        return files.Count > 0 ? files : throw new BadInputException("PATH", "Expected at least one .zip or .jws file.");
    }

    private static async Task<ReplayRecordResponse> SendAsync(Call call, string path)
    {
        using var upload = call.Recovery.ReplayRecord(call.Options);
        try
        {
            foreach (var piece in (await File.ReadAllBytesAsync(path)).Chunk(PieceBytes))
            {
                await upload.RequestStream.WriteAsync(new() { Content = UnsafeByteOperations.UnsafeWrap(piece) });
            }

            await upload.RequestStream.CompleteAsync();
        }
        catch (RpcException)
        {
            // The server has answered early, and its answer says why.
        }

        return await upload;
    }

    private static string Describe(ReplayRecordResponse done)
    {
        var events = done.Events == 0 ? "" : $"{Whole(done.Events)} of its project's events";
        string[] parts = [.. done.Entries, done.Assessment, events];
        var restored = string.Join(", ", parts.Where(part => part.Length > 0));
        return restored.Length > 0 ? $"put back {restored}" : "nothing put back";
    }

    private static void Print(IAnsiConsole console, ListMissingEntriesResponse missing)
    {
        if (missing.Entries.Count == 0)
        {
            console.Line("No entry is known to be missing.");
            return;
        }

        var table = Table("Entry", "Project", "Waived by");
        foreach (var entry in missing.Entries)
        {
            table.Row(entry.Entry, entry.ProjectId, ReviewView.Describe(entry.Waiver));
        }

        console.Write(table);
    }
}
