using Cdm.Calculation.Models.Biogas;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>ACM0022 v1.0, as China's CM-072-V01: fresh waste is composted, digested, made into fuel, gasified or burnt.</summary>
internal class Acm0022Edition : Edition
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
        .. Acm0022Checks.All,
        .. Tool03Checks.All, .. Tool04Checks.All, .. Tool05Checks.All, .. Tool06Checks.All, .. Tool07Checks.All,
        .. Tool08Checks.All, .. Tool09Checks.All, .. Tool13Checks.All, .. Tool14Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
    [
        typeof(ComplianceParameters), typeof(Acm0022Parameters), typeof(Acm0022Defaults),
        typeof(Tool04Defaults), typeof(Tool13), typeof(BiogasDefinitions), typeof(Tool14), typeof(Tool08),
        typeof(Tool06), typeof(Tool03), typeof(Tool05), typeof(Tool07), typeof(Tool09),
    ];

    public override Emissions Calculate(Year y) => new Acm0022Equations(y).Calculate();
}
