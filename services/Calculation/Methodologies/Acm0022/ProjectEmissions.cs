using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;
using static Cdm.V1.WasteProcess;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>
/// The project emissions and the leakage: equations 18 to 21, and 31. The text lets a plant meter its power, fuel and
/// wastewater as a whole and give each to one treatment, so each is counted once, with the first that can take it.
/// </summary>
internal sealed class ProjectEmissions(Year y, Plant plant)
{
    private readonly Fact<PowerSupply> _supply = plant.Facts.Power;
    private readonly IReadOnlyList<Fact<Fuel>> _fuels = plant.Facts.Fuels;
    private bool _hasPower, _hasFuel, _hasRunOff;

    public Term Emissions()
    {
        // TOOL14 reads the site's meters itself, so the digester goes first.
        List<Term> terms = [.. plant.Treatments.OrderBy(t => t.Process != Digestion).Select(Of)];
        return y.Define("PE", "Project emissions", TCo2e, Eq(18), Sum([.. terms, RunOff()]));
    }

    public Term Leakage() => y.Define("LE", "Leakage", TCo2e, Eq(31), Sum(plant.Treatments, t => t.Process switch
    {
        WasteProcess.Composting or CoComposting => y.Source(
            Side.Leakage, "LE_COMP", "Compost that is landfilled or stored without air", Tool13.LeakageClause,
            ToolFor(t).Leakage),
        Digestion => plant.Digester.Leakage(),
        Thermal or Mechanical => new RdfLeakage(y, t).Emissions(),
        _ => 0,
    }));

    private Term Of(Treatment t) => t.Process switch
    {
        Digestion => OfDigestion(t),
        Gasification => WithCombustion(t, "PE_GAS", "Project emissions of gasification", 19),
        Thermal or Mechanical =>
            WithCombustion(t, "PE_RDF", "Project emissions of refuse-derived fuel", 20) + new RdfLeakage(y, t).Composted(),
        Incineration => WithCombustion(t, "PE_INC", "Project emissions of incineration", 21),
        _ => OfComposting(t),
    };

    private Term OfComposting(Treatment t)
    {
        var (tool, options, q) = (ToolFor(t), t.Facts.Value?.Composting, t.Qualifier);
        List<Term> terms =
        [
            options?.Electricity == CompostingMethod.Default
                ? Source("PE_EC", "Electricity used", Tool13.PowerClause,
                    () => Tool05.Emissions(y, Side.Project, _supply, tool.DefaultElectricity, q))
                : Electricity(t),
            options?.Fuel == CompostingMethod.Default
                ? Source("PE_FC", "Fossil fuel burnt", Tool13.FuelClause, () => tool.DefaultFuel)
                : Fuel(t),
            Source("PE_CH4,comp", "Methane of composting", Tool13.MethaneClause, tool.Methane),
            Source("PE_N2O,comp", "Nitrous oxide of composting", Tool13.NitrousOxideClause, tool.NitrousOxide),
        ];
        if (t.Process == CoComposting)
        {
            terms.Add(Source("PE_RO", "Run-off of co-composting", Tool13.RunOffClause,
                () => tool.RunOff(y.Readings.Load(Lagoon.Flow[plant.WastewaterOf(t)], Lagoon.Cod))));
        }

        return y.Define("PE_COMP", "Project emissions of composting", TCo2e, Tool13.Clause, Sum(terms));

        Term Source(string symbol, string title, Clause clause, Func<Term> formula) =>
            y.Source(Side.Project, symbol, title, clause, formula, q);
    }

    private Tool13 ToolFor(Treatment t) => new(y, t.Facts.Composting, new FreshWaste(y, t).Total);

    private Term OfDigestion(Treatment t)
    {
        _hasPower = t.Facts.Value?.Digester?.Electricity is not (DigesterElectricity.Default or DigesterElectricity.Renewable);
        _hasFuel = true;
        return plant.Digester.ProjectEmissions(_supply, _fuels, plant.Flare);
    }

    private Term WithCombustion(Treatment t, string symbol, string title, int equation) =>
        y.Define(symbol, title, TCo2e, Eq(equation),
            Sum(new Combustion(y, plant, t).Emissions(), Electricity(t), Fuel(t), RunOff()));

    private Term Electricity(Treatment t) => plant.IsMeteredApart ? Tool05.Source(y, Side.Project, _supply, t.Name)
        : Once(ref _hasPower, () => y.Source(Side.Project, "PE_EC", "Electricity used", Tool05.Clause,
            () => Tool05.Emissions(y, Side.Project, _supply, y.Readings.Total(Tool05.Electricity)), t.Qualifier));

    private Term Fuel(Treatment t) => plant.IsMeteredApart ? Tool03.Source(y, Side.Project, _fuels, t.Name)
        : Once(ref _hasFuel, () => y.Source(Side.Project, "PE_FC", "Fossil fuel burnt", Tool03.Clause,
            () => Tool03.Emissions(y, Side.Project, _fuels), t.Qualifier));

    private Term RunOff() => Once(ref _hasRunOff, new RunOff(y, plant).Emissions);

    private static Term Once(ref bool isCounted, Func<Term> source)
    {
        var term = isCounted ? 0 : source();
        isCounted = true;
        return term;
    }
}
