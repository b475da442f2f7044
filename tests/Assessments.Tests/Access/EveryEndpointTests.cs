using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Google.Api;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Grpc.AspNetCore.Server;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;
using ServiceDescriptor = Google.Protobuf.Reflection.ServiceDescriptor;

namespace Cdm.Assessments.Tests.Access;

/// <summary>Walks whatever the running server has mapped, so that a new method or route is tested without being listed.</summary>
public sealed partial class EveryEndpointTests(SharedServer shared) : IClassFixture<SharedServer>
{
    /// <summary>What anybody may call, on purpose.</summary>
    private static readonly string[] Open =
        ["/health/", "/grpc.health.", "/grpc.reflection.", "/v1/openapi.json", "/v1/signingKeys", "/ListSigningKeys"];

    private static readonly Marshaller<byte[]> Raw = Marshallers.Create(bytes => bytes, bytes => bytes);

    private TestServer Server => shared.Server;

    private IEnumerable<RouteEndpoint> Endpoints => Server.Server.Services.GetRequiredService<EndpointDataSource>().Endpoints
        .OfType<RouteEndpoint>().Where(endpoint => !Open.Any(PathOf(endpoint).Contains));

    private IEnumerable<RouteEndpoint> Routes =>
        Endpoints.Where(endpoint => !PathOf(endpoint).StartsWith("/cdm.v1.", StringComparison.Ordinal));

    private IEnumerable<MethodDescriptor> Methods =>
        from endpoint in Endpoints.Except(Routes)
        let method = endpoint.Metadata.GetRequiredMetadata<GrpcMethodMetadata>().Method
        let service = typeof(Assessment).Assembly.GetType($"Cdm.V1.{method.ServiceName.Split('.')[^1]}")!
        select ((ServiceDescriptor)service.GetProperty("Descriptor")!.GetValue(null)!).FindMethodByName(method.Name);

    [Fact]
    public async Task Nothing_is_open_without_a_token_or_to_a_token_without_a_role()
    {
        var roleless = People.Submitter with { Roles = Roles.None };
        Assert.Contains(Methods, method => method.Name == "FinishStep");
        foreach (var method in Methods)
        {
            Assert.Equal((method.Name, StatusCode.Unauthenticated), (method.Name, (await CallAsync(Server.With(), method)).Code));
            Assert.Equal(
                (method.Name, StatusCode.PermissionDenied), (method.Name, (await CallAsync(Server.As(roleless), method)).Code));
        }

        Assert.Contains(Routes, route => PathOf(route) == "/v1/assessments:upload");
        foreach (var route in Routes)
        {
            var path = PathOf(route);
            Assert.Equal((path, HttpStatusCode.Unauthorized), (path, (await SendAsync(null, route, path)).Status));
            Assert.Equal((path, HttpStatusCode.Forbidden), (path, (await SendAsync(roleless, route, path)).Status));
        }
    }

    [Fact]
    public async Task The_workflow_is_for_services_and_the_front_door_for_people()
    {
        var everything = People.Admin with { Roles = Roles.People | Roles.Service };
        foreach (var method in Methods)
        {
            var barred = method.Service.Name switch
            {
                "WorkflowService" or "ReportingService" => Server.As(everything),
                "CalculationService" or "RulesService" => null,
                _ => Server.AsService,
            };
            if (barred is not null)
            {
                Assert.Equal((method.Name, StatusCode.PermissionDenied), (method.Name, (await CallAsync(barred, method)).Code));
            }
        }
    }

    [Fact]
    public async Task Nothing_serves_another_organisation()
    {
        var owner = SharedServer.NewSubmitter() with { Roles = People.Stranger.Roles };
        var assessment = (await Server.AssessAsync(Files(Farm, "id=a-private-farm"), owner)).Name;
        var hash = (await Server.Assessments(owner).GetSubmissionAsync(
            new() { Name = assessment }, cancellationToken: Cancel)).Files[0].Sha256;
        string[] secrets = [owner.Organisation, "a-private-farm", assessment];

        // The owner's own lists tell every name that a stranger might try.
        HashSet<string> names = [assessment];
        foreach (var method in Methods.Where(method => method.Name.StartsWith("List", StringComparison.Ordinal)))
        {
            names.UnionWith(
                ResourceName().Matches((await CallAsync(Server.As(owner), method)).Json).Select(match => match.Groups[1].Value));
        }

        var proved = 0;
        foreach (var (method, name) in Methods.SelectMany(method => names.Append("").Select(name => (method, name))))
        {
            var values = new Dictionary<string, string>
            {
                ["name"] = name,
                ["parent"] = name,
                ["project"] = name,
                ["before"] = name,
                ["sha256"] = hash,
            };
            var (code, json) = await CallAsync(Server.As(People.Stranger), method, values);
            Assert.False(code == StatusCode.OK && secrets.Any(json.Contains), $"{method.Name} told a stranger of {name}.");
            if (method.InputType.FindFieldByName("name") is not null)
            {
                Assert.True(code is StatusCode.NotFound or StatusCode.PermissionDenied or StatusCode.InvalidArgument,
                    $"{method.Name} of {name}: {code}");
                proved += code == StatusCode.NotFound && IsRead(method)
                    && (await CallAsync(Server.As(owner), method, values)).Code == StatusCode.OK ? 1 : 0;
            }
        }

        foreach (var (route, name) in Routes.SelectMany(route => names.Select(name => (route, name))))
        {
            var path = PathOf(route, parameter => parameter == "sha256" ? hash : name.Split('/')[1]);
            var (status, text) = await SendAsync(People.Stranger, route, path);
            Assert.False(
                status == HttpStatusCode.OK && (path.Contains(name) || secrets.Any(text.Contains)), $"{path} served a stranger.");
        }

        Assert.True(proved >= 7, $"Only {proved} reads worked for the owner, so the walk shows little.");
    }

    [Fact]
    public async Task An_endpoint_that_says_nothing_of_its_callers_is_closed()
    {
        using var store = new TestStore();
        await using var server = await StartAsync(store, [new Forgetful()]);

        Assert.Equal(HttpStatusCode.Forbidden, (await server.SendAsync(People.Admin, HttpMethod.Get, "/forgotten")).StatusCode);
    }

    private static bool IsRead(MethodDescriptor method) =>
        method.IsServerStreaming || method.GetOptions()?.GetExtension(AnnotationsExtensions.Http)?.Get.Length > 0;

    private static string PathOf(RouteEndpoint endpoint) => PathOf(endpoint, _ => "x");

    private static string PathOf(RouteEndpoint endpoint, Func<string, string> valueOf) =>
        string.Concat(endpoint.RoutePattern.PathSegments.SelectMany(segment => segment.Parts.Select(part => part switch
        {
            RoutePatternParameterPart parameter => valueOf(parameter.Name),
            RoutePatternLiteralPart literal => literal.Content,
            _ => ((RoutePatternSeparatorPart)part).Content,
        }).Prepend("/")));

    /// <summary>Calls a method of any kind with one message, and gives all its answers as JSON.</summary>
    private static async Task<(StatusCode Code, string Json)> CallAsync(
        CallInvoker calls, MethodDescriptor method, Dictionary<string, string>? values = null)
    {
        var request = method.InputType.Parser.ParseFrom([]);
        foreach (var (name, value) in values ?? [])
        {
            if (method.InputType.FindFieldByName(name) is { FieldType: FieldType.String, IsRepeated: false } field)
            {
                field.Accessor.SetValue(request, value);
            }
        }

        using var call = calls.AsyncServerStreamingCall(
            new Method<byte[], byte[]>(MethodType.ServerStreaming, method.Service.FullName, method.Name, Raw, Raw),
            null, new CallOptions(cancellationToken: Cancel), request.ToByteArray());
        try
        {
            var answers = await call.ResponseStream.ReadAllAsync(Cancel).ToListAsync(Cancel);
            return (StatusCode.OK,
                string.Concat(answers.Select(answer => method.OutputType.Parser.ParseFrom(answer).ToString())));
        }
        catch (RpcException refusal)
        {
            return (refusal.StatusCode, "");
        }
    }

    private async Task<(HttpStatusCode Status, string Text)> SendAsync(Caller? caller, RouteEndpoint route, string path)
    {
        var method = HttpMethod.Parse(route.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods[0] ?? "GET");
        using var answer = await Server.SendAsync(
            caller, method, path, method == HttpMethod.Get ? null : new StringContent("{}", Encoding.UTF8, "application/json"));
        return (answer.StatusCode, await answer.Content.ReadAsStringAsync(Cancel));
    }

    [GeneratedRegex("\"name\": \"(\\w+/[^\"]+)\"")]
    private static partial Regex ResourceName();

    private sealed class Forgetful : ServiceModule
    {
        public override string Name => "forgetful";

        public override bool UsesBus => false;

        public override void Map(WebApplication app) => app.MapGet("/forgotten", () => "a secret");
    }
}
