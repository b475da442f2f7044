using Cdm.Calculation.Models.Biogas;
using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>ACM0010 v2.0: a farm's anaerobic manure system is replaced by systems that emit less.</summary>
internal class Acm0010Edition : Edition
{
    public static readonly Document Acm = new("ACM0010 v2.0");

    public override Project.MethodologyOneofCase Methodology => Project.MethodologyOneofCase.Acm0010;

    public override string Version => "2.0";

    public override string ImpliedVersion => "8.0";

    public override EditionStanding Standing => EditionStanding.OfficialText;

    public override string Source => "The official text, EB 28.";

    public override Document Text => Acm;

    public override string Title => "Manure management systems";

    public override bool IsSmallScale => false;

    public override (double Methane, double NitrousOxide) PrintedGwp => (21, 310);

    protected override IEnumerable<Check> Checks =>
    [
        .. Acm0010Checks.All,
        .. Tool03Checks.All, .. Tool06Checks.All, .. Tool07Checks.All, .. Tool08Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
    [
        typeof(Acm0010Parameters), typeof(Acm0010Defaults), typeof(NitrogenTables),
        typeof(LivestockTable), typeof(LiveWeightTable), typeof(ManureSystemTable), typeof(RecoveredGas),
        typeof(BiogasDefinitions), typeof(Tool08), typeof(Tool06), typeof(Tool03), typeof(Tool07),
    ];

    public override Emissions Calculate(Year y) => new Acm0010Equations(y).Calculate();

    // B0 is to follow the latest published data, and MCF any revision of the IPCC's guidelines.
    protected override Revision Revise(Revision earlier) =>
        earlier.Opening([.. LivestockTable.Listed, .. ManureSystemTable.Listed]);
}
