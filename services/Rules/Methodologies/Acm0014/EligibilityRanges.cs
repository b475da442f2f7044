using Cdm.Rules.Programmes;

namespace Cdm.Rules.Methodologies.Acm0014;

internal sealed class FiguresAreInRange : RangesStep
{
    public override string Clause => "ACM0014, programmes of activities, eligibility criteria";

    protected override Judgement Technical(TypeRanges ranges, Fact<Project> project, FiguresInTheFile file)
    {
        var baseline = project.Acm0014.Baseline;
        return All(
            ranges.Within("Lagoon depth", f => f.LagoonDepth, "m", calculatedWith: baseline.Lagoon.Depth),
            ranges.Within("Lagoon area", f => f.LagoonArea, "m2"),
            ranges.Within("Electricity use", f => f.ElectricityUse, "MWh", calculatedWith: baseline.ElectricityUse),
            ranges.Within("Residence time", f => f.ResidenceTime, "d", calculatedWith: baseline.Lagoon.ResidenceTime),
            ranges.Within("Effluent factor", f => f.EffluentFactor, "%", EffluentFactorOf(baseline.Lagoon)),
            ranges.Within("COD", f => f.Cod, "mgCOD/L", file.Cod),
            ranges.Within("Temperature", f => f.Temperature, "degC", file.Temperature),
            ranges.Within("Biogas capacity", f => f.BiogasCapacity, "m3/d", file.BiogasCapacity));
    }

    // In percent.
    private static FigureInTheFile? EffluentFactorOf(Fact<OpenLagoon> lagoon) =>
        lagoon.CodIn.In("tCOD") is > 0 and var codIn && lagoon.CodOut.In("tCOD") is { } codOut
            ? new(lagoon.Path, 100 * (1 - codOut / codIn), Margin: 1)
            : null;
}

internal sealed class RangesAreUpToDate : RangesUpdateStep
{
    public override string Clause => "ACM0014, programmes of activities, eligibility criteria";
}
