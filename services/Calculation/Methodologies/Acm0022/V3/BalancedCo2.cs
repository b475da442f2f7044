using static Cdm.Calculation.Methodologies.Acm0022.V3.Version3Text;

namespace Cdm.Calculation.Methodologies.Acm0022.V3;

/// <summary>PE_COM,CO2 by option 1, with the whole waste as one type whose carbon the balance method finds.</summary>
internal sealed class BalancedCo2(Year year, Plant plant, Treatment t) : CombustionCo2(year, plant, t)
{
    private readonly Plant _plant = plant;

    public Fact<BalanceMethod> Facts => Treatment.Facts.Combustor.Balance;

    /// <summary>The runs of this crediting year. An estimate that has none takes them all.</summary>
    public List<RunBalance> Runs => field ??= [.. RunsThatCount().Select(run => new RunBalance(y, Facts, run, Biogenic, Fossil))];

    /// <summary>Equation 22: EFF_COM x 44/12 x Q x FCC x FFC.</summary>
    public override Term Emissions => field ??= Efficiency * CarbonToCo2 * _plant.WasteOf(Treatment).Total * FossilCarbon();

    private OrganicComposition Biogenic => field ??= new(y, Facts.Biogenic, isFossil: false);

    private OrganicComposition Fossil => field ??= new(y, Facts.Fossil, isFossil: true);

    /// <summary>FCC x FFC. Each run weighs as much as its waste.</summary>
    private Term FossilCarbon() => y.Define("FCC*FFC", "Fossil carbon in what is burnt", "tC/t", Appendix, Runs.Count == 0
        ? y.Missing(Facts.Runs, "A run of the balance method in each crediting year")
        : Sum(Runs, run => run.Waste * run.CarbonShare * run.FossilShare) / Sum(Runs, run => run.Waste)
            * Term.Constant(1, "tC/t"));

    private List<Fact<BalanceRun>> RunsThatCount()
    {
        var ofYear = Facts.Runs.FindAll(run => run.Date.Value is { } date && y.Crediting.Contains(Interval.DayOf(date)));
        return ofYear.Count == 0 && y.IsEstimate ? [.. Facts.Runs] : ofYear;
    }
}
