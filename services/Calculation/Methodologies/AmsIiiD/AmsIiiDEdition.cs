using Cdm.Calculation.Models.Biogas;
using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

/// <summary>AMS-III.D v21.0: the methane of a farm's manure is recovered, and flared or used.</summary>
internal sealed class AmsIiiDEdition : Edition
{
    public static readonly Document Ams = new("AMS-III.D v21.0");

    public override Project.MethodologyOneofCase Methodology => Project.MethodologyOneofCase.AmsIiiD;

    public override string Version => "21.0";

    public override string ImpliedVersion => "21.0";

    public override EditionStanding Standing => EditionStanding.OfficialText;

    public override string Source => "The official text, EB 96, annex 9.";

    public override Document Text => Ams;

    public override string Title => "Methane recovery in animal manure management systems";

    public override bool IsSmallScale => true;

    // The text prints none, and takes the crediting period's. These were the CDM's when it came into force, in 2017.
    public override (double Methane, double NitrousOxide) PrintedGwp => (25, 298);

    protected override IEnumerable<Check> Checks =>
    [
        .. AmsIiiDChecks.All,
        .. Tool03Checks.All, .. Tool04Checks.All, .. Tool05Checks.All, .. Tool06Checks.All, .. Tool07Checks.All,
        .. Tool08Checks.All, .. Tool13Checks.All, .. Tool14Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
    [
        typeof(AmsIiiDParameters), typeof(AmsIiiDDefaults),
        typeof(LivestockTable), typeof(LiveWeightTable), typeof(ManureSystemTable), typeof(RecoveredGas),
        typeof(BiogasDefinitions), typeof(Tool14), typeof(Tool08), typeof(Tool06), typeof(Tool03),
        typeof(Tool05), typeof(Tool07), typeof(Tool04Defaults), typeof(Tool13),
    ];

    public override Emissions Calculate(Year y) => new AmsIiiDEquations(y).Calculate();

    // Paragraphs 18(a) and 18(f) prefer a country's own B0 and MCF to the IPCC's.
    protected override Revision Revise(Revision earlier) =>
        earlier.Opening([.. LivestockTable.Listed, .. ManureSystemTable.Listed]);
}
