using Google.Api;
using Google.Protobuf;
using Grpc.Core;
using Microsoft.Net.Http.Headers;

namespace Cdm.Assessments.Projects;

/// <summary>What the methods of review and of the ledger share.</summary>
internal static class Calls
{
    public static Task<T> ReadAsync<T>(this Database database, ServerCallContext call, Func<Session, Caller, Task<T>> read) =>
        database.ReadAsync(session => read(session, Caller.Of(call)), call.CancellationToken);

    /// <summary>One transaction on one project.</summary>
    public static Task<T> ChangeAsync<T>(
        this Database database, ServerCallContext call, ProjectKey key, Func<Casefile, Caller, Task<T>> change) =>
        database.WriteAsync(
            session => Casefile.OpenAsync(session, Caller.Of(call), key, file => change(file, Caller.Of(call))),
            call.CancellationToken);

    /// <summary>A file that a browser saves, and never shows.</summary>
    public static HttpBody Download(this ServerCallContext call, string name, string type, byte[] content)
    {
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(name);
        call.GetHttpContext().Response.Headers.ContentDisposition = disposition.ToString();
        return new HttpBody { ContentType = type, Data = UnsafeByteOperations.UnsafeWrap(content) };
    }
}
