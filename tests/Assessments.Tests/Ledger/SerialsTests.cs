using Cdm.Assessments.Ledger;

namespace Cdm.Assessments.Tests.Ledger;

public sealed class SerialsTests
{
    [Fact]
    public void A_hundred_units_run_from_1_to_100() =>
        Assert.Equal([(2021, 1L, 100L, 100)], Spans(Serials.Issue([Tonnes(2021, 100)], lastSerial: 0)));

    [Fact]
    public void Each_vintage_goes_on_from_the_last_and_one_with_no_tonnes_has_no_block() => Assert.Equal(
        [(2011, 5_000_000_001L, 5_000_000_001L, 1), (2013, 5_000_000_002L, 5_000_000_031L, 30)],
        Spans(Serials.Issue([Tonnes(2011, 1), Tonnes(2012, 0), Tonnes(2013, 30)], lastSerial: 5_000_000_000)));

    [Fact]
    public void Cancelling_takes_from_the_end_of_a_block_and_leaves_other_issuances_alone()
    {
        var issuance =
            new LedgerEntry { Name = "entries/1", Blocks = { Serials.Issue([Tonnes(2021, 100), Tonnes(2022, 5)], 0) } };
        LedgerEntry[] corrections =
        [
            new() { Corrects = "entries/1", Blocks = { Serials.EndOf(issuance.Blocks[0], 10) } },
            new() { Corrects = "entries/1", Blocks = { Serials.EndOf(issuance.Blocks[1], 5) } },
            new() { Corrects = "entries/9", Blocks = { new SerialBlock { Vintage = 2021, Count = 7 } } },
        ];

        Assert.Equal([(2021, 91L, 100L, 10), (2022, 101L, 105L, 5)], Spans(Serials.Cancelled(issuance, corrections)));
        Assert.Equal([(2021, 1L, 90L, 90)], Spans(Serials.Held(issuance, corrections)));
    }

    private static Vintage Tonnes(int year, int tonnes) => new() { Year = year, IssuableTco2E = tonnes };

    private static IEnumerable<(int, long, long, int)> Spans(IEnumerable<SerialBlock> blocks) =>
        blocks.Select(block => (block.Vintage, block.First, block.Last, block.Count));
}
