using Cdm.Calculation.Tests.Methodologies.Acm0014;
using Cdm.Calculation.Tests.Methodologies.Acm0022;

namespace Cdm.Calculation.Tests.Methodologies.LargeScale;

public class ClauseTests
{
    [Fact]
    public void Each_of_ACM0022s_35_equations_defines_a_term()
    {
        var clauses = Defined(
            Sketches.Compost.With("treatments[0].required_by_law=true").Read("compliance_rate [%]", 10),
            BaselineTests.DigestingWastewater, BaselineTests.Generating, BaselineTests.Cogenerating, BaselineTests.Upgrading,
            CombustionTests.Unsorted, CombustionTests.Gasifier, CombustionTests.BurningRunOff, RdfTests.Undocumented);

        Assert.Empty(Enumerable.Range(1, 35).Select(number => $"ACM0022 v1.0, equation {number}").Except(clauses));
    }

    // Our copy of the text has lost its equations' numbers, so they are known by their headings.
    [Fact]
    public void Each_of_ACM0014s_equations_defines_a_term()
    {
        string[] headings =
        [
            "baseline emissions", "baseline emissions, step 1", "determination of COD_BL,y", "determination of MCF_BL,y",
            "determination of f_d", "determination of f_T,y", "baseline emissions, step 2", "baseline emissions, step 3",
            "project emissions", "project emissions (i)", "project emissions (ii)", "leakage", "leakage, animal feed",
            "leakage, animal feed by default", "emission reductions",
        ];
        var clauses = Defined(Sketches.Dewatering, FeedLeakageTests.ByDefault, FeedLeakageTests.Detailed);

        Assert.Empty(headings.Select(heading => $"ACM0014, {heading}").Except(clauses));
    }

    private static List<string> Defined(params Sketch[] sketches) =>
    [
        .. from sketch in sketches
           from node in sketch.Run().Trace.Nodes
           where node is { Operation: Operation.Definition, HasValue: true }
           select node.Clause,
    ];
}
