using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Defaults;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Parameters;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>The project emissions: the digester's, and those of what is spread on land.</summary>
internal class ProjectEmissions(Year year, Plant plant) : Equations(year)
{
    private readonly Fact<Acm0014Facts> _facts = plant.Facts;

    /// <summary>PE_y.</summary>
    public virtual Term Emissions => field ??= y.Define("PE", "Project emissions", TCo2e, ProjectSection,
        Sum(Treatment(), Sludge(), DewateredWastewater()));

    /// <summary>The digester, by TOOL14. Without one, table 2 still counts the site's power and fuel.</summary>
    protected virtual Term Treatment() => plant.Digestion is { } digestion
        ? digestion.Digester.ProjectEmissions(_facts.Power, _facts.Fuels, digestion.Flare)
        : Tool05.Source(y, Side.Project, _facts.Power) + Tool03.Source(y, Side.Project, _facts.Fuels);

    /// <summary>Project emissions (i): PE_sludge,LA,y.</summary>
    protected virtual Term OfSludgeOnLand()
    {
        var cod = y.Define("COD_LA", "COD spread on land", TCod, SludgeOnLand,
            y.Readings.Load(SludgeApplied, SludgeCod), "sludge");
        var nitrogen = y.Define("N_LA", "Nitrogen spread on land", "tN", SludgeOnLand,
            y.Readings.Load(SludgeApplied, SludgeNitrogen), "sludge");
        return cod * y[Lagoon.Bo] * y[SludgeMcf] * y.GwpMethane + nitrogen * y[SludgeNitrousOxide] * y.GwpNitrousOxide;
    }

    /// <summary>Project emissions (ii): PE_ww,LA,y.</summary>
    protected virtual Term OfWastewaterOnLand()
    {
        var cod = y.Define("COD_LA", "COD spread on land", TCod, WastewaterOnLand,
            y.Readings.Load(DewateredApplied, DewateredCod), "wastewater");
        var nitrogen = y.Define("N_LA", "Nitrogen spread on land", "tN", WastewaterOnLand,
            y.Readings.Load(DewateredApplied, DewateredNitrogen), "wastewater");
        return cod * y[Lagoon.Bo] * y[WastewaterMcf] * y.GwpMethane + nitrogen * y[WastewaterNitrousOxide] * y.GwpNitrousOxide;
    }

    private Term Sludge() => y.Source(Side.Project, "PE_sludge,LA", "Sludge spread on land", SludgeOnLand, () =>
    {
        var isSpread = _facts.SludgeToLand;
        if (isSpread.Value == true || y.Readings.Has(SludgeApplied))
        {
            return OfSludgeOnLand();
        }

        return isSpread.IsStated
            ? Year.None(isSpread, "No sludge is spread on land.")
            : y.Missing(isSpread, "Whether sludge is spread on land");
    });

    private Term DewateredWastewater() =>
        (plant.Treatments.Contains(Acm0014Treatment.Dewatering) && !DewatersSludge()) || y.Readings.Shows(DewateredApplied)
            ? y.Source(Side.Project, "PE_ww,LA", "Dewatered wastewater spread on land", WastewaterOnLand, OfWastewaterOnLand)
            : 0;

    // Table 1, scenario 2(b): what is dewatered is sludge, and it is weighed as sludge.
    private bool DewatersSludge() => _facts.Scenario.Value == Acm0014Scenario.SludgePit && y.Readings.Shows(SludgeApplied);
}
