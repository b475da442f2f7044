using Cdm.Calculation.Methodologies.Acm0010.V3;
using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Methodologies.Acm0010.V8;

/// <summary>
/// ACM0010 v8.0 takes TOOL14 for the digester, credits all the biogas's power and heat, and lets nitrogen be measured.
/// </summary>
/// <remarks>Its text was not found, so what it is taken to keep goes on citing version 3.0's equations.</remarks>
internal sealed class Version8 : Version3
{
    public static readonly Document Eighth = new("ACM0010 v8.0");

    public static readonly Clause BaselineSection = Eighth.At("baseline emissions");
    public static readonly Clause ProjectSection = Eighth.At("project emissions");

    public static readonly Parameter Effluent =
        Parameter.Amount("effluent", "Q_EM", "Manure that enters a system", "m3", Frequency.Monthly, ProjectSection) with
        {
            QualifiedBy = "system",
            Ranges = Liquid,
        };

    public static readonly Parameter EffluentNitrogen =
        Parameter.Level("effluent_nitrogen", "TN", "Nitrogen in that manure", "kgN/m3", Frequency.Monthly, ProjectSection) with
        {
            QualifiedBy = "system",
            Ranges = Estimated((0, 40), (0.05, 15)),
        };

    public override string Version => "8.0";

    public override EditionStanding Standing => EditionStanding.SecondHand;

    public override string Source =>
        "A filing that restates its baseline. The rest is rebuilt from v3.0 and a later draft, or recalled.";

    public override Document Text => Eighth;

    public override (double Methane, double NitrousOxide) PrintedGwp => (25, 298);

    protected override IEnumerable<Check> Checks =>
    [
        .. base.Checks.Where(check => check is not (OutletGasReachesAUse or FactsAreOfTheEdition)),
        OutletGasReachesAUse.OrIsEmitted,
        new FactsAreOfTheEdition(facts =>
            [facts.LeakByMethaneFraction, facts.HeatFactor, facts.AllPowerExported, facts.BaselineEnergy]),
        new RebuiltClausesAreNamed(),
        new DigesterIsOfOneKind(),
        new HeatersHaveOwnNames(),
        new EffluentIsOfAListedSystem(),
        new EffluentNitrogenFitsTheHerd(),
        .. Tool04Checks.All, .. Tool09Checks.All, .. Tool13Checks.All, .. Tool14Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
        [.. base.Definitions, typeof(Version8), typeof(Tool14), typeof(Tool09), typeof(Tool04Defaults), typeof(Tool13)];

    public override Emissions Calculate(Year y) => new Version8Equations(y).Calculate();
}
