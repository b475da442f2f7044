using Cdm.Assessments.Audit;

namespace Cdm.Assessments.Tests.Audit;

public sealed class ChainTests
{
    [Fact]
    public void An_event_is_hashed_as_the_line_that_is_stored()
    {
        var first = Chain.Link(new AuditEvent { Kind = EventKind.Submitted }, 0, "");

        // From sha256sum.
        Assert.Equal("""{ "sequence": 1, "kind": "EVENT_KIND_SUBMITTED" }""", first.Record);
        Assert.Equal("9394a1c95156e02cef42b202ddd6cba453651325b1b7baffaa831a9ca818103c", first.Hash);
        Assert.Equal(first, Chain.Read(first.Record));
    }

    [Fact]
    public void Changing_dropping_or_swapping_events_breaks_the_chain()
    {
        List<AuditEvent> log = [];
        foreach (var comment in new[] { "one", "two\nlines", "three" })
        {
            log.Add(
                Chain.Link(new AuditEvent { Act = new Act { Comment = comment } }, log.Count, log.LastOrDefault()?.Hash ?? ""));
        }

        Assert.Null(Chain.FirstBreak(log));
        Assert.DoesNotContain('\n', log[1].Record);
        Assert.Equal(
            3, Chain.FirstBreak([log[0], Chain.Read(log[1].Record.Replace("two", "ten", StringComparison.Ordinal)), log[2]]));
        Assert.Equal(2, Chain.FirstBreak([log[0], log[2]]));
        Assert.Equal(1, Chain.FirstBreak([log[1], log[0], log[2]]));
    }
}
