using Cdm.Calculation.Models.Wastewater;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>
/// The figures by which Lien and Lin (2023) compare pig farms, for the plants that state their pigs. No credit rests on them.
/// </summary>
internal sealed class PigStudyFigures(Year year, RecoverySite site, Biogas biogas) : Equations(year)
{
    public static readonly Document Study = new("Lien and Lin (2023)");

    /// <summary>The study measures COD, so it has no figures for a project that measures BOD.</summary>
    public bool Applies => Farms.Count > 0 && !site.MeasuresBod;

    private List<Farm> Farms => field ??= site.Facts.Plants.FindAll(plant => plant.Pigs.IsStated).ConvertAll(FarmOf);

    /// <summary>Each plant is one digester, the same with the project as without it.</summary>
    private bool AreSimpleDigesters => site.Plants.TrueForAll(plant =>
        plant.Stages.Count == 1 && plant.BaselineFacts.Value?.Systems is [{ RemovalFromReadings: true }]);

    public void Indicate(Term reduction)
    {
        if (!Applies)
        {
            return;
        }

        foreach (var farm in Farms)
        {
            y.Indicate(LoadPerHead(farm));
            y.Indicate(Removal(farm.Plant));
        }

        // The other figures are the whole project's, so they need the pigs of every plant.
        if (Farms.Count < site.Plants.Count)
        {
            return;
        }

        var allPigs = Sum(Farms, farm => farm.Pigs);
        IndicatePerHead("ER_head", "Reduction for each head in a year", Study.At("table 3"), reduction / allPigs);
        if (AreSimpleDigesters)
        {
            IndicateEachFarm();
            IndicateSpread(allPigs);
        }

        if (biogas.MethaneVolume is { } volume)
        {
            IndicatePerHead("ER_gas", "Methane for each head in a year, by the gas law", Study.Equation(7),
                ByGasLaw(volume) / allPigs);
        }
    }

    /// <summary>Equation 7: P * B * C / (R * T) * MW_CH4 * GWP, at the study's own 1 atm and 298 K.</summary>
    /// <param name="methaneVolume">B * C: the biogas times its share of methane.</param>
    private Term ByGasLaw(Term methaneVolume)
    {
        var pressure = Term.Constant(1, "atm");
        var gasConstant = Term.Constant(0.0821, "L*atm/mol/K");
        var temperature = Term.Constant(298, Kelvin);
        var molarMass = Term.Constant(16.04, "gCH4/mol");
        return pressure * methaneVolume / (gasConstant * temperature) * molarMass * y.GwpMethane;
    }

    /// <summary>Equation 8: LV = Q * COD_0 / P.</summary>
    private Term LoadPerHead(Farm farm) => y.Define(
        "LV", "COD load for each head", "gCOD/head/d", Study.Equation(8),
        y.Readings.Highest(farm.Plant.Flow) * y.Readings.Mean(Inflow(farm.Plant)) / farm.Pigs, farm.Plant.Name);

    /// <summary>Table 1: the mean of the samples' own removals.</summary>
    private Term Removal(Plant plant) => y.Define(
        "removal", "COD removed by the digester", "%", Study.At("table 1"),
        Mean(Samples([plant]).Select(sample => 1 - (sample[Outflow(plant)] / sample[Inflow(plant)]))), plant.Name);

    /// <summary>Table 2: each of several farms by itself.</summary>
    private void IndicateEachFarm()
    {
        if (Farms.Count == 1)
        {
            return;
        }

        foreach (var (plant, pigs) in Farms)
        {
            var reduction = Mean(Samples([plant]).Select(sample => Reduction(plant, sample)));
            IndicatePerHead("ER_head", "Reduction for each head in a year", Study.At("table 2"), reduction / pigs, plant.Name);
        }
    }

    /// <summary>Figures 1 and 2: how far the reduction depends on which sample is believed.</summary>
    private void IndicateSpread(Term allPigs)
    {
        var samples = Samples(site.Plants);
        if (samples.Count < 2)
        {
            return;
        }

        var reductions = samples.ConvertAll(sample => y.Define(
            "ER_sample", "Reduction if one sample held throughout", TCo2e, Study.Equation(1),
            Sum(site.Plants, plant => Reduction(plant, sample)), time: sample.Time));
        var spread = y.Indicate(y.Define(
            "spread", "Standard deviation across the samples", TCo2e, Study.At("figure 1"), StandardDeviation(reductions)));
        IndicatePerHead("spread_head", "Standard deviation for each head in a year", Study.At("figure 2"), spread / allPigs);
    }

    private void IndicatePerHead(string symbol, string title, Clause clause, Term inTheseDays, string plant = "") =>
        y.Indicate(y.Define(symbol, title, "kgCO2e/head", clause, inTheseDays / y.Share, plant));

    private Term Reduction(Plant plant, Step sample) => new PigStudyEquations(y, site, plant, sample).Reduction;

    private List<Step> Samples(List<Plant> plants) =>
        y.Readings.Samples([.. plants.SelectMany(plant => new[] { Inflow(plant), Outflow(plant) })]);

    private Channel Inflow(Plant plant) => site.Points.In[plant.Name];

    private Channel Outflow(Plant plant) => site.Points.Out[plant.Name];

    private Farm FarmOf(Fact<RecoveryPlant> declared)
    {
        var plant = site.Plants.First(other => other.Name == declared.Name.Value);
        return new Farm(plant, y.Stated(declared.Pigs, "P", "Pigs kept", "head", Study.Equation(8), plant.Name));
    }

    private sealed record Farm(Plant Plant, Term Pigs);
}
