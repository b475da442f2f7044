using Microsoft.OpenApi.Models;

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
        services.AddGrpcSwagger().AddSwaggerGen(openApi =>
        {
            openApi.SwaggerDoc("v1", new OpenApiInfo { Title = "CdmServices", Version = "v1" });
            openApi.DocInclusionPredicate((_, route) => route.RelativePath?.StartsWith("v1/", StringComparison.Ordinal) == true);
            openApi.AddSecurityDefinition("bearer", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer", BearerFormat = "JWT" });
            openApi.AddSecurityRequirement(new() { [new() { Reference = new() { Type = ReferenceType.SecurityScheme, Id = "bearer" } }] = [] });
        });
    }

    public static void MapRest(this WebApplication app)
    {
        app.UseMiddleware<RestGuard>();
        app.MapSwagger("/{documentName}/openapi.json").AllowAnonymous();
        app.MapPost("/v1/assessments:upload", FileRoutes.UploadAsync).WithMetadata(new AllowAttribute(Roles.Submitter));
        app.MapGet("/v1/assessments/{id}/files/{sha256}", FileRoutes.DownloadAsync).WithMetadata(new AllowAttribute(Roles.People));
    }
}
