using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The project emissions of each treatment.</summary>
internal class ProjectEmissions(Year year, Plant plant) : Equations(year)
{
    private readonly SiteMeters _meters = new(plant.Treatments);

    /// <summary>Equation 18: PE_y = PE_COMP + PE_AD + PE_GAS + PE_RDF + PE_INC, of the treatments that the plant has.</summary>
    public virtual Term Emissions => field ??= y.Define("PE", "Project emissions", TCo2e, Eq(18),
        Sum(_meters.DigesterFirst, t => t.Name switch
        {
            Treatment.Composting => Composting(t),
            Treatment.Digestion => Digestion(),
            Treatment.Gasification => Gasification(t),
            Treatment.Rdf => RefuseDerivedFuel(t) + CompostedResidue(t),
            _ => Incineration(t),
        })
        + RunOffOfNoTreatment());

    /// <summary>PE_COMP, by TOOL13.</summary>
    protected virtual Term Composting(Treatment t)
    {
        var tool = plant.CompostingOf(t);
        var options = t.Facts.Composting;
        var electricity = options.Electricity.Value == CompostingMethod.Default
            ? Source(t, "PE_EC", "Electricity used", Tool13.PowerClause,
                () => Tool05.Emissions(y, Side.Project, plant.Facts.Power, tool.DefaultElectricity, t.Qualifier))
            : Electricity(t);
        var fuel = options.Fuel.Value == CompostingMethod.Default
            ? Source(t, "PE_FC", "Fossil fuel burnt", Tool13.FuelClause, () => tool.DefaultFuel)
            : Fuel(t);
        var methane = Source(t, "PE_CH4,comp", "Methane of composting", Tool13.MethaneClause, tool.Methane);
        var nitrousOxide = Source(t, "PE_N2O,comp", "Nitrous oxide of composting", Tool13.NitrousOxideClause, tool.NitrousOxide);
        var runOff = t.Process == WasteProcess.CoComposting
            ? Source(t, "PE_RO", "Run-off of co-composting", Tool13.RunOffClause,
                () => tool.RunOff(y.Readings.Load(Lagoon.Flow[plant.WastewaterQualifier(t)], Lagoon.Cod)))
            : 0;
        return y.Define("PE_COMP", "Project emissions of composting", TCo2e, Tool13.Clause,
            Sum(electricity, fuel, methane, nitrousOxide, runOff));
    }

    /// <summary>PE_AD, by TOOL14.</summary>
    protected virtual Term Digestion() => plant.Digester.ProjectEmissions(plant.Facts.Power, plant.Facts.Fuels, plant.Flare);

    /// <summary>Equation 19: PE_GAS = PE_COM + PE_EC + PE_FC + PE_ww.</summary>
    protected virtual Term Gasification(Treatment t) => y.Define("PE_GAS", "Project emissions of gasification", TCo2e, Eq(19),
        Sum(CreateCombustion(t).Emissions, Electricity(t), Fuel(t), Wastewater(t)));

    /// <summary>Equation 20: PE_RDF = PE_COM + PE_EC + PE_FC + PE_ww. Fuel that is not burnt on site has no PE_COM.</summary>
    protected virtual Term RefuseDerivedFuel(Treatment t)
    {
        var isBurntOnSite = plant.HasEndUse(t, RdfEndUse.OnSite) || t.Facts.Combustor.IsStated;
        return y.Define("PE_RDF", "Project emissions of refuse-derived fuel", TCo2e, Eq(20),
            Sum(isBurntOnSite ? CreateCombustion(t).Emissions : 0, Electricity(t), Fuel(t), Wastewater(t)));
    }

    /// <summary>Equation 21: PE_INC = PE_COM + PE_EC + PE_FC + PE_ww.</summary>
    protected virtual Term Incineration(Treatment t) => y.Define("PE_INC", "Project emissions of incineration", TCo2e, Eq(21),
        Sum(CreateCombustion(t).Emissions, Electricity(t), Fuel(t), Wastewater(t)));

    /// <summary>By the section on leakage, residues that are composted emit as fresh waste does, as project emissions.</summary>
    protected virtual Term CompostedResidue(Treatment t) =>
        t.Facts.Rdf.Residues.Contains(RdfResidueFate.Composted) || y.Readings.Has(ResidueComposted)
            ? y.Source(Side.Project, "PE_COMP,residue", "Residue composted", Tool13.Clause,
                () => Tool13.Unmetered(y, y.Readings.Total(ResidueComposted), "residue"))
            : 0;

    /// <summary>PE_EC,t, by TOOL05.</summary>
    protected Term Electricity(Treatment t)
    {
        if (plant.IsMeteredApart)
        {
            return Tool05.Source(y, Side.Project, plant.Facts.Power, t.Name);
        }

        return t == _meters.CarrierOfElectricity
            ? Source(t, "PE_EC", "Electricity used", Tool05.Clause,
                () => Tool05.Emissions(y, Side.Project, plant.Facts.Power, y.Readings.Total(Tool05.Electricity)))
            : 0;
    }

    /// <summary>PE_FC,t, by TOOL03.</summary>
    protected Term Fuel(Treatment t)
    {
        if (plant.IsMeteredApart)
        {
            return Tool03.Source(y, Side.Project, plant.Facts.Fuels, t.Name);
        }

        return t == _meters.CarrierOfFuel
            ? Source(t, "PE_FC", "Fossil fuel burnt", Tool03.Clause, () => Tool03.Emissions(y, Side.Project, plant.Facts.Fuels))
            : 0;
    }

    /// <summary>PE_ww,t, by equation 29.</summary>
    protected Term Wastewater(Treatment t) => t == _meters.CarrierOfRunOff ? RunOffOfSite() : 0;

    protected virtual Combustion CreateCombustion(Treatment t) => new(y, plant, t);

    protected virtual RunOff CreateRunOff() => new(y, plant);

    // Table 2 counts the plant's wastewater, also where it only composts or digests.
    private Term RunOffOfNoTreatment() => _meters.CarrierOfRunOff is null ? RunOffOfSite() : 0;

    private Term RunOffOfSite() =>
        y.Source(Side.Project, "PE_ww", "Methane of the plant's wastewater", Eq(29), () => CreateRunOff().Emissions);

    private Term Source(Treatment t, string symbol, string title, Clause clause, Func<Term> formula) =>
        y.Source(Side.Project, symbol, title, clause, formula, t.Qualifier);
}
