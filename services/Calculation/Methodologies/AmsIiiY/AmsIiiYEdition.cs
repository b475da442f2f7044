using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>AMS-III.Y v3.0, as China's CMS-074-V01: solids are taken out of manure or wastewater before they rot.</summary>
internal sealed class AmsIiiYEdition : Edition
{
    public static readonly Document Ams = new("AMS-III.Y v3.0");

    // The translation numbers its sections, and no paragraphs.
    public static readonly Clause BaselineSection = Ams.At("section 4");
    public static readonly Clause ProjectSection = Ams.At("section 5");
    public static readonly Clause LeakageSection = Ams.At("section 6");
    public static readonly Clause MonitoringSection = Ams.At("section 8");

    public override Project.MethodologyOneofCase Methodology => Project.MethodologyOneofCase.AmsIiiY;

    public override string Version => "3.0";

    public override string ImpliedVersion => "3.0";

    public override EditionStanding Standing => EditionStanding.Translation;

    public override string Source => "China's CMS-074-V01, which translates it.";

    public override Document Text => Ams;

    public override string Title => "Separation of solids from wastewater or manure";

    public override bool IsSmallScale => true;

    // The text prints no value for nitrous oxide, which composting needs. This is that of the set that has 21 for methane.
    public override (double Methane, double NitrousOxide) PrintedGwp => (21, 310);

    protected override IEnumerable<Check> Checks =>
    [
        .. AmsIiiYChecks.All,
        .. Tool03Checks.All, .. Tool04Checks.All, .. Tool05Checks.All, .. Tool07Checks.All, .. Tool13Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
    [
        typeof(AmsIiiYParameters), typeof(AmsIiiYDefaults), typeof(LivestockTable), typeof(ManureSystemTable),
        typeof(Tool03), typeof(Tool05), typeof(Tool07), typeof(Tool13),
    ];

    public override Emissions Calculate(Year y) => new AmsIiiYEquations(y).Calculate();
}
