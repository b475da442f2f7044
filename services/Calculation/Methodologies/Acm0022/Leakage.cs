using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Defaults;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The leakage of each treatment.</summary>
internal class Leakage(Year year, Plant plant) : Equations(year)
{
    /// <summary>Equation 31: LE_y = LE_COMP + LE_AD + LE_RDF, of the treatments that the plant has.</summary>
    public virtual Term Emissions => field ??= y.Define("LE", "Leakage", TCo2e, Eq(31),
        Sum(plant.Treatments, t => t.Name switch
        {
            Treatment.Composting => Composting(t),
            Treatment.Digestion => Digestion(),
            Treatment.Rdf => RefuseDerivedFuel(t),
            _ => 0,
        }));

    /// <summary>LE_COMP, by TOOL13.</summary>
    protected virtual Term Composting(Treatment t) => y.Source(
        Side.Leakage, "LE_COMP", "Compost that is landfilled or stored without air", Tool13.LeakageClause,
        plant.CompostingOf(t).Leakage);

    /// <summary>LE_AD, by TOOL14.</summary>
    protected virtual Term Digestion() => plant.Digester.Leakage();

    /// <summary>Equation 32: LE_RDF = LE_ENDUSE + LE_SWDS.</summary>
    protected virtual Term RefuseDerivedFuel(Treatment t) => y.Define("LE_RDF", "Leakage of refuse-derived fuel", TCo2e, Eq(32),
        y.Source(Side.Leakage, "LE_ENDUSE", "Refuse-derived fuel burnt elsewhere", Eq(33), () => EndUse(t))
        + y.Source(Side.Leakage, "LE_SWDS", "Residue sent to a disposal site", Eq(32), () => LandfilledResidue(t)));

    /// <summary>LE_SWDS, by TOOL04.</summary>
    protected virtual Term LandfilledResidue(Treatment t)
    {
        var rdf = t.Facts.Rdf;
        var types = y.Readings.QualifiersOf(ResidueLandfilled);
        if (!rdf.Residues.Contains(RdfResidueFate.Landfill) && types.Count == 0)
        {
            return rdf.Residues.Exists(fate => fate.IsStated)
                ? Year.None(rdf.Residues, "No residue goes to a disposal site.")
                : y.Missing(rdf.Residues, "Where the residues of making the fuel go");
        }

        if (types.Count == 0 || types.Contains(""))
        {
            return Tool04.Methane(y, Side.Leakage, rdf.Landfill, "residue", days => days.Readings.Total(ResidueLandfilled));
        }

        return new Tool04(y, Side.Leakage, rdf.Landfill, "residue")
            .Methane(days => types.ConvertAll(type => new Deposit(type, days.Readings.Total(ResidueLandfilled[type]))));
    }

    /// <summary>Equation 33: LE_ENDUSE = Q_RDF,COM x NCV_RDF x EF_CO2,RDF, for end use 2.</summary>
    protected virtual Term BurntOffSite() => y.Readings.Has(RdfFactor)
        ? y.Readings.Load(RdfBurntOffSite, RdfCalorificValue, RdfFactor)
        : y.Readings.Load(RdfBurntOffSite, RdfCalorificValue) * y[RdfDefaultFactor];

    // End use 1 has no leakage. End use 3 lowers the baseline instead, by equation 34.
    private Term EndUse(Treatment t)
    {
        var rdf = t.Facts.Rdf;
        if (!rdf.EndUses.Exists(use => use.IsStated))
        {
            return y.Missing(rdf.EndUses, "Where the refuse-derived fuel goes");
        }

        if (!plant.HasEndUse(t, RdfEndUse.BurntOffSite))
        {
            return Year.None(rdf.EndUses, "None of the fuel is burnt elsewhere.");
        }

        return rdf.BiomassOnly.Value ? Year.None(rdf.BiomassOnly, "The fuel is made only of biomass residues.") : BurntOffSite();
    }
}
