namespace Cdm.Calculation.Methodologies.TwPigStandardized;

/// <summary>
/// The standardized baseline that Lien and Lin (2023) propose for Taiwan's pig farms: a fixed credit for each head.
/// </summary>
internal sealed class TwPigStandardizedEdition : Edition
{
    public static readonly Document Study = new("Lien and Lin (2023)");

    public override Project.MethodologyOneofCase Methodology => Project.MethodologyOneofCase.TwPigStandardized;

    public override string Version => "2023";

    public override string ImpliedVersion => "2023";

    public override EditionStanding Standing => EditionStanding.OfficialText;

    public override string Source => "The study that proposes it. No registry that we know of has adopted it.";

    public override Document Text => Study;

    public override string Title => "Standardized baseline for pig farms in Taiwan";

    public override bool IsSmallScale => true;

    public override (double Methane, double NitrousOxide) PrintedGwp => (25, 298);

    protected override IEnumerable<Check> Checks => TwPigStandardizedChecks.All;

    protected override IEnumerable<Type> Definitions =>
        [typeof(TwPigStandardizedParameters), typeof(TwPigStandardizedDefaults)];

    public override Emissions Calculate(Year y) => new TwPigStandardizedEquations(y).Calculate();
}
