using Google.Protobuf;

namespace Cdm.BackOffice.Actions;

/// <summary>
/// The upload form. A new version may keep files of the one before, so that only what has changed is sent again.
/// </summary>
internal static class Uploads
{
    private const int PieceBytes = 256 << 10;

    /// <summary>Some browsers send the folder too.</summary>
    public static string NameOf(IFormFile file) => file.FileName[(file.FileName.LastIndexOfAny(['/', '\\']) + 1)..];

    /// <summary>Each of the form's file fields is named for its role.</summary>
    public static FileRole RoleOf(IFormFile file) => Visit.OptionOf<FileRole>(file.Name);

    /// <summary>The submission that the address asks to follow, if any.</summary>
    public static async Task<Submission?> EarlierAsync(Visit visit) =>
        visit.Query("after") is { Length: > 0 } name
            ? await visit.Api.Assessments.GetSubmissionAsync(new() { Name = name })
            : null;

    public static async Task<string> SubmitAsync(Visit visit)
    {
        string[] settings =
            [.. visit.Field("settings").Split('\n', StringSplitOptions.TrimEntries).Where(line => line.Length > 0)];
        var files = await FilesAsync(visit, settings);
        if (!files.Exists(file => file.Role == FileRole.Project))
        {
            throw Refusals.Invalid("", visit.Catalogue.Words("Choose a project file."));
        }

        var opening = new SubmitAssessmentRequest
        {
            RequestId = visit.Field("once"),
            Settings = { settings },
            Options = visit.FieldNumber("draws") is { } draws ? new CalculationOptions { Draws = draws } : null,
        };
        try
        {
            return await SendAsync(visit.Api, opening, files);
        }
        catch (RpcException used) when (used.StatusCode == StatusCode.AlreadyExists)
        {
            // The form's key makes a double click harmless. With other files, the user has gone back and means it.
            opening.RequestId = "";
            return await SendAsync(visit.Api, opening, files);
        }
    }

    private static async Task<List<UploadFile>> FilesAsync(Visit visit, string[] settings)
    {
        var chosen = visit.Form.Files
            .Select(file => new UploadFile(NameOf(file), RoleOf(file), file.Length, () => Task.FromResult(file.OpenReadStream())))
            .ToList();
        if (await EarlierAsync(visit) is not { } earlier)
        {
            return chosen;
        }

        var ticked =
            from file in earlier.Files
            where visit.Form["keep"].Contains(file.Sha256)
            where !chosen.Exists(newer => newer.Role == file.Role && (newer.Name == file.Name || file.Role == FileRole.Project))
            select new UploadFile(file.Name, file.Role, file.SizeBytes, () => visit.Api.OpenAsync(earlier.Name, file));
        var kept = ticked.ToList();
        var corrected = await CorrectedFiles.AmongAsync(kept, chosen, settings, visit.Api);
        return [.. kept.Except(corrected).Concat(chosen).OrderBy(file => file.Role)];
    }

    private static async Task<string> SendAsync(Api api, SubmitAssessmentRequest opening, List<UploadFile> files)
    {
        using var call = api.Assessments.UploadAssessment();
        await foreach (var piece in PiecesAsync(files).Prepend(opening))
        {
            try
            {
                await call.RequestStream.WriteAsync(piece);
            }
            catch (RpcException)
            {
                // The server has refused early. Its answer has the details that this exception lacks.
                await call;
                throw;
            }
        }

        await call.RequestStream.CompleteAsync();
        return $"/{(await call).Name}";
    }

    private static async IAsyncEnumerable<SubmitAssessmentRequest> PiecesAsync(List<UploadFile> files)
    {
        var buffer = new byte[PieceBytes];
        foreach (var file in files)
        {
            yield return new() { Files = { new InputFile { Name = file.Name, Role = file.Role } } };
            await using var content = await file.OpenAsync();
            while (await content.ReadAsync(buffer) is var length and > 0)
            {
                yield return new() { Files = { new InputFile { Content = ByteString.CopyFrom(buffer, 0, length) } } };
            }
        }
    }
}
