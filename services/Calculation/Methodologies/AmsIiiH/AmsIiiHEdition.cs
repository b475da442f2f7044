using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>AMS-III.H v19.0: methane recovery in wastewater treatment.</summary>
/// <remarks>Lien and Lin (2023) print equations 2 and 6. The rest is second-hand, and its defaults are marked so.</remarks>
internal sealed class AmsIiiHEdition : Edition
{
    public static readonly Document Ams = new("AMS-III.H v19.0");

    public static readonly Clause Appendix = Ams.At("appendix on upgrading");

    public override Project.MethodologyOneofCase Methodology => Project.MethodologyOneofCase.AmsIiiH;

    public override string Version => "19.0";

    public override string ImpliedVersion => "19.0";

    public override EditionStanding Standing => EditionStanding.SecondHand;

    public override string Source => "A study that prints two of its equations, and a public workbook for the rest.";

    public override Document Text => Ams;

    public override string Title => "Methane recovery in wastewater treatment";

    public override bool IsSmallScale => true;

    public override (double Methane, double NitrousOxide) PrintedGwp => (25, 298);

    protected override IEnumerable<Check> Checks =>
    [
        .. AmsIiiHChecks.All,
        .. Tool03Checks.All, .. Tool04Checks.All, .. Tool05Checks.All, .. Tool06Checks.All, .. Tool07Checks.All,
        .. Tool08Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
    [
        typeof(AmsIiiHParameters), typeof(AmsIiiHDefaults),
        typeof(Tool03), typeof(Tool04), typeof(Tool04Defaults), typeof(Tool05), typeof(Tool06), typeof(Tool07), typeof(Tool08),
    ];

    public override Emissions Calculate(Year y) => new AmsIiiHEquations(y).Calculate();
}
