using Cdm.Calculation.Methodologies.Wastewater;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>AMS-III.I v8.0: aerobic treatment in place of anaerobic treatment whose methane escaped.</summary>
internal sealed class AmsIiiIEdition : Edition
{
    public static readonly Document Ams = new("AMS-III.I v8.0");

    private static readonly Parameter Flow = Works.FlowParameter(Ams.At("paragraph 21"));

    private static readonly Demand Cod = new(
        "COD", new("Bo", "Methane that COD can give", 0.21, "tCH4/tCOD", Ams.Equation(2)), Ams.At("paragraph 21"));

    private static readonly Demand Bod = new(
        "BOD", new("Bo_BOD", "Methane that BOD can give", 0.6, "tCH4/tBOD", Ams.At("footnote 5")), Ams.At("footnote 5"));

    private static readonly Parameter Temperature = Parameter.Level(
        "temperature", "T", "Air temperature", "degC", Frequency.Monthly, Ams.Equation(2)) with
    { Min = -60, Max = 60 };

    private static readonly Factors Factors = new(Ams.At("table III.I.1"), Ams.Equation(4))
    {
        BaselineUncertainty = new("UF_BL", "Model uncertainty factor of the baseline", 0.94, Fraction, Ams.Equation(2)),
        ProjectUncertainty = new("UF_PJ", "Model uncertainty factor of the project", 1.06, Fraction, Ams.Equation(9)),
        Campaign = new("UF_campaign", "Discount on a measurement campaign", 0.89, Fraction, Ams.At("paragraph 6")),
    };

    private static readonly SludgeParameters SludgeReadings = new(
        Ams.At("paragraph 21"), Ams.Equation(6),
        new("EF_composting", "Methane of composted dry sludge", 0.01, "tCH4/t", Ams.Equation(5)));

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
        .. Tool03Checks.All, .. Tool05Checks.All, .. Tool07Checks.All,
    ];

    protected override IEnumerable<Type> Definitions =>
        [typeof(AmsIiiIEdition), typeof(Aeration), typeof(Tool03), typeof(Tool05), typeof(Tool07)];

    public override Emissions Calculate(Year y)
    {
        var facts = y.Facts.AmsIiiI;
        var demand = facts.Value?.OxygenDemand == OxygenDemand.Bod ? Bod : Cod;
        var works = new Works(Flow, demand, Factors, facts.Records, Ams.At("paragraph 7"));
        var plants = works.PlantNames(y, [])
            .ConvertAll(name => new Plant(y, works, name, facts.Baseline, facts.Project));
        var sludge = new Sludge(y, SludgeReadings, works, plants, facts.Sludge);
        plants.ForEach(plant => plant.CheckSamples());
        Absences.Check(y, plants, facts.Sludge);
        Absences.Check(y, ("PE_treatment", plants.Exists(plant => plant.Stages.Count > 0)));
        if (facts.Records.Campaign.IsStated)
        {
            y.NoteRuling("CAMPAIGN_DISCOUNT", Ams.At("paragraph 6"),
                $"The campaign's discount lowers the baseline's removal and its sludge. It does not raise the baseline's discharge.");
        }

        var baseline = y.Define("BE", "Baseline emissions", TCo2e, Ams.Equation(1), Sum(
            y.Source(Side.Baseline, "BE_treatment", "Wastewater treatment", Ams.Equation(2),
                () => BaselineTreatment(y, works, plants)),
            y.Source(Side.Baseline, "BE_discharge", "Discharged wastewater", Ams.Equation(3),
                () => works.BaselineDischarge(y, plants)),
            y.Source(Side.Baseline, "BE_sludge", "Sludge treatment", Ams.Equation(4),
                () => sludge.BaselineTreatment(Ams.Equation(4), composting: Ams.Equation(5))),
            y.Source(Side.Baseline, "BE_final_sludge", "Final sludge", Ams.Equation(7), sludge.BaselineFinal)));

        var project = y.Define("PE", "Project emissions", TCo2e, Ams.Equation(8), Sum(
            Surroundings.Power(y, facts.Power, facts.Fuels, Ams.At("paragraph 14")),
            y.Source(Side.Project, "PE_treatment", "Wastewater treatment", Ams.Equation(9), () => works.Emissions(y, Side.Project,
                Sum(plants, plant => plant.OverStages(new Aeration(y, plant, facts.AerobicCheck).Digested)))),
            y.Source(Side.Project, "PE_discharge", "Discharged wastewater", Ams.Equation(10),
                () => works.ProjectDischarge(y, plants)),
            y.Source(Side.Project, "PE_sludge", "Sludge treatment", Ams.Equation(11),
                () => sludge.ProjectTreatment(Ams.Equation(11), composting: Ams.Equation(12), counts: _ => true)),
            y.Source(Side.Project, "PE_final_sludge", "Final sludge", Ams.Equation(13), sludge.ProjectFinal)));

        var leakage = y.Define("LE", "Leakage", TCo2e, Ams.At("paragraph 19"),
            Surroundings.Transfer(y, facts.Equipment, Ams.At("paragraph 19")));

        var reduction = y.Define("ER", "Emission reduction", TCo2e, Ams.Equation(14), baseline - (project + leakage));
        return new Emissions(baseline, project, leakage, reduction);
    }

    // Only the months above 15 degC count. A month that is assessed in part still goes by its whole mean.
    private static Term BaselineTreatment(Year y, Works works, List<Plant> plants)
    {
        // One mean for a whole year would let its cold months count.
        if (!y.IsEstimate && y.Readings.Each(Temperature).Any(reading => reading.Time.Days > 31))
        {
            y.Note(Findings.Missing(Topic.Data, "TEMPERATURE_NOT_MONTHLY", Ams.Equation(2).ToString(),
                $"In {y.Time}, a reading of temperature covers more than a month, so it cannot show which months were above 15 °C.")
                .About(Temperature.Name).Remedied($"Give the mean temperature of each month."));
        }

        var temperatures =
            y.Months.ToDictionary(month => month, month => y.Readings.Mean(Temperature, Interval.Month(month.Start)));
        y.Indicate(y.Define("T_warmest", "Mean temperature of the warmest month", "degC", Ams.At("footnote 1"),
            Highest(temperatures.Values)));

        return works.Emissions(y, Side.Baseline, Sum(plants, plant => plant.TreatAsBaseline(Sum(y.Months, month => y.Define(
            "L_warm", "Organic load of a month above 15 degC", works.Demand.Mass, Ams.Equation(2),
            If(temperatures[month].IsAbove(Term.Constant(15, "degC")), plant.Inflow(month), 0), plant.Name, month))).Digested));
    }
}
