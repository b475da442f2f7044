using Cdm.Calculation.Tools;
using static Cdm.Calculation.Checks.BalanceRules;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Parameters;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>Where the COD that the plant takes in is found again.</summary>
internal static class CodOutlets
{
    public static Term MethaneOfWastewater(Digestion digestion) =>
        digestion.HasSolids ? digestion.MethaneMade - digestion.MethaneOfSolids : digestion.MethaneMade;

    public static Term OfSludge(Year y) => y.Readings.Has(SludgeApplied) ? y.Readings.Load(SludgeApplied, SludgeCod) : 0;

    /// <summary>All of the digester's liquid goes to lagoons, where it is metered in place of TOOL14's default.</summary>
    public static bool IsEffluentMetered(Plant plant) =>
        plant.Digestion is not null
        && plant.Facts.Digester.Digestates.Exists(digestate => digestate.Value is { Fate: DigestateFate.Lagoon, Monitored: true })
        && !plant.Facts.Digester.Digestates.Exists(digestate => digestate.Fate.Value == DigestateFate.Aerobic);
}

internal sealed class MethaneComesFromTheCod() : BalanceCheck<Plant>(MethaneWithinFeed)
{
    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        if (plant.Digestion is { } digestion)
        {
            var most = plant.CodInto(Acm0014Treatment.Digester) * MostMethaneOfCod;
            yield return new Weighing(CodOutlets.MethaneOfWastewater(digestion), most);
        }
    }
}

internal sealed class BaselinePowerFitsTheLoad() : BalanceCheck<Plant>(new(
    "BASELINE_POWER_ABOVE_LOAD", Consequence.Reservation, Energy,
    "The baseline used no more electricity than its pumps could need",
    Amount: "Electricity that the baseline used", Limit: "Most electricity that handling the load needs", "MWh", Tolerance: 0.5))
{
    // An anaerobic lagoon or pit has no blowers, which would need about five times this.
    private static readonly Term MostPowerForCod = Term.Constant(0.2, "MWh/tCOD");

    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        var fact = plant.Facts.Baseline.ElectricityUse;
        if (y.InputOf(fact) is { } used)
        {
            yield return new Weighing(used * y.Share, Sum(plant.Treatments, plant.CodInto) * MostPowerForCod, fact.Path);
        }
    }
}

internal sealed class WaterLeavesTheDigester() : BalanceCheck<Plant>(new(
    "WATER_NOT_ACCOUNTED_FOR", Consequence.Withheld, Mass, "The water that enters a digester leaves it",
    Amount: "Water into the digester", Limit: "Liquid digestate stored without air", "m3", Tolerance: 0.5))
{
    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        if (CodOutlets.IsEffluentMetered(plant))
        {
            var inflow = y.Readings.Total(Lagoon.Flow[plant.QualifierOf(Acm0014Treatment.Digester)]);
            yield return new Weighing(inflow, y.Readings.Total(Tool14Parameters.LiquidStored));
        }
    }
}

/// <summary>Only a reservation, since COD also settles in the digester, feeds its bacteria and reduces sulphate.</summary>
internal sealed class CodLeavesTheDigester() : BalanceCheck<Plant>(new(
    "COD_NOT_ACCOUNTED_FOR", Consequence.Reservation, Mass,
    "The COD that enters a digester leaves as methane, digestate or sludge",
    Amount: "COD into the digester", Limit: "COD of the methane, the digestate and the sludge", TCod, Tolerance: 0.25))
{
    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        if (CodOutlets.IsEffluentMetered(plant) && plant.Digestion is { } digestion)
        {
            var ofMethane = CodOutlets.MethaneOfWastewater(digestion) / MostMethaneOfCod;
            var ofDigestate = y.Readings.Load(Tool14Parameters.LiquidStored, Tool14Parameters.LiquidCod);
            yield return new Weighing(plant.CodInto(Acm0014Treatment.Digester), ofMethane + ofDigestate + CodOutlets.OfSludge(y));
        }
    }
}

/// <summary>Only a reservation, since a digester may be rid of several years' sludge at once.</summary>
internal sealed class SludgeComesFromTheCod() : BalanceCheck<Plant>(new(
    "LAND_COD_ABOVE_LOAD", Consequence.Reservation, Mass, "No more COD is spread on land than was treated",
    Amount: "COD spread on land", Limit: "COD that the project treats", TCod, Tolerance: 0.25))
{
    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        if (y.Defined("COD_LA").Any() && plant.Digestion?.HasSolids != true)
        {
            yield return new Weighing(Sum(y.Defined("COD_LA")), Sum(plant.Treatments, plant.CodInto));
        }
    }
}

/// <summary>Only a reservation, since a digester may keep its sludge for a year.</summary>
internal sealed class DigesterLeavesSludge() : BalanceCheck<Plant>(new(
    "SLUDGE_BELOW_LOAD", Consequence.Reservation, Mass, "A digester whose sludge goes on land leaves some",
    Amount: "Least COD that is left to spread", Limit: "COD spread on land", TCod, Tolerance: 0.25))
{
    // Anaerobic bacteria keep about a twentieth of the COD, and most of that may wash out.
    private const double LeastShare = 0.002;

    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        if (plant.Digestion is not null && plant.Facts.SludgeToLand.Value == true && y.Defined("COD_LA").Any())
        {
            var least = plant.CodInto(Acm0014Treatment.Digester) * LeastShare;
            yield return new Weighing(least, Sum(y.Defined("COD_LA")));
        }
    }
}

/// <summary>No gas meter caps these treatments' baseline, so what is spread is the only sign that the COD was there.</summary>
internal sealed class TreatedCodReachesTheLand() : BalanceCheck<Plant>(new(
    "COD_NOT_ON_LAND", Consequence.Withheld, Mass, "The COD that is dewatered for the land reaches it",
    Amount: "Least COD that is left to spread", Limit: "COD spread on land", TCod, Tolerance: 0.25))
{
    // The rest may be oxidized as it dries, or leave with the water.
    private const double LeastShare = 0.2;

    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        var spread = plant.Treatments.Where(treatment => treatment == Acm0014Treatment.Dewatering
            || (treatment == Acm0014Treatment.Aerobic && plant.Facts.SludgeToLand.Value == true)).ToList();
        if (spread.Count > 0 && y.Defined("COD_LA").Any())
        {
            yield return new Weighing(Sum(spread, plant.CodInto) * LeastShare, Sum(y.Defined("COD_LA")));
        }
    }
}
