using Cdm.Calculation.Methodologies.Wastewater;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>AMS-III.H v19.0: methane recovery in wastewater treatment.</summary>
/// <remarks>Lien and Lin (2023) print equations 2 and 6. The rest is second-hand, and its defaults are marked so.</remarks>
internal sealed class AmsIiiHEdition : Edition
{
    public static readonly Document Ams = new("AMS-III.H v19.0");

    private static readonly Parameter Flow = Works.FlowParameter(Ams.Equation(2));

    private static readonly Demand Cod = new(
        "COD", new("Bo", "Methane that COD can give", 0.25, "tCH4/tCOD", Ams.Equation(2)), Ams.Equation(2));

    private static readonly Demand Bod = new(
        "BOD", Unconfirmed("Bo_BOD", "Methane that BOD can give", 0.6, "tCH4/tBOD", Ams.Equation(2)), Ams.Equation(2));

    private static readonly Factors Factors = new(Ams.At("table 2"), Ams.Equation(3), isSecondHand: true)
    {
        BaselineUncertainty = new("UF_BL", "Model uncertainty factor of the baseline", 0.89, Fraction, Ams.Equation(2)),
        ProjectUncertainty = Unconfirmed("UF_PJ", "Model uncertainty factor of the project", 1.12, Fraction, Ams.Equation(8)),
        Campaign = Unconfirmed("UF_campaign", "Discount on a measurement campaign", 0.89, Fraction, Ams.At("baseline records")),
        LandApplication =
            Unconfirmed("MCF", "Methane correction factor", 0.1, Fraction, Ams.At("table 2")) with { Row = "land_application" },
    };

    private static readonly SludgeParameters SludgeReadings = new(
        Ams.Equation(3), Ams.Equation(5),
        Unconfirmed("EF_composting", "Methane of composted dry sludge", 0.01, "tCH4/t", Ams.Equation(4)));

    private static readonly Parameter Biomass = Parameter.Amount(
        "biomass_stored", "W_biomass", "Biomass put into anaerobic storage", "t", Frequency.Monthly, Ams.Equation(8));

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
        .. Tool03Checks.All, .. Tool04Checks.All, .. Tool05Checks.All, .. Tool06Checks.All, .. Tool07Checks.All,
        .. Tool08Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
    [
        typeof(AmsIiiHEdition), typeof(Recovery), typeof(Biogas), typeof(Upgrading),
        typeof(Tool03), typeof(Tool04), typeof(Tool04Defaults), typeof(Tool05), typeof(Tool06), typeof(Tool07), typeof(Tool08),
    ];

    public static Default Unconfirmed(string symbol, string title, double value, Unit unit, Clause clause) =>
        new(symbol, title, value, unit, clause) { Unconfirmed = true };

    public override Emissions Calculate(Year y)
    {
        var facts = y.Facts.AmsIiiH;
        var demand = facts.Value?.OxygenDemand == OxygenDemand.Bod ? Bod : Cod;
        var works = new Works(Flow, demand, Factors, facts.Records, Ams.Equation(2))
        {
            IsUntreated = facts.Value?.Measure == RecoveryMeasure.TreatUntreatedStream,
        };
        var plants = Plants(y, works, facts);
        var sludge = new Sludge(y, SludgeReadings, works, plants, facts.Sludge);
        var (biogas, recovery) = (new Biogas(y, facts), new Recovery(y, works, plants, sludge));
        Absences.Check(y, plants, facts.Sludge);
        Absences.Check(y, ("PE_treatment", recovery.IsPartial), ("PE_fugitive", recovery.Exists),
            ("PE_biomass", facts.BiomassStorage.IsStated || y.Readings.Shows(Biomass)), ("PE_flare", biogas.IsFlared));

        var baseline = y.Define("BE", "Baseline emissions", TCo2e, Ams.Equation(1), Sum(
        [
            y.Source(Side.Baseline, "BE_power", "Electricity and fuel", Ams.Equation(1), () => BaselinePower(y, facts, plants)),
            y.Source(Side.Baseline, "BE_treatment", "Wastewater treatment", Ams.Equation(2),
                () => works.Emissions(y, Side.Baseline, Sum(plants, plant => plant.TreatAsBaseline(plant.Inflow()).Digested))),
            y.Source(Side.Baseline, "BE_sludge", "Sludge treatment", Ams.Equation(3),
                () => sludge.BaselineTreatment(Ams.Equation(3), composting: Ams.Equation(4))),
            y.Source(Side.Baseline, "BE_discharge", "Discharged wastewater", Ams.Equation(6),
                () => works.BaselineDischarge(y, plants)),
            y.Source(Side.Baseline, "BE_final_sludge", "Final sludge", Ams.Equation(7), sludge.BaselineFinal),
            .. biogas.Upgrading.Baseline(),
        ]));

        // The project's treatment, discharge and sludge take the baseline's equations, with its own readings and factor.
        var power = Surroundings.Power(y, facts.Power, facts.Fuels, Ams.Equation(8));
        Term[] treatment =
        [
            y.Source(Side.Project, "PE_treatment", "Treatment without recovery", Ams.Equation(2), recovery.Unrecovered),
            y.Source(Side.Project, "PE_sludge", "Sludge treatment without recovery", Ams.Equation(3),
                () => sludge.ProjectTreatment(Ams.Equation(3), Ams.Equation(4), counts: system => !Recovery.Recovers(system))),
            y.Source(Side.Project, "PE_discharge", "Discharged wastewater", Ams.Equation(6),
                () => works.ProjectDischarge(y, plants)),
            y.Source(Side.Project, "PE_final_sludge", "Final sludge", Ams.Equation(7), sludge.ProjectFinal),
            y.Source(Side.Project, "PE_fugitive", "Biogas that escapes collection", Ams.Equation(9),
                facts.Value?.Fugitive == FugitiveMethod.DefaultLeak ? biogas.DefaultLeak : recovery.Fugitive),
        ];
        var biomass = y.Source(Side.Project, "PE_biomass", "Stored biomass", Ams.Equation(8), () => StoredBiomass(y, facts));
        var flaring = biogas.Flaring();
        Term[] upgrading = [.. biogas.Upgrading.Project()];
        var project = y.Define("PE", "Project emissions", TCo2e, Ams.Equation(8),
            Sum([power, .. treatment, biomass, flaring, .. upgrading]));

        var leakage = y.Define("LE", "Leakage", TCo2e, Ams.At("leakage"),
            Sum([Surroundings.Transfer(y, facts.Equipment, Ams.At("leakage")), .. biogas.Upgrading.Leakage()]));

        var reduction = Reduction(
            y, facts.Measure, baseline - project - leakage, biogas, Sum([power, biomass, .. upgrading, leakage]));
        new PigStudy(y, works, plants, facts.Plants).Indicate(reduction, biogas);
        return new Emissions(baseline, project, leakage, reduction);
    }

    /// <param name="ownEmissions">What is taken off the methane destroyed.</param>
    private static Term Reduction(Year y, Fact<RecoveryMeasure> measure, Term difference, Biogas biogas, Term ownEmissions)
    {
        if (y.IsEstimate || measure.Value is RecoveryMeasure.ReplaceAerobicTreatment or RecoveryMeasure.TreatUntreatedStream)
        {
            // No credit rests on the gas here, but what is metered is still shown and checked.
            if (biogas.IsUseMetered)
            {
                y.Indicate(biogas.Destroyed());
            }

            return y.Define("ER", "Emission reduction", TCo2e, Ams.Equation(y.IsEstimate ? 14 : 17), difference);
        }

        biogas.RequireMeasuredMethane();
        var clause = Ams.Equation(15);
        var lower = y.LowerAnnual(
            y.Indicate(y.Define("ER_difference", "Reduction by difference", TCo2e, clause, difference)),
            y.Indicate(y.Define("ER_destroyed", "Reduction by methane destroyed", TCo2e, clause,
                y.Indicate(biogas.Destroyed()) - ownEmissions)));
        return y.Define("ER", "Emission reduction", TCo2e, clause,
            measure.IsStated ? lower : lower * y.Missing(measure, "The project's measure"));
    }

    private static List<Plant> Plants(Year y, Works works, Fact<AmsIiiHFacts> facts)
    {
        Dictionary<string, Fact<RecoveryPlant>> declared = [];
        foreach (var plant in facts.Plants)
        {
            if (!declared.TryAdd(plant.Value?.Name ?? "", plant))
            {
                throw new BadInputException(plant.Name.Path, "Expected a name that no other plant has.");
            }
        }

        return works.PlantNames(y, declared.Keys).ConvertAll(name =>
        {
            var own = declared.GetValueOrDefault(name);
            var plant = new Plant(y, works, name,
                own?.Baseline is { IsStated: true } baseline ? baseline : facts.Baseline,
                own?.Project is { IsStated: true } project ? project : facts.Project);
            plant.CheckSamples();
            return plant;
        });
    }

    private static Term BaselinePower(Year y, Fact<AmsIiiHFacts> facts, List<Plant> plants)
    {
        var (use, clause) = (facts.BaselinePower, Ams.Equation(1));
        var flow = Factors.AsRecorded(y, facts.Records, Sum(plants, plant => y.Readings.Total(plant.Flow)));
        var consumed = y.Define("EC_BL", "Electricity that the baseline would use", "MWh", clause, flow
            * y.Stated(use.ElectricityUse, "EC_m3", "Baseline electricity for each cubic metre", "kWh/m3", clause));
        var electricity = Tool05.Emissions(y, Side.Baseline, facts.Power, consumed);
        return use.FuelEmissions is { IsStated: true } fuel
            ? electricity + flow * y.Stated(fuel, "FC_m3", "CO2 of baseline fuel for each cubic metre", "kgCO2/m3", clause)
            : electricity;
    }

    private static Term StoredBiomass(Year y, Fact<AmsIiiHFacts> facts) =>
        facts.BiomassStorage is { IsStated: true } site
            ? Tool04.Methane(y, Side.Project, site, "biomass", days => days.Readings.Total(Biomass))
            : y.Missing(facts.BiomassStorage, "Where biomass is stored");
}
