using System.Globalization;
using System.Text.RegularExpressions;
using Cdm.Intake;

namespace Cdm.Calculation.Tests.Analysis;

/// <summary>The measurements of docs/analysis.md. "F0" rounds a claim to whole tonnes, and "G3" to three digits.</summary>
public class DiagnosisTests(ITestOutputHelper output)
{
    private const int Count = 200;

    [Fact]
    public void Changhuas_second_plant_was_given_the_first_plants_flow()
    {
        var result = Calculator.Calculate(DossierReader.Read(Repository.Example("pig-changhua"), Calculator.MethodologyOf));
        Assert.Equal(14_000 - 12_919.1, result.Claim.GapTco2E, tolerance: 0.05);
        Assert.Equal(14_033, result.Claim.Causes[0].ReductionTco2E, tolerance: 0.5);
        Assert.Contains("Possible causes: flow:plant-2 was given the value of flow:plant-1, 503.4 m3/d",
            result.TheFinding("CLAIM_GAP_MATERIAL").Message);
    }

    [Theory]
    [InlineData("pig-yunlin")]
    [InlineData("pig-pingtung")]
    public void The_other_published_figures_raise_no_alarm(string example) => Assert.Equal(Severity.Info, Assert.Single(
        Calculator.Calculate(DossierReader.Read(Repository.Example(example), Calculator.MethodologyOf)).Findings,
        finding => finding.Topic == Topic.Claim).Severity);

    [Theory]
    [InlineData("F0", 0.9)]
    [InlineData("G3", 0.75)]
    public void The_planted_slip_is_among_the_first_three_causes(string rounding, double least)
    {
        var planter = new SlipPlanter(new Random(1));
        List<(string Kind, int Rank)> ranks = [];
        while (ranks.Count < Count)
        {
            var (kind, dossier) = (SlipPlanter.Kinds[ranks.Count % SlipPlanter.Kinds.Length], planter.NextDossier());

            // A slip that makes no difference beyond the claim's rounding is not there to be found.
            if (planter.Plant(kind, dossier) is { Reduction: > 0 and < 1e9 } slip
                && Disputed(dossier, slip.Reduction, rounding) is { } claim)
            {
                ranks.Add((kind, claim.Causes.ToList().FindIndex(cause => Regex.IsMatch(cause.Description, slip.Cause))));
            }
        }

        foreach (var kind in ranks.GroupBy(trial => trial.Kind, trial => trial.Rank))
        {
            var (first, inThree) = (kind.Count(rank => rank == 0), kind.Count(rank => rank is >= 0 and < 3));
            output.WriteLine($"{rounding}, {kind.Key}: first {first}, in three {inThree} of {kind.Count()}");
        }

        Assert.InRange(ranks.Count(trial => trial.Rank is >= 0 and < 3), least * Count, Count);
    }

    [Theory]
    [InlineData("F0", 0.2)]
    [InlineData("G3", 0.6)]
    public void A_random_claim_is_not_always_explained(string rounding, double most)
    {
        var random = new Random(2);
        var planter = new SlipPlanter(random);
        List<ClaimCheck> claims = [];
        while (claims.Count < Count)
        {
            var dossier = planter.NextDossier();
            var ours = Calculator.Calculate(dossier, SlipPlanter.NoTrace).Tonnes();
            claims.AddRange(Disputed(dossier, ours * (0.7 + 0.6 * random.NextDouble()), rounding) is { } claim ? [claim] : []);
        }

        var explained = claims.Count(claim => claim.Causes.Count > 0);
        output.WriteLine($"{rounding}: {explained} of {Count} random claims within 30% get a cause");
        Assert.InRange(explained, 0, most * Count);
    }

    // One figure for the whole period, which tells the search less than one for each year would.
    private static ClaimCheck? Disputed(Dossier dossier, double tonnes, string rounding)
    {
        var days = Interval.Of(dossier.Project.Period);
        dossier.Readings.Add(Dossiers.Column("claimed_reduction [tCO2e]", $"{days.Start:yyyy-MM-dd}/{days.LastDay:yyyy-MM-dd}",
            double.Parse(tonnes.ToString(rounding, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)));
        var result = Calculator.Calculate(dossier, SlipPlanter.NoTrace);
        return result.Findings.Any(finding => finding.Code.StartsWith("CLAIM_GAP", StringComparison.Ordinal))
            ? result.Claim
            : null;
    }
}
