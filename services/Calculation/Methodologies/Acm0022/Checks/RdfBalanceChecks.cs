using Cdm.Calculation.Tools;
using static Cdm.Calculation.Checks.BalanceRules;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The weights of refuse-derived fuel and its residues, in the days being calculated. What is not read is 0.</summary>
internal static class RdfAmounts
{
    /// <summary>The tonnes of one type of waste that are not weighed out as residue.</summary>
    public static Term InFuel(Year y, Plant plant, Treatment t, string type) =>
        WasteBounds.TonnesOf(plant.WasteOf(t), type) - Weighed(y, ResidueLandfilled[type]);

    public static bool IsBurnt(Plant plant, Treatment t) =>
        plant.HasEndUse(t, RdfEndUse.OnSite) || plant.HasEndUse(t, RdfEndUse.BurntOffSite);

    /// <summary>The share of the fuel that is burnt, on the site or elsewhere.</summary>
    public static Term ShareBurnt(Year y) =>
        Lowest(ShareOf(Weighed(y, RdfBurnt) + Weighed(y, RdfBurntOffSite), Weighed(y, RdfProduced)), 1);

    public static Term Residues(Year y, Func<string, bool> isCounted) => Weighed(y, ResidueComposted)
        + Sum(y.Readings.QualifiersOf(ResidueLandfilled).Where(isCounted), type => y.Readings.Total(ResidueLandfilled[type]));

    private static Term Weighed(Year y, Channel channel) => y.Readings.Has(channel) ? y.Readings.Total(channel) : 0;
}

/// <summary>A column for landfilled plastic shows that it was taken out only as far as its weights go.</summary>
internal sealed class BiomassFuelHasItsPlasticTakenOut() : Check<Plant>(
    "RDF_NOT_ONLY_BIOMASS", Consequence.Withheld, Eq(33), "The plastic and rubber of a fuel that is only biomass are weighed out")
{
    // The samples and the weighbridge may differ by this share, and by a trace of the waste.
    private const double Disagreement = 0.2;
    private const double Trace = 0.001;

    private static readonly string[] FossilTypes = ["plastic", "rubber_leather", "textiles", "nappies"];

    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        var ofBiomass = plant.Treatments.Where(t => t.MakesRdf && t.Facts.Rdf.BiomassOnly.Value);
        foreach (var t in ofBiomass.Where(t => RdfAmounts.IsBurnt(plant, t)))
        {
            var waste = plant.WasteOf(t);
            var fed = FossilCo2(y, type => WasteBounds.TonnesOf(waste, type));
            var left = FossilCo2(y, type => Highest(RdfAmounts.InFuel(y, plant, t, type), 0));
            if (left > fed * Disagreement && left > y.AsRead(waste.Total) * Trace)
            {
                yield return Say(
                    $"The fuel is said to be only biomass. In {y.Time}, the plastic, rubber and textiles left in it give {left:N0} t of fossil CO2.")
                    .About(t.Facts.Rdf.BiomassOnly.Path)
                    .Remedied($"Weigh what is taken out, as in residue_landfilled:plastic, or remove biomass_only.")
                    .Staking(_ => left);
            }
        }
    }

    // In tonnes, by tables 3 and 4.
    private static double FossilCo2(Year y, Func<string, Term> tonnesOf) => FossilTypes.Sum(type =>
        y.AsRead(tonnesOf(type).In(Tonnes)) * Acm0022Defaults.CarbonShare[type] * Acm0022Defaults.FossilShare[type] * 44 / 12);
}

/// <summary>Without documents the fuel is under end use 3, and the monitoring table weighs it under every end use.</summary>
internal sealed class EndUseWithoutLeakageIsShown() : Check<Plant>(
    "RDF_END_USE_NOT_SHOWN", Consequence.Withheld, Eq(34), "When monitored, fuel for end use 1 is weighed, and has its documents")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        foreach (var t in plant.Treatments.Where(t => t.MakesRdf && !y.IsEstimate && plant.HasEndUse(t, RdfEndUse.NoLeakage)))
        {
            var uses = t.Facts.Rdf.EndUses;
            if (!y.Readings.Has(RdfProduced))
            {
                yield return Say($"The fuel is said to cause no leakage, and none of it is weighed.")
                    .About(RdfProduced.Name)
                    .Remedied($"Give the weighbridge's tonnes as rdf_produced.");
            }

            var evidence = uses.Find(use => use.Value == RdfEndUse.NoLeakage)?.Evidence ?? uses.Evidence;
            if (!References.IsGiven(evidence))
            {
                yield return Say($"The fuel is said to cause no leakage, and no document shows its use.")
                    .About(uses.Path)
                    .Remedied($"Name the buyers' documents under evidence, or list the end use as undocumented.");
            }
        }
    }
}

internal sealed class ResidueIsNotAllZeros() : DescribedStreamIsNotAllZeros<Plant>(
    Eq(32), "A residue that is landfilled or composted has a weight")
{
    protected override IEnumerable<(Channel Amount, Fact Fact)> StreamsOf(Year y, Plant plant)
    {
        var running = plant.Treatments.Where(t => t.MakesRdf && plant.WasteOf(t).Total.Value > 0);
        foreach (var fate in running.SelectMany(t => t.Facts.Rdf.Residues))
        {
            var landfilled = y.Readings.QualifiersOf(ResidueLandfilled).ConvertAll(type => ResidueLandfilled[type]);
            if (fate.Value == RdfResidueFate.Composted)
            {
                yield return (ResidueComposted, fate);
            }
            else if (fate.Value == RdfResidueFate.Landfill && landfilled.Count > 0 && !landfilled.Exists(y.Readings.Shows))
            {
                yield return (landfilled[0], fate);
            }
        }
    }
}

/// <summary>The text weighs neither inert rejects nor residues that go on soil, so the balance leaves their waste out.</summary>
internal abstract class WasteAgainstFuel(BalanceRule rule, Func<IEnumerable<Deposit>, Term> solidsOf) : BalanceCheck<Plant>(rule)
{
    protected static readonly BalanceRule Least = new(
        "WASTE_NOT_ACCOUNTED_FOR", Consequence.Withheld, Mass, "The waste that is treated leaves as fuel or as residue",
        Amount: "Least combustible matter that the waste leaves", Limit: "Fuel and residues, without the inert ones", Tonnes,
        Tolerance: 0.1);

    protected sealed override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        foreach (var t in plant.Treatments.Where(t => t.MakesRdf))
        {
            var goesOnSoil = t.Facts.Rdf.Residues.Contains(RdfResidueFate.Soil);
            var waste = plant.WasteOf(t).ByType.Where(j => !(goesOnSoil && j.Type is "food" or "garden"));
            var left = y.Readings.Total(RdfProduced) + RdfAmounts.Residues(y, type => WasteBounds.Of(type).Solids > 0);
            yield return new Weighing(solidsOf(waste), left, t.Qualifier);
        }
    }
}

internal sealed class WasteBecomesFuelOrResidue() : WasteAgainstFuel(Least, WasteBounds.LeastSolids);

internal sealed class FuelIsUsualForTheWaste() : WasteAgainstFuel(
    Least with
    {
        Code = "FUEL_UNUSUAL_FOR_WASTE",
        Consequence = Consequence.Reservation,
        Title = "The fuel and the residues are usual for such waste",
        Amount = "Usual combustible matter of such waste",
    },
    UsualWaste.SolidsOf);

internal sealed class ResidueIsMoreThanATrace() : BalanceCheck<Plant>(new(
    "RESIDUE_BELOW_WASTE", Consequence.Reservation, Mass, "A residue that is landfilled or composted is more than a trace",
    Amount: "Least residue that sorting the waste leaves", Limit: "Residues on record", Tonnes, Tolerance: 0.1))
{
    // Our own bound. Sorting mixed waste commonly leaves a third of it.
    private const double LeastShare = 0.05;

    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant) =>
        from t in plant.Treatments
        let fates = t.Facts.Rdf.Residues
        where (fates.Contains(RdfResidueFate.Composted) || fates.Contains(RdfResidueFate.Landfill))
            && !fates.Contains(RdfResidueFate.Soil)
            && !t.Facts.Rdf.BiomassOnly.Value
        select new Weighing(plant.WasteOf(t).Total * LeastShare, RdfAmounts.Residues(y, _ => true).In(Tonnes), t.Qualifier);
}

/// <summary>More fuel on record would shrink the share of it that equation 34 takes to rot.</summary>
internal sealed class FuelAndResidueComeFromTheWaste() : BalanceCheck<Plant>(new(
    "FUEL_ABOVE_WASTE", Consequence.Withheld, Mass, "The fuel and the residues weigh no more than the waste",
    Amount: "Fuel and residues", Limit: "Fresh waste treated", Tonnes, Tolerance: 0.15))
{
    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant) =>
        from t in plant.Treatments
        where t.MakesRdf
        let left = y.Readings.Total(RdfProduced) + RdfAmounts.Residues(y, _ => true)
        select new Weighing(left, plant.WasteOf(t).Total, t.Qualifier);
}
