using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>AMS-III.I v8.0: aerobic treatment in place of anaerobic treatment whose methane escaped.</summary>
internal sealed class AmsIiiIEdition : Edition
{
    public static readonly Document Ams = new("AMS-III.I v8.0");

    public override Project.MethodologyOneofCase Methodology => Project.MethodologyOneofCase.AmsIiiI;

    public override string Version => "8.0";

    public override string ImpliedVersion => "8.0";

    public override EditionStanding Standing => EditionStanding.Translation;

    public override string Source => "Taiwan's Chinese translation.";

    public override Document Text => Ams;

    public override string Title => "Aerobic in place of anaerobic wastewater treatment";

    public override bool IsSmallScale => true;

    // The text counts no nitrous oxide. Its value is that of the set that has 21 for methane.
    public override (double Methane, double NitrousOxide) PrintedGwp => (21, 310);

    protected override IEnumerable<Check> Checks =>
    [
        .. AmsIiiIChecks.All,
        .. Tool03Checks.All, .. Tool05Checks.All, .. Tool07Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
    [
        typeof(AmsIiiIParameters), typeof(AmsIiiIDefaults),
        typeof(Tool03), typeof(Tool05), typeof(Tool07),
    ];

    public override Emissions Calculate(Year y) => new AmsIiiIEquations(y).Calculate();
}
