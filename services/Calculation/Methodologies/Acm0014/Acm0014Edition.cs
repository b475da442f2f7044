using Cdm.Calculation.Models.Biogas;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>ACM0014: industrial wastewater, or a treatment plant's sludge, is kept out of open lagoons and pits.</summary>
internal class Acm0014Edition : Edition
{
    public override Project.MethodologyOneofCase Methodology => Project.MethodologyOneofCase.Acm0014;

    public override string Version => "unnumbered";

    public override string ImpliedVersion => "unnumbered";

    public override EditionStanding Standing => EditionStanding.Translation;

    public override string Source => "A Chinese translation that names no version. It lost its equations, which are rebuilt.";

    public override Document Text => Acm0014Text.Methodology;

    public override string Title => "Treatment of wastewater";

    public override bool IsSmallScale => false;

    public override (double Methane, double NitrousOxide) PrintedGwp => (21, 296);

    protected override IEnumerable<Check> Checks =>
    [
        .. Acm0014Checks.All,
        .. Tool03Checks.All, .. Tool04Checks.All, .. Tool05Checks.All, .. Tool06Checks.All, .. Tool07Checks.All,
        .. Tool08Checks.All, .. Tool09Checks.All, .. Tool13Checks.All, .. Tool14Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
    [
        typeof(Acm0014Parameters), typeof(Acm0014Defaults),
        typeof(BiogasDefinitions), typeof(Tool14), typeof(Tool08), typeof(Tool06), typeof(Tool03),
        typeof(Tool05), typeof(Tool07), typeof(Tool09), typeof(Tool04Defaults), typeof(Tool13),
    ];

    public override Emissions Calculate(Year y) => new Acm0014Equations(y).Emissions;
}
