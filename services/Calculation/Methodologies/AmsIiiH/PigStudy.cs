using Cdm.Calculation.Methodologies.Wastewater;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>The figures by which Lien and Lin (2023) compare pig farms, for the plants that state their pigs.</summary>
internal sealed class PigStudy(Year y, Works works, List<Plant> plants, IReadOnlyList<Fact<RecoveryPlant>> declared)
{
    private static readonly Document Study = new("Lien and Lin (2023)");

    private readonly Parameter _inflow = works.Demand.In, _outflow = works.Demand.Out;

    public void Indicate(Term reduction, Biogas biogas)
    {
        var herds = Herds();
        if (herds.Count == 0 || !works.Demand.Mass.IsKindOf(TCod))
        {
            return;
        }

        y.NoteRuling("PROJECT_FACTOR_CORRECTED", Study.Equation(6),
            $"The study prints the project's uncertainty factor as 1.21. The methodology's is 1.12, which is used.");
        foreach (var (plant, pigs) in herds)
        {
            var (inflow, outflow) = (_inflow[plant.Name], _outflow[plant.Name]);
            y.Indicate(y.Define("LV", "COD load for each head", "gCOD/head/d", Study.Equation(8),
                y.Readings.Highest(plant.Flow) * y.Readings.Mean(inflow) / pigs, plant.Name));
            y.Indicate(y.Define("removal", "COD removed by the digester", "%", Study.At("table 1"),
                Mean(Samples([plant]).Select(sample => 1 - sample[outflow] / sample[inflow])), plant.Name));
        }

        if (herds.Count == plants.Count)
        {
            var allPigs = Sum(herds.Values);
            ForEachHead("ER_head", "Reduction for each head in a year", Study.At("table 3"), reduction / allPigs);
            IndicateSpread(herds, allPigs);
            if (biogas.MethaneVolume is { } volume)
            {
                ForEachHead("ER_gas", "Methane for each head in a year, by the gas law", Study.Equation(7),
                    ByGasLaw(volume) / allPigs);
            }
        }
    }

    private Dictionary<Plant, Term> Herds() => declared.Where(plant => plant.Pigs.IsStated).ToDictionary(
        own => plants.First(plant => plant.Name == own.Value?.Name),
        own => y.Stated(own.Pigs, "P", "Pigs kept", "head", Study.Equation(8), own.Value?.Name ?? ""));

    // The study's equations hold where each plant is one digester, the same with the project as without it.
    private void IndicateSpread(Dictionary<Plant, Term> herds, Term allPigs)
    {
        if (!plants.TrueForAll(plant => plant is { Stages.Count: 1, Baseline.Value.Systems: [{ RemovalFromReadings: true }] }))
        {
            return;
        }

        foreach (var (plant, pigs) in herds.Count > 1 ? herds : [])
        {
            ForEachHead("ER_head", "Reduction for each head in a year", Study.At("table 2"),
                Mean(Samples([plant]).Select(sample => Reduction(plant, sample))) / pigs, plant.Name);
        }

        if (Samples(plants) is { Count: > 1 } samples)
        {
            var reductions = samples.Select(sample => y.Define("ER_sample", "Reduction if one sample held throughout", TCo2e,
                Study.Equation(1), Sum(plants, plant => Reduction(plant, sample)), time: sample.Time));
            var spread = y.Indicate(
                y.Define("spread", "Standard deviation across the samples", TCo2e, Study.At("figure 1"),
                    StandardDeviation(reductions)));
            ForEachHead("spread_head", "Standard deviation for each head in a year", Study.At("figure 2"), spread / allPigs);
        }
    }

    private List<Step> Samples(List<Plant> sampled) =>
        y.Readings.Samples([.. sampled.SelectMany(plant => new[] { _inflow[plant.Name], _outflow[plant.Name] })]);

    // The study's equations 1 to 6.
    private Term Reduction(Plant plant, Step sample)
    {
        var (flow, inflow, outflow) = (y.Readings.Total(plant.Flow), sample[_inflow[plant.Name]], sample[_outflow[plant.Name]]);
        var baseline = (inflow - outflow) * plant.Mcf(plant.Stages[0])
            + outflow * works.Factors.Mcf(y, plant.Baseline.Discharge);
        var project = outflow * works.Factors.Mcf(y, plant.Project.Discharge);
        return works.Emissions(y, Side.Baseline, flow * baseline) - works.Emissions(y, Side.Project, flow * project);
    }

    // At the study's own 1 atm and 298 K, whatever state the project gives its gas at.
    private Term ByGasLaw(Term methane) =>
        Term.Constant(1, "atm") * methane / (Term.Constant(0.0821, "L*atm/mol/K") * Term.Constant(298, Kelvin))
        * Term.Constant(16.04, "gCH4/mol") * y.GwpMethane;

    private void ForEachHead(string symbol, string title, Clause clause, Term inTheseDays, string plant = "") =>
        y.Indicate(y.Define(symbol, title, "kgCO2e/head", clause, inTheseDays / y.Share, plant));
}
