using Cdm.Assessments.Projects;
using Grpc.Core;

namespace Cdm.Assessments.Recovery;

[Allow(Roles.Admin)]
internal sealed class RecoveryApi(Database database, Replay replay, Settings settings) : RecoveryService.RecoveryServiceBase
{
    public override async Task<ReplayRecordResponse> ReplayRecord(
        IAsyncStreamReader<ReplayRecordRequest> requestStream, ServerCallContext context)
    {
        using var record = new MemoryStream();
        await foreach (var piece in requestStream.ReadAllAsync(context.CancellationToken))
        {
            if (record.Length + piece.Content.Length > settings.MostUploadBytes)
            {
                throw Refusals.Of(StatusCode.ResourceExhausted, Refusals.TooLarge, "The file is larger than CDM_MAX_UPLOAD_MB.");
            }

            record.Write(piece.Content.Span);
        }

        return await replay.RunAsync(record.ToArray(), context.CancellationToken);
    }

    public override Task<ListMissingEntriesResponse> ListMissingEntries(
        ListMissingEntriesRequest request, ServerCallContext context) =>
        database.ReadAsync(MissingEntries.ListAsync, context.CancellationToken);

    public override Task<ListMissingEntriesResponse> WaiveMissingEntries(
        WaiveMissingEntriesRequest request, ServerCallContext context)
    {
        var waiver = Caller.Of(context).Explains(request.Comment, "why their records cannot be had");
        return database.WriteAsync(session => MissingEntries.WaiveAsync(session, waiver), context.CancellationToken);
    }
}
