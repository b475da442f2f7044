using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>End use 3: refuse-derived fuel with no evidence of its use is taken to rot. Each weight is the year's.</summary>
internal class RdfExport(Year year, Plant plant, Treatment t) : Equations(year)
{
    public static readonly RdfEndUse[] EndUses =
        [RdfEndUse.OnSite, RdfEndUse.NoLeakage, RdfEndUse.BurntOffSite, RdfEndUse.Undocumented];

    /// <summary>Q_RDF.</summary>
    public Term Produced => field ??= Annual(RdfProduced);

    /// <summary>What is weighed to end use 3.</summary>
    public Term Undocumented => field ??= plant.HasEndUse(t, RdfEndUse.Undocumented) ? Annual(RdfUndocumented) : 0;

    /// <summary>What is weighed to any other use.</summary>
    public Term Documented => field ??=
        Sum(EndUses.Where(use => use != RdfEndUse.Undocumented && plant.HasEndUse(t, use)), use => Annual(WeightOf(use)));

    /// <summary>Q_export. Fuel that is weighed to no use at all counts too.</summary>
    public virtual Term Exported => field ??= Highest(Undocumented, Produced - Documented);

    /// <summary>1 - Q_export / Q_RDF, and never below 0.</summary>
    private Term ShareKept => field ??= If(Exported.IsAbove(0), If(Exported.IsBelow(Produced), 1 - Exported / Produced, 0), 1);

    public static Parameter WeightOf(RdfEndUse use) => use switch
    {
        RdfEndUse.OnSite => RdfBurnt,
        RdfEndUse.NoLeakage => RdfNoLeakage,
        RdfEndUse.BurntOffSite => RdfBurntOffSite,
        _ => RdfUndocumented,
    };

    /// <summary>Equation 34: W_RDF,adj. The text prints the share that rots, where it means the share that is kept.</summary>
    public virtual Deposit KeptFromRotting(Deposit j)
    {
        var waste = y.DefineAnnual("W_RDF", "Waste made into fuel", Tonnes, Eq(34), j.Tonnes, j.Type);
        return j with
        {
            Tonnes = y.DefineFromAnnual("W_RDF,adj", "Waste kept from rotting", Tonnes, Eq(34), waste * ShareKept, j.Type),
        };
    }

    private Term Annual(Parameter weight) =>
        y.DefineAnnual(weight.Symbol, weight.Title, Tonnes, Eq(34), y.Readings.Total(weight));
}
