using Cdm.Assessments.Api;
using Cdm.Assessments.Api.Rest;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Recovery;
using Cdm.Assessments.Registrations;
using Cdm.Assessments.Reviews;
using Cdm.Assessments.Sites;
using Cdm.Assessments.Submissions;
using Cdm.Assessments.Webhooks;
using Cdm.Assessments.Workflow;

namespace Cdm.Assessments;

/// <summary>The front door, and the only owner of data.</summary>
public sealed class AssessmentsModule : ServiceModule
{
    public override string Name => Peers.Assessments;

    public override void Add(IServiceCollection services, Settings settings)
    {
        services.AddSingleton(_ => Database.Of(settings));
        services.AddSingleton<DatabaseHealth>().AddHealthChecks().AddCheck<DatabaseHealth>("database");
        services.AddHostedService<Startup>().AddHostedService<OutboxRelay>().AddHostedService<Watchdog>();

        services.AddClient(Peers.Calculation, calls => new CalculationService.CalculationServiceClient(calls));
        services.AddClient(Peers.Rules, calls => new RulesService.RulesServiceClient(calls));
        services.AddClient(Peers.Reporting, calls => new ReportingService.ReportingServiceClient(calls));

        services.AddSingleton<StepTimeouts>().AddSingleton<Progress>().AddSingleton<Meters>().AddSingleton<Transitions>();
        services.AddSingleton<MethodologyCache>().AddSingleton<Submitter>().AddSingleton(new Registrar(settings));
        services.AddSingleton<Groundwork>().AddHostedService<SiteIndexer>();
        services.AddSingleton<VerificationReports>().AddSingleton<Replay>();
        services.AddSingleton<WebhookSender>().AddHostedService<WebhookRelay>();
        services.AddSingleton(new ReviewPolicy(settings)).AddSingleton<ChangeWeigher>();
        services.AddGrpc().AddServiceOptions<WorkflowApi>(grpc => grpc.MaxReceiveMessageSize = Server.MostInternalBytes);
        services.AddRest();
    }

    public override void Map(WebApplication app)
    {
        app.MapRest();
        app.MapGrpcService<AssessmentApi>();
        app.MapGrpcService<MethodologyApi>();
        app.MapGrpcService<ReviewApi>();
        app.MapGrpcService<LedgerApi>();
        app.MapGrpcService<RecoveryApi>();
        app.MapGrpcService<WebhookApi>();
        app.MapGrpcService<WorkflowApi>();
    }
}
