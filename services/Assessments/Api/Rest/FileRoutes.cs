using System.Text;
using Cdm.Assessments.Recovery;
using Cdm.Assessments.Submissions;
using Google.Protobuf;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace Cdm.Assessments.Api.Rest;

/// <summary>The methods that stream bytes, which transcoding cannot carry, in the forms that HTTP clients know.</summary>
internal static class FileRoutes
{
    public const string Upload = "/v1/assessments:upload", Download = "/v1/assessments/{assessment}/files/{sha256}";
    public const string Replay = "/v1/entries:replay";

    private const int PieceBytes = 1 << 16, LongestValue = 4_096;

    /// <summary>
    /// Takes a form with the files <c>project</c>, <c>readings</c> and <c>evidence</c>, and the values <c>settings</c> and
    /// <c>requestId</c>.
    /// </summary>
    public static async Task UploadAsync(HttpContext call, Submitter submitter, Settings settings)
    {
        if (call.Request.GetTypedHeaders().ContentType is not { Boundary.Length: > 0 } form
            || form.MediaType != "multipart/form-data")
        {
            throw new BadInputException("Content-Type", "Expected multipart/form-data.");
        }

        call.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = settings.MostUploadBytes;
        using var parcel = new Parcel(settings.MostUploadBytes);
        try
        {
            var reader = new MultipartReader(
                HeaderUtilities.RemoveQuotes(form.Boundary).ToString(), call.Request.Body, PieceBytes);
            while (await reader.ReadNextSectionAsync(call.RequestAborted) is { } section)
            {
                await (section.AsFileSection() is { } file
                    ? AddFileAsync(parcel, file, call.RequestAborted)
                    : AddValueAsync(parcel, section, call.RequestAborted));
            }
        }
        catch (Exception fault) when (IsAboutTheForm(fault))
        {
            throw new BadInputException("body", "The form is cut short or damaged.");
        }

        await Answers.WriteAsync(call.Response, await submitter.SubmitAsync(Caller.Of(call), parcel, call.RequestAborted));
    }

    public static async Task DownloadAsync(HttpContext call, string assessment, string sha256, Database database)
    {
        var name = AssessmentRow.Prefix + assessment;
        var file = await database.ReadAsync(
            session => StoredAssessments.VisibleFileAsync(session, Caller.Of(call), name, sha256), call.RequestAborted);
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(file.Name);
        call.Response.Headers.ContentDisposition = disposition.ToString();
        call.Response.ContentType = "application/octet-stream";
        call.Response.ContentLength = file.SizeBytes;
        await foreach (var piece in Blobs.PiecesAsync(database, file.Sha256, call.RequestAborted))
        {
            await call.Response.Body.WriteAsync(piece, call.RequestAborted);
        }
    }

    /// <summary>Takes a bundle or a signed statement as the body.</summary>
    public static async Task ReplayAsync(HttpContext call, Replay replay, Settings settings)
    {
        call.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = settings.MostUploadBytes;
        using var record = new MemoryStream();
        await call.Request.Body.CopyToAsync(record, call.RequestAborted);
        await Answers.WriteAsync(call.Response, await replay.RunAsync(record.ToArray(), call.RequestAborted));
    }

    // The reader throws a plain IOException at an early end. One from a full disk carries the system's error number instead.
    private static bool IsAboutTheForm(Exception fault) =>
        fault is InvalidDataException || (fault.GetType() == typeof(IOException) && fault.HResult == new IOException().HResult);

    private static async Task AddFileAsync(Parcel parcel, FileMultipartSection file, CancellationToken cancellation)
    {
        var role = file.Name switch
        {
            "project" => FileRole.Project,
            "readings" => FileRole.Readings,
            "evidence" => FileRole.Evidence,
            _ => throw new BadInputException(file.Name, "Expected a file under the name project, readings or evidence."),
        };
        parcel.Add(new() { Files = { new InputFile { Name = file.FileName, Role = role } } });
        var buffer = new byte[PieceBytes];
        while (await file.Section.Body.ReadAsync(buffer, cancellation) is > 0 and var length)
        {
            parcel.Add(
                new() { Files = { new InputFile { Content = UnsafeByteOperations.UnsafeWrap(buffer.AsMemory(0, length)) } } });
        }
    }

    private static async Task AddValueAsync(Parcel parcel, MultipartSection section, CancellationToken cancellation)
    {
        var name = section.AsFormDataSection()?.Name ?? "body";
        var buffer = new byte[LongestValue];
        var length = await section.Body.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false, cancellation);
        var value = length < LongestValue
            ? Encoding.UTF8.GetString(buffer, 0, length)
            : throw new BadInputException(name, "This is too long.");
        parcel.Add(name switch
        {
            "settings" => new() { Settings = { value } },
            "requestId" or "request_id" => new() { RequestId = value },
            _ => throw new BadInputException(
                name, "Expected the values settings and requestId, or the files project, readings and evidence."),
        });
    }
}
