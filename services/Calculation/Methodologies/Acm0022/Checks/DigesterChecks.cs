using Cdm.Calculation.Tools;
using static Cdm.Calculation.Checks.BalanceRules;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The digester's leaks and its digestate's methane are shares of its gas, so no gas would mean neither.</summary>
internal sealed class DigesterGivesGas() : DescribedStreamIsNotAllZeros<Plant>(Eq(18), "A digester that is fed gives gas")
{
    protected override IEnumerable<(Channel Amount, Fact Fact)> StreamsOf(Year y, Plant plant) =>
        from t in plant.Treatments
        where t.Digests && t.TakesSolidWaste && plant.WasteOf(t).Total.Value > 0
        select (plant.Gas.FlowOf(Tool14.Biogas), (Fact)t.Facts.Process);
}

internal sealed class MethaneComesFromTheWaste() : BalanceCheck<Plant>(MethaneWithinFeed)
{
    // The leachate of a tonne of fresh waste holds well under 40 kg of COD.
    private static readonly Term MostMethaneOfRunOff = Term.Constant(0.01, "tCH4/t");

    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        if (plant.Treatments.Find(t => t.Digests) is not { } digester)
        {
            yield break;
        }

        var ofWaste = digester.TakesSolidWaste ? WasteBounds.MostMethane(plant.WasteOf(digester)) : 0;
        var ofWastewater = digester.TakesWastewater
            ? y.Readings.Load(Lagoon.Flow[plant.WastewaterQualifier(digester)], Lagoon.Cod) * MostMethaneOfCod
            : 0;
        var ofRunOff = Sum(plant.Treatments.Where(t => !t.Digests), t => plant.WasteOf(t).Total * MostMethaneOfRunOff);
        yield return new Weighing(plant.Digester.MethaneProduced, ofWaste + ofWastewater + ofRunOff, digester.Qualifier);
    }
}

/// <summary>The weighbridge alone sets the landfill's methane, so only the gas shows that the waste was there.</summary>
internal abstract class WasteAgainstMethane(BalanceRule rule, int fewestDays) : BalanceCheck<Plant>(rule)
{
    protected static readonly BalanceRule Usual = new(
        "METHANE_BELOW_WASTE", Consequence.Reservation, Methane, "The gas is in step with the waste that is digested",
        Amount: "Methane that a poor digester makes of the waste", Limit: "Methane collected", TCh4, Tolerance: 0.1);

    protected sealed override IEnumerable<Weighing> Weigh(Year y, Plant plant) =>
        from t in plant.Treatments
        where t.Digests && t.TakesSolidWaste && y.Time.Days >= fewestDays
        select new Weighing(UsualWaste.LeastMethaneOf(plant.WasteOf(t)), plant.Digester.MethaneProduced, t.Qualifier);
}

internal sealed class WasteGivesItsMethane() : WasteAgainstMethane(Usual, fewestDays: 0);

/// <summary>A digester takes some months to start, so a shorter time withholds nothing.</summary>
internal sealed class WasteGivesSomeMethane() : WasteAgainstMethane(
    Usual with
    {
        Code = "METHANE_FAR_BELOW_WASTE",
        Consequence = Consequence.Withheld,
        Title = "Over half a year, the waste gives at least a third of a poor digester's gas",
        Tolerance = 2,
    },
    fewestDays: 180);

/// <summary>TOOL14 gives the digesters for wastewater less electricity, and less methane in their digestate.</summary>
internal sealed class DigesterIsOneForSolids() : Check<Plant>(
    "DIGESTER_NOT_FOR_SOLIDS", Consequence.Reservation, Tool14.Text.Equation(3),
    "A digester of solid waste takes the defaults for solid waste")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        foreach (var t in plant.Treatments.Where(t => t.Digests && t.TakesSolidWaste))
        {
            var type = t.Facts.Digester.Type;
            if (type.IsStated && type.Value is not (DigesterType.SolidWaste or DigesterType.TwoPhaseSolidWaste))
            {
                yield return Say(
                    $"The digester takes solid waste, and {type.Path} is {type.ToString()}, which is for wastewater.")
                    .About(type.Path)
                    .Remedied($"Give the true readings, or correct the fact.")
                    .Staking(stakes => stakes.IfCorrected(
                        AsForSolids(y, Tool14Defaults.PowerUse, type.Value),
                        AsForSolids(y, Tool14Defaults.LeftInLiquid, type.Value)))
                    .UnlessNothingRestsOnIt();
            }
        }
    }

    private static Correction AsForSolids(Year y, DefaultTable<DigesterType> table, DigesterType declared) =>
        new(y[table.Row(declared)], table[DigesterType.SolidWaste]);
}
