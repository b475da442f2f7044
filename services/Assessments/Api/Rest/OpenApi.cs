using Google.Api;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.OpenApi;
using Microsoft.OpenApi.Extensions;
using Microsoft.OpenApi.Models;
using Swashbuckle.AspNetCore.Swagger;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Cdm.Assessments.Api.Rest;

/// <summary>The OpenAPI document, made from the protos' routes and comments.</summary>
internal static class OpenApi
{
    private const string Version = "v1";

    public static void AddOpenApiDocument(this IServiceCollection services)
    {
        services.AddSingleton<IApiDescriptionProvider, ResourcePaths>();
        services.AddGrpcSwagger().AddSwaggerGen(document =>
        {
            document.SwaggerDoc(Version, new OpenApiInfo { Title = "CdmServices", Version = Version });
            document.DocInclusionPredicate((_, route) => TranscodingOf(route) is not null);
            document.CustomOperationIds(route => TranscodingOf(route)?.MethodDescriptor.Name);
            document.OperationFilter<RawBodies>();
            document.AddSecurityDefinition(
                "bearer", new() { Type = SecuritySchemeType.Http, Scheme = "bearer", BearerFormat = "JWT" });
            document.AddSecurityRequirement(
                new() { [new() { Reference = new() { Type = ReferenceType.SecurityScheme, Id = "bearer" } }] = [] });

            var comments = Path.ChangeExtension(typeof(Assessment).Assembly.Location, ".xml");
            if (File.Exists(comments))
            {
                document.IncludeXmlComments(comments);
                document.IncludeGrpcXmlComments(comments, includeControllerXmlComments: true);
            }
        });
    }

    /// <summary>Open to all, since it tells only what the protos do.</summary>
    public static void MapOpenApiDocument(this WebApplication app)
    {
        var json = new Lazy<string>(() => Describe(app.Services));
        app.MapGet("/v1/openapi.json", () => Results.Text(json.Value, "application/json")).AllowAnonymous();
    }

    public static GrpcJsonTranscodingMetadata? TranscodingOf(ApiDescription route) =>
        route.ActionDescriptor.EndpointMetadata.OfType<GrpcJsonTranscodingMetadata>().FirstOrDefault();

    private static string Describe(IServiceProvider services)
    {
        var document = services.GetRequiredService<ISwaggerProvider>().GetSwagger(Version);
        var submit = document.Paths["/v1/assessments"].Operations[OperationType.Post];
        OpenApiSchema text = new() { Type = "string" }, file = RawBodies.Bytes;
        var form = new OpenApiSchema { Type = "object", Required = { "project" } };
        (form.Properties["project"], form.Properties["requestId"], form.Properties["settings"]) = (file, text, ListOf(text));
        form.Properties["readings"] = form.Properties["evidence"] = ListOf(file);
        document.Paths[FileRoutes.Upload] = PathOf(OperationType.Post, new()
        {
            OperationId = "UploadAssessment",
            Summary = "Submits files of any size.",
            Tags = submit.Tags,
            RequestBody = new() { Required = true, Content = { ["multipart/form-data"] = new() { Schema = form } } },
            Responses = submit.Responses,
        });
        document.Paths[FileRoutes.Download] = PathOf(OperationType.Get, new()
        {
            OperationId = "DownloadFile",
            Summary = "Gives one of the submitted files.",
            Tags = submit.Tags,
            Parameters = [InPath("assessment"), InPath("sha256")],
            Responses = new(submit.Responses) { ["200"] = RawBodies.Response },
        });
        document.Paths[FileRoutes.Replay] = PathOf(OperationType.Post, new()
        {
            OperationId = "ReplayRecord",
            Summary = "Puts back what a bundle or a signed statement holds, after a restore from a backup.",
            Tags = document.Paths["/v1/missingEntries"].Operations[OperationType.Get].Tags,
            RequestBody = new() { Required = true, Content = { ["application/octet-stream"] = new() { Schema = file } } },
            Responses = new(submit.Responses) { ["200"] = new() { Description = "A ReplayRecordResponse, as JSON." } },
        });
        return document.SerializeAsJson(OpenApiSpecVersion.OpenApi3_0);

        static OpenApiSchema ListOf(OpenApiSchema item) => new() { Type = "array", Items = item };
        static OpenApiPathItem PathOf(OperationType method, OpenApiOperation operation) =>
            new() { Operations = { [method] = operation } };
        OpenApiParameter InPath(string name) =>
            new() { Name = name, In = ParameterLocation.Path, Required = true, Schema = text };
    }

    /// <summary>A method that returns an <see cref="HttpBody"/> answers with the file itself, not with JSON.</summary>
    private sealed class RawBodies : IOperationFilter
    {
        public static OpenApiSchema Bytes => new() { Type = "string", Format = "binary" };

        public static OpenApiResponse Response =>
            new() { Description = "The file.", Content = { ["*/*"] = new() { Schema = Bytes } } };

        public void Apply(OpenApiOperation operation, OperationFilterContext context)
        {
            if (TranscodingOf(context.ApiDescription)?.MethodDescriptor.OutputType == HttpBody.Descriptor)
            {
                operation.Responses["200"] = Response;
            }
        }
    }
}
