namespace Cdm.Assessments.Api.Rest;

/// <summary>The gRPC API again as REST, by transcoding, with its OpenAPI document.</summary>
internal static class RestSetup
{
    public static void AddRest(this IServiceCollection services)
    {
        services.AddGrpc().AddJsonTranscoding(json =>
        {
            json.TypeRegistry = Answers.Details;

            // As protobuf's own JSON form, and so as the command line prints it.
            json.JsonSettings.IgnoreDefaultValues = true;
        });
        services.AddOpenApiDocument();
    }

    public static void MapRest(this WebApplication app)
    {
        app.UseMiddleware<RestGuard>();
        app.MapOpenApiDocument();
        app.MapPost(FileRoutes.Upload, FileRoutes.UploadAsync).WithMetadata(new AllowAttribute(Roles.Submitter));
        app.MapPost(FileRoutes.Replay, FileRoutes.ReplayAsync).WithMetadata(new AllowAttribute(Roles.Admin));
        app.MapGet(FileRoutes.Download, FileRoutes.DownloadAsync).WithMetadata(new AllowAttribute(Roles.People));
    }
}
