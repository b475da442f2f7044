using static Cdm.Calculation.Checks.BalanceRules;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Parameters;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>The solids' weight sets the leakage of feed, and their gas earns nothing. Each bounds the other.</summary>
internal abstract class SolidsAgainstTheirGas(BalanceRule rule) : BalanceCheck<Digestion>(rule)
{
    protected sealed override IEnumerable<Weighing> Weigh(Year y, Digestion digestion)
    {
        var weighed = y.Readings.QualifiersOf(Solids);
        var described = y.Facts.Acm0014.SolidMaterials.Types_;
        if (digestion.HasSolids && weighed.Count > 0 && weighed.Count >= described.Count)
        {
            yield return Weigh(Sum(weighed, name => y.Readings.Total(Solids[name])), digestion.MethaneOfSolids);
        }
    }

    protected abstract Weighing Weigh(Term dryMatter, Term methane);
}

internal sealed class MethaneComesFromTheSolids() : SolidsAgainstTheirGas(MethaneWithinFeed)
{
    // Our own bound. Pure starch gives 0.3, and protein 0.35.
    private static readonly Term MostMethane = Term.Constant(0.4, "tCH4/t");

    protected override Weighing Weigh(Term dryMatter, Term methane) => new(methane, dryMatter * MostMethane, Solids.Name);
}

internal sealed class SolidsGiveTheirMethane() : SolidsAgainstTheirGas(new(
    "METHANE_BELOW_SOLIDS", Consequence.Reservation, Methane, "The gas is in step with the solid materials that are digested",
    Amount: "Methane that a poor digester makes of the waste", Limit: "Methane collected", TCh4, Tolerance: 0.1))
{
    // Our own bound: about a third of what pulp commonly gives.
    private static readonly Term LeastMethane = Term.Constant(0.07, "tCH4/t");

    protected override Weighing Weigh(Term dryMatter, Term methane) => new(dryMatter * LeastMethane, methane, Solids.Name);
}
