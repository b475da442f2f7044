using Cdm.Calculation.Methodologies.LargeScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>ACM0014: industrial wastewater, or a treatment plant's sludge, is kept out of open lagoons and pits.</summary>
internal sealed class Acm0014Edition : Edition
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
        .. Tool03Checks.All, .. Tool04Checks.All, .. Tool05Checks.All, .. Tool06Checks.All, .. Tool07Checks.All,
        .. Tool08Checks.All, .. Tool09Checks.All, .. Tool13Checks.All, .. Tool14Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
    [
        typeof(Acm0014Text), typeof(BiogasBalance), typeof(Tool14), typeof(Tool08), typeof(Tool06), typeof(Tool03),
        typeof(Tool05), typeof(Tool07), typeof(Tool09), typeof(Tool04Defaults), typeof(Tool13),
    ];

    public override Emissions Calculate(Year y)
    {
        var facts = y.Facts.Acm0014;
        var treatments = TreatmentsOf(y, facts);
        var digestion = treatments.Contains(Acm0014Treatment.Digester) ? new Digestion(y, facts) : null;
        var energy = new DisplacedEnergy(y, facts, digestion);
        energy.CheckBalance();

        var baseline = y.Define("BE", "Baseline emissions", TCo2e, BaselineEmissions,
            Sum(Methane(y, facts, treatments, digestion), energy.Electricity(), energy.Heat()));
        var project = y.Define("PE", "Project emissions", TCo2e, ProjectEmissions,
            Sum(digestion?.Emissions() ?? Energy(y, facts), OnLand(y, facts, treatments)));
        var leakage = y.Define("LE", "Leakage", TCo2e, Leakage,
            Sum(digestion?.Leakage() ?? 0, new FeedLeakage(y, facts, digestion?.HasSolids == true).Emissions()));
        SiteSources.CheckAbsences(y, source => IsDescribed(y, facts, digestion, source.Symbol));
        if (leakage.Value > 0)
        {
            y.NoteRuling("LEAKAGE_SUBTRACTED", Reductions,
                $"The text's sentence on the reduction leaves leakage out, and its variables include it. It is subtracted.");
        }

        return new Emissions(baseline, project, leakage,
            y.Define("ER", "Emission reduction", TCo2e, Reductions, baseline - project - leakage));
    }

    // The other sources are listed only because a treatment has them.
    private static bool IsDescribed(Year y, Fact<Acm0014Facts> facts, Digestion? digestion, string symbol) => symbol switch
    {
        "PE_EC" => facts.Value?.Digester?.Electricity == DigesterElectricity.Default || y.Readings.Shows(Tool05.Electricity),
        "PE_FC" => SiteSources.BurnsFossilFuel(y, facts.Fuels),
        "PE_flare" => facts.Value?.BiogasUses.Contains(Acm0014BiogasUse.Flare) == true || facts.Flare.IsStated
            || (digestion is not null && SiteSources.Flares(y, digestion.Gas)),
        "PE_storage" or "LE_storage" =>
            facts.Value?.Residue == Acm0014Residue.OpenLagoon || digestion?.Digester.StoresDigestate == true,
        "PE_sludge,LA" => facts.Value?.SludgeToLand == true || y.Readings.Shows(Sludge.Mass),
        "LE_feed" => facts.Value?.Baseline?.Solids is null or Acm0014Solids.Unspecified or Acm0014Solids.Sm2,
        _ => true,
    };

    private static List<Acm0014Treatment> TreatmentsOf(Year y, Fact<Acm0014Facts> facts)
    {
        List<Acm0014Treatment> treatments =
            [.. facts.Value?.Treatments.Where(treatment => treatment != default).Distinct() ?? []];
        return treatments.Count > 0 && !treatments.Contains(Acm0014Treatment.Digester)
            && (facts.Value?.Digester is not null || y.Readings.Shows(Tool14.Biogas.Volume))
            ? throw new BadInputException($"{facts.Path}.digester",
                "A digester is described, but 'digester' is not among the treatments.")
            : treatments;
    }

    // The lower of the two methods holds only for what the digester takes, so each treatment has a flow of its own.
    private static Term Methane(Year y, Fact<Acm0014Facts> facts, List<Acm0014Treatment> treatments, Digestion? digestion)
    {
        if (treatments.Count == 0)
        {
            return y.Missing(facts.Treatments, "What the project does with the wastewater or sludge");
        }

        return Sum(treatments, treatment =>
        {
            var qualifier = treatments.Count == 1 ? "" : treatment.ToString().ToLowerInvariant();
            return y.Source(Side.Baseline, "BE_CH4", "Methane of the lagoon or sludge pit", Step1,
                () => new LagoonModel(y, Lagoon, facts.Baseline.Lagoon, qualifier)
                    .Emissions(treatment == Acm0014Treatment.Digester ? digestion?.MethaneOfWastewater : null),
                qualifier);
        });
    }

    // Table 2 counts the site's power and fuel, which only TOOL14 has an equation for.
    private static Term Energy(Year y, Fact<Acm0014Facts> facts) =>
        Tool05.Source(y, Side.Project, facts.Power) + Tool03.Source(y, Side.Project, facts.Fuels);

    private static Term OnLand(Year y, Fact<Acm0014Facts> facts, List<Acm0014Treatment> treatments)
    {
        var isSpread = facts.SludgeToLand;
        var sludge = y.Source(Side.Project, "PE_sludge,LA", "Sludge spread on land", SludgeOnLand, () =>
            isSpread.Value == true || y.Readings.Has(Sludge.Mass) ? Sludge.Emissions(y)
            : isSpread.IsStated ? Year.None(isSpread, "No sludge is spread on land.")
            : y.Missing(isSpread, "Whether sludge is spread on land"));
        return treatments.Contains(Acm0014Treatment.Dewatering) || y.Readings.Shows(DewateredWastewater.Mass)
            ? sludge + y.Source(Side.Project, "PE_ww,LA", "Dewatered wastewater spread on land", WastewaterOnLand,
                () => DewateredWastewater.Emissions(y))
            : sludge;
    }
}
