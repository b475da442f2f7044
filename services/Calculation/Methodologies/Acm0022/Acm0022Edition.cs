using Cdm.Calculation.Methodologies.LargeScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>ACM0022 v1.0, as China's CM-072-V01: fresh waste is composted, digested, made into fuel, gasified or burnt.</summary>
internal sealed class Acm0022Edition : Edition
{
    public override Project.MethodologyOneofCase Methodology => Project.MethodologyOneofCase.Acm0022;

    public override string Version => "1.0";

    public override string ImpliedVersion => "1.0";

    public override EditionStanding Standing => EditionStanding.Translation;

    public override string Source => "China's CM-072-V01, which translates it.";

    public override Document Text => Acm0022Text.Methodology;

    public override string Title => "Alternative waste treatment processes";

    public override bool IsSmallScale => false;

    public override (double Methane, double NitrousOxide) PrintedGwp => (25, 298);

    protected override IEnumerable<Check> Checks =>
    [
        .. Tool03Checks.All, .. Tool04Checks.All, .. Tool05Checks.All, .. Tool06Checks.All, .. Tool07Checks.All,
        .. Tool08Checks.All, .. Tool09Checks.All, .. Tool13Checks.All, .. Tool14Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
    [
        typeof(Acm0022Text), typeof(Tool04Defaults), typeof(Tool13), typeof(BiogasBalance), typeof(Tool14), typeof(Tool08),
        typeof(Tool06), typeof(Tool03), typeof(Tool05), typeof(Tool07), typeof(Tool09),
    ];

    public override Emissions Calculate(Year y)
    {
        var plant = new Plant(y);
        var (avoided, emitted, simplification) =
            (new Baseline(y, plant), new ProjectEmissions(y, plant), new Simplification(y, plant));
        var baseline = avoided.Emissions();
        var (project, leakage) = simplification.Emissions(baseline, avoided.Undiscounted) is { } both
            ? (y.Define("PE", "Project emissions", TCo2e, Eq(35), both), y.Define("LE", "Leakage", TCo2e, Eq(35), 0))
            : (emitted.Emissions(), emitted.Leakage());
        new Contradictions(y, plant).Check();
        simplification.Record(baseline, project + leakage);
        plant.Treatments.ForEach(new OperatingLimits(y, plant).Indicate);
        return new Emissions(baseline, project, leakage,
            y.Define("ER", "Emission reduction", TCo2e, Eq(35), baseline - project - leakage));
    }
}
