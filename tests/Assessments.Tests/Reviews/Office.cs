using Google.Rpc;
using static System.FormattableString;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Reviews;

/// <summary>
/// One made-up pig farm on a server, and the people who work on it. Its 36,500 head earn 0.346 t a year each, which is
/// 34.6 t a day. Each has an id and a flow of its own, so that tests can share a server.
/// </summary>
internal sealed record Office(TestServer Server)
{
    private static int _farms;

    public int Farm { get; init; } = Interlocked.Increment(ref _farms);

    public string Id { get => field ?? $"farm-{Farm}"; init; }

    public int Head { get; init; } = 36_500;

    public Caller Owner { get; init; } = People.Submitter;

    public ReviewService.ReviewServiceClient Submitter => Reviews(Owner);

    public ReviewService.ReviewServiceClient Verifier => Reviews(People.Verifier);

    public ReviewService.ReviewServiceClient Reviewer => Reviews(People.Reviewer);

    public ReviewService.ReviewServiceClient Reviews(Caller caller) => new(Server.As(caller));

    public LedgerService.LedgerServiceClient Ledger(Caller? caller = null) => new(Server.As(caller ?? People.Reviewer));

    /// <summary>The codes of what stood in the way of a call.</summary>
    public static async Task<string[]> ObstaclesAsync<T>(Task<T> call)
    {
        var refusal = await Assert.ThrowsAsync<RpcException>(() => call);
        Assert.True(refusal.StatusCode == StatusCode.FailedPrecondition, refusal.Status.ToString());
        var failure = refusal.GetRpcStatus()?.GetDetail<PreconditionFailure>();
        return [.. failure?.Violations.Select(violation => violation.Type) ?? []];
    }

    public static async Task<StatusCode> StatusAsync(Task call)
    {
        try
        {
            await call;
            return StatusCode.OK;
        }
        catch (RpcException refusal)
        {
            return refusal.StatusCode;
        }
    }

    public SubmitAssessmentRequest Files(string first, string last, params string[] settings)
    {
        var request = Samples.Files(Samples.Farm, [$"id={Id}", $"period.start={first}", $"period.end={last}", .. settings]);
        var years = Enumerable.Range(2021, 4).Select(year => Invariant($"{year},{Head},{Head * 0.0175 + Farm * 0.001:F3},,\n")
            + string.Concat(Enumerable.Range(1, 12).Select(month => Invariant($"{year}-{month:00},,,14000,1400\n"))));
        request.Files[1] = Samples.FileOf(
            "readings.csv", FileRole.Readings,
            "period,head [head],flow [m3/d],cod_in [mg/L],cod_out [mg/L]\n" + string.Concat(years));
        return request;
    }

    /// <summary>Submits some of the farm's days, and waits for the assessment.</summary>
    public Task<string> SubmitAsync(string first = "2021-01-01", string last = "2021-12-31", params string[] settings) =>
        SubmitAsync(Files(first, last, settings));

    public async Task<string> SubmitAsync(SubmitAssessmentRequest request)
    {
        var assessment = await Server.AssessAsync(request, Owner);
        Assert.True(assessment.State == AssessmentState.Succeeded, assessment.Failure?.ToString());
        return assessment.Name;
    }

    public Task<Review> ShowAsync(string name) => Reviews(People.Admin).GetReviewAsync(new() { Name = name }).ResponseAsync;

    public Task<Review> RecommendAsync(string name) => Verifier.RecommendVersionAsync(new() { Name = name }).ResponseAsync;

    public Task<Review> ApproveAsync(string name) => Reviewer.ApproveVersionAsync(new() { Name = name }).ResponseAsync;

    public Task<Review> AcceptAsync(string name, string reservation, string reason = "Seen on site.") =>
        Verifier.AcceptReservationAsync(new() { Name = name, Reservation = reservation, Comment = reason }).ResponseAsync;

    public Task<Review> WithdrawAsync(string name) => Submitter.WithdrawVersionAsync(new() { Name = name }).ResponseAsync;

    public Task<Review> RecommendChangeAsync(string name) =>
        Verifier.RecommendVersionAsync(new() { Name = name, WithChange = true, Comment = "Measured again." }).ResponseAsync;

    public Task<Review> ApproveChangeAsync(string name) =>
        Reviewer.ApproveVersionAsync(new() { Name = name, WithChange = true, Comment = "It is justified." }).ResponseAsync;

    /// <summary>Submits an estimate of the farm's first year, and has it validated and registered.</summary>
    public async Task<Review> RegisterAsync(params string[] settings) =>
        await ApproveAsync((await RecommendAsync(await SubmitAsync(settings: ["basis=estimate", .. settings]))).Name);

    public async Task<IList<Registration>> RegistrationsAsync(string project) =>
        (await Submitter.ListRegistrationsAsync(new() { Name = project })).Registrations;

    public Task<Review> RejectAsync(string name) =>
        Reviewer.RejectVersionAsync(new() { Name = name, Comment = "No." }).ResponseAsync;

    public Task<ReviewRequest> RaiseAsync(string name, RequestKind kind = RequestKind.CorrectiveAction) =>
        Verifier.RaiseRequestAsync(new() { Name = name, Kind = kind, Comment = "Show the records." }).ResponseAsync;

    public Task<ReviewRequest> CloseAsync(ReviewRequest request) =>
        Verifier.CloseRequestAsync(new() { Name = request.Name, Comment = "Seen on site." }).ResponseAsync;

    public async Task<string> RecalculateAsync(string name) =>
        (await Server.FinishedAsync((await Verifier.RecalculateVersionAsync(new() { Name = name })).Name)).Name;

    /// <summary>Recommends and approves a version.</summary>
    public async Task<LedgerEntry> IssueAsync(string name)
    {
        await RecommendAsync(name);
        return await Ledger().GetEntryAsync(new() { Name = (await ApproveAsync(name)).Entry });
    }

    public async Task<LedgerEntry> CreditAsync(
        string first = "2021-01-01", string last = "2021-12-31", params string[] settings) =>
        await IssueAsync(await SubmitAsync(first, last, settings));

    public Task<LedgerEntry> ReverseAsync(LedgerEntry issuance) =>
        Ledger().ReverseIssuanceAsync(new() { Name = issuance.Name, Comment = "The head count was wrong." }).ResponseAsync;

    public Task<LedgerEntry> CancelAsync(LedgerEntry issuance, int tonnes, int vintage = 0, string requestId = "") => Ledger()
        .CancelUnitsAsync(
            new() { Name = issuance.Name, Tco2E = tonnes, Vintage = vintage, Comment = "Too many.", RequestId = requestId })
        .ResponseAsync;

    public Task<ListEntriesResponse> EntriesAsync() =>
        Ledger(People.Admin).ListEntriesAsync(new() { ProjectId = Id }).ResponseAsync;

    public async Task<byte[]> BundleAsync(string name) =>
        (await Ledger().ExportBundleAsync(new() { Name = name }, cancellationToken: Cancel)).Data.ToByteArray();
}
