using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>ACM0001 v19.0: a landfill's gas is captured, and flared or used.</summary>
internal class Acm0001Edition : Edition
{
    public override Project.MethodologyOneofCase Methodology => Project.MethodologyOneofCase.Acm0001;

    public override string Version => "19.0";

    public override string ImpliedVersion => "19.0";

    public override EditionStanding Standing => EditionStanding.SecondHand;

    public override string Source => "The Bergama filing, which quotes it, and the Guardian platform's policy for it.";

    public override Document Text => Acm0001Text.Methodology;

    public override string Title => "Flaring or use of landfill gas";

    public override bool IsSmallScale => false;

    public override (double Methane, double NitrousOxide) PrintedGwp => (25, 298);

    protected override IEnumerable<Check> Checks =>
    [
        .. Acm0001Checks.All,
        .. Tool03Checks.All, .. Tool04Checks.All, .. Tool05Checks.All, .. Tool06Checks.All, .. Tool07Checks.All,
        .. Tool08Checks.All, .. Tool09Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
    [
        typeof(Acm0001Parameters), typeof(Acm0001Defaults), typeof(Tool04Defaults), typeof(Tool08), typeof(Tool06Defaults),
        typeof(Tool03), typeof(Tool05), typeof(Tool07), typeof(Tool09),
    ];

    public override Emissions Calculate(Year y) => new Acm0001Equations(y).Calculate();
}
