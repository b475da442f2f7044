using Cdm.Support.Records;

namespace Cdm.Cli.Tests.Cases;

/// <summary>The list of corrections must let nothing through that it does not state.</summary>
public sealed class CorrectionTests
{
    private static readonly Figure Baseline = new("sound/mill", "years[0].baselineTco2e");

    [Theory]
    [InlineData("100", "100", null, null, null)]
    [InlineData("100", "100.0000000000001", null, null, null)]
    [InlineData("100", "90", "100", "90", null)]
    [InlineData("100", "100.000001", null, null, "say why")]
    [InlineData("0", "absent", null, null, "say why")]
    [InlineData("VERDICT_ELIGIBLE", "VERDICT_NOT_ELIGIBLE", null, null, "say why")]
    [InlineData("100", "100", "100", "90", "does not apply")]
    [InlineData("100", "100", "100", "100", "does not apply")]
    [InlineData("100", "95", "100", "90", "is from 100 to 90")]
    [InlineData("100", "90", "110", "90", "is from 110 to 90")]
    public void A_result_may_differ_only_as_listed(string then, string now, string? was, string? right, string? fault)
    {
        Correction[] corrections = was is null || right is null ? [] : [new("1.0.0", Baseline, was, right, "A reason.")];

        var faults = Recalculation.Faults(Only(then), Only(now), corrections);

        if (fault is null)
        {
            Assert.Empty(faults);
        }
        else
        {
            Assert.Contains(fault, Assert.Single(faults));
        }
    }

    [Fact]
    public void A_correction_of_a_figure_that_is_not_on_record_is_a_fault()
    {
        var misspelt = Correction.Parse("1.0.0\tsound/mil\tyears[0].baselineTco2e\t100\t90\tA reason.");

        Assert.Contains("no such figure", Assert.Single(Recalculation.Faults(Only("100"), Only("100"), [misspelt])));
    }

    [Theory]
    [InlineData("1.0.0\tsound/mill\tverdict\tA\tB")]
    [InlineData("1.0.0\tsound/mill\tverdict\tA\tB\t ")]
    [InlineData("0.9.0\tsound/mill\tverdict\tA\tB\tA reason.")]
    public void A_correction_needs_a_reason_and_a_real_release(string row) =>
        Assert.Throws<FormatException>(() => Correction.Parse(row));

    private static Dictionary<Figure, string> Only(string value) => new() { [Baseline] = value };
}
