using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Defaults;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>PE_COM,CO2: the fossil carbon that a combustor burns, by one of three options.</summary>
internal class CombustionCo2(Year year, Plant plant, Treatment t) : Equations(year)
{
    protected static readonly Term CarbonToCo2 = Term.Constant(44.0 / 12, "tCO2/tC", "44/12");

    public Treatment Treatment => t;

    public virtual Term Emissions => field ??= t.Facts.Combustor.FossilCarbon.Value switch
    {
        FossilCarbonMethod.ByWasteType when !t.MakesRdf => ByWasteType(),
        FossilCarbonMethod.Unsorted => OfUnsortedWaste(),
        FossilCarbonMethod.StackGas => InStackGas(),
        _ => y.Missing(t.Facts.Combustor.FossilCarbon, "How the fossil carbon is found"),
    };

    /// <summary>EFF_COM: as read, else as stated, else complete.</summary>
    protected Term Efficiency =>
        y.Readings.QualifiersOf(CombustionEfficiency).Exists(qualifier => qualifier.Length == 0 || qualifier == t.Name)
            ? y.Readings.Mean(CombustionEfficiency[t.Name])
            : y.StatedOr(t.Facts.Combustor.Efficiency, FullCombustion);

    /// <summary>Equation 23: option 1. Q_j is weighed, or comes from equation 24 in <see cref="SampledWaste"/>.</summary>
    /// <remarks>The tables are shares of dry mass, and the equation takes wet tonnes. That overstates emissions.</remarks>
    protected virtual Term ByWasteType() =>
        Efficiency * CarbonToCo2 * Sum(plant.WasteOf(t).ByType, j => j.Tonnes * CarbonIn(j) * FossilShareOf(j));

    /// <summary>Equation 25: option 2.</summary>
    protected virtual Term OfUnsortedWaste() => CarbonToCo2 * Efficiency * FossilCarbonBurnt();

    /// <summary>Equation 26: option 3, 44/12 x SG x FFC_stack.</summary>
    protected virtual Term InStackGas() => CarbonToCo2 * y.Readings.Load(StackGas[t.Qualifier], StackCarbon);

    /// <summary>FCC_j.</summary>
    protected virtual Term CarbonIn(Deposit j) => StatedOrListed(plant.Facts.WasteCarbon[j.Type].Carbon, CarbonShare, j.Type);

    /// <summary>FFC_j.</summary>
    protected virtual Term FossilShareOf(Deposit j) =>
        StatedOrListed(plant.Facts.WasteCarbon[j.Type].Fossil, FossilShare, j.Type);

    /// <summary>Q_waste x FFC_waste, of the fresh waste or of the refuse-derived fuel.</summary>
    protected virtual Term FossilCarbonBurnt()
    {
        var content = FossilCarbon[t.Name];
        if (t.MakesRdf)
        {
            return y.Readings.Load(RdfBurnt, content);
        }

        var waste = plant.WasteOf(t);
        return waste.IsSorted ? waste.Total * y.Readings.Mean(content) : y.Readings.Load(waste.Weighed, content);
    }

    private Term StatedOrListed(Fact<Quantity> stated, DefaultTable<string> table, string type)
    {
        var heading = table.Heading;
        return table.Find(type) is { } row
            ? y.StatedOr(stated, row)
            : y.Stated(stated, heading.Symbol, heading.Title, heading.Unit, heading.Clause, type);
    }
}
