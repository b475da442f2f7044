using Cdm.Assessments.Submissions;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Submissions;

public sealed class MethodologyCacheTests
{
    private static readonly ListMethodologiesResponse Answer = new();

    [Fact]
    public async Task A_first_answer_that_takes_a_minute_is_waited_for()
    {
        var cache = new MethodologyCache(new ColdCalculation(failedConnections: 0, answersAfter: TimeSpan.FromMinutes(1)));

        Assert.Same(Answer, await cache.GetAsync(Cancel));
    }

    [Fact]
    public async Task A_calculation_that_is_still_opening_its_port_is_asked_again()
    {
        var cache = new MethodologyCache(new ColdCalculation(failedConnections: 1, answersAfter: TimeSpan.Zero));

        Assert.Same(Answer, await cache.GetAsync(Cancel));
    }

    [Fact]
    public async Task A_calculation_that_never_answers_is_named_as_a_passing_fault()
    {
        var cache = new MethodologyCache(new ColdCalculation(failedConnections: 0, answersAfter: TimeSpan.FromHours(1)));

        var refusal = await Assert.ThrowsAsync<RpcException>(() => cache.GetAsync(Cancel).AsTask());

        Assert.Equal(StatusCode.Unavailable, refusal.StatusCode);
    }

    /// <summary>Ends each call at once, in the way that it would have ended after the wait.</summary>
    private sealed class ColdCalculation(int failedConnections, TimeSpan answersAfter)
        : CalculationService.CalculationServiceClient
    {
        private int _calls;

        public override AsyncUnaryCall<ListMethodologiesResponse> ListMethodologiesAsync(
            ListMethodologiesRequest request, CallOptions options)
        {
            if (++_calls <= failedConnections)
            {
                throw new RpcException(new Status(StatusCode.Unavailable, "Connection refused"));
            }

            if (options.Deadline < DateTime.UtcNow + answersAfter)
            {
                throw new RpcException(new Status(StatusCode.DeadlineExceeded, ""));
            }

            var headers = Task.FromResult(Metadata.Empty);
            return new(Task.FromResult(Answer), headers, () => Status.DefaultSuccess, () => [], () => { });
        }
    }
}
