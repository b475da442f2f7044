using Cdm.Cli.Assessing;
using Cdm.Intake;
using Google.Protobuf;
using Grpc.Core;

namespace Cdm.Cli.Remote;

/// <summary>Sends a project's own files, in pieces, so that their size meets no message limit.</summary>
internal static class Uploads
{
    private const int PieceBytes = 256 << 10;

    /// <summary>The project file, its readings and the evidence. Each is there, or this is bad input.</summary>
    public static List<(string Path, FileRole Role)> FilesOf(ProjectRun run, IEnumerable<string> evidence)
    {
        var readings = run.Readings.Count > 0 ? run.Readings : DossierReader.ReadingsOf(run.Path, run.Settings);
        List<(string Path, FileRole Role)> files =
        [
            (run.Path, FileRole.Project),
            .. readings.Select(path => (path, FileRole.Readings)),
            .. evidence.Select(path => (path, FileRole.Evidence)),
        ];
        BadInputException.ThrowIfAny(files
            .Where(file => !File.Exists(file.Path))
            .Select(file => new InputProblem { File = file.Path, Message = "There is no such file." }));
        return files;
    }

    public static async Task<Assessment> SendAsync(
        AssessmentService.AssessmentServiceClient server,
        SubmitAssessmentRequest opening,
        List<(string Path, FileRole Role)> files,
        CancellationToken cancel)
    {
        using var call = server.UploadAssessment(cancellationToken: cancel);
        try
        {
            await call.RequestStream.WriteAsync(opening, cancel);
            var buffer = new byte[PieceBytes];
            foreach (var (path, role) in files)
            {
                await using var content = File.OpenRead(path);
                var piece = new InputFile { Name = path, Role = role };
                do
                {
                    var length = await content.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false, cancel);
                    piece.Content = UnsafeByteOperations.UnsafeWrap(buffer.AsMemory(0, length));
                    await call.RequestStream.WriteAsync(new SubmitAssessmentRequest { Files = { piece } }, cancel);
                    piece.Name = "";
                    piece.Role = default;
                }
                while (piece.Content.Length == PieceBytes);
            }

            await call.RequestStream.CompleteAsync();
        }
        catch (RpcException)
        {
            // The server has answered early. Its answer, below, has the details that this exception lacks.
        }

        return await call;
    }
}
