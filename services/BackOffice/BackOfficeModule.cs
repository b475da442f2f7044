using System.Text.Encodings.Web;
using System.Text.Unicode;
using Cdm.BackOffice.Actions;
using Cdm.BackOffice.Pages;
using Cdm.BackOffice.Pages.Versions;
using Cdm.BackOffice.SignIn;

namespace Cdm.BackOffice;

/// <summary>The verifier's pages. They hold no data and no rights: each call to Assessments is made as the user.</summary>
public sealed class BackOfficeModule : ServiceModule
{
    public override string Name => "back-office";

    public override bool UsesBus => false;

    public override void Add(IServiceCollection services, Settings settings)
    {
        // The default encoder would write each Chinese character as a numeric reference.
        services.AddSingleton(HtmlEncoder.Create(UnicodeRanges.All));
        services.AddChannel(Peers.Assessments).AddSessions(settings);
        services.AddRestRelay(settings);
    }

    public override void Map(WebApplication app)
    {
        app.UseSessions();
        app.UseNotFoundPage();
        app.MapRestRelay();

        var open = app.MapGroup("").AllowAnonymous();
        open.MapGet("/assets/{name}", Embedded.SendAsync);
        open.Page<SignInPage>(Sessions.SignInPath, Entrance.ActAsync);
        open.Get("/sign-in/issuer", Entrance.ChallengeAsync);

        var office = app.MapGroup("").RequireAuthorization(Sessions.Policy);
        office.Page<QueuePage>("/");
        office.Page<UploadPage>("/upload", Uploads.SubmitAsync, app.Services.GetRequiredService<Settings>().MostUploadBytes);
        office.Page<ProjectPage>("/projects/{id}", Bookkeeping.AssignAsync);
        office.Page<LedgerPage>("/ledger");
        office.Get("/ledger/{file}", LedgerExports.SendAsync);
        office.Page<EntryPage>("/entries/{id}", Bookkeeping.CorrectAsync);
        office.Get("/entries/{id}/statement", LedgerExports.StatementAsync);
        office.Page<UnitPage>("/units");
        office.Page<WebhooksPage>("/webhooks", Webhooks.AddAsync);
        office.Page<WebhookPage>("/webhooks/{id}", Webhooks.ChangeAsync);
        office.Page<CataloguePage>("/methodologies");
        office.Page<MethodologyPage>("/methodologies/{id}");
        office.Page<FinderPage>("/finder");

        var version = office.MapGroup("/assessments/{id}");
        version.Page<SummaryPage>("", Reviewing.RetryAsync);
        version.Page<FindingsPage>("/findings");
        version.Page<TracePage>("/trace");
        version.Page<NodePage>("/trace/{node:int}");
        version.Page<ReadingsPage>("/readings");
        version.Page<RowsPage>("/readings/{sha256}");
        version.Page<RequestsPage>("/requests", Reviewing.ExchangeAsync);
        version.Page<ComparisonPage>("/versions");
        version.Page<DecisionPage>("/decision", Reviewing.DecideAsync);
        version.Page<DownloadsPage>("/downloads");
        version.Get("/progress", Reviewing.FollowAsync);
        version.Get("/report.{language}.{format}", Downloads.ReportAsync);
        version.Get("/verification.{language}.{format}", Downloads.VerificationReportAsync);
        version.Get("/files/{sha256}", Downloads.FileAsync);
        version.Get("/attachments/{sha256}", Downloads.AttachmentAsync);
        version.Get("/bundle", Downloads.BundleAsync);
    }
}
