using Cdm.Calculation.Tools;
using static Cdm.Calculation.Checks.BalanceRules;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>No gas meter caps co-composting's baseline, so the wastewater is held to what the compost can take up.</summary>
internal sealed class CompostTakesUpTheWastewater() : BalanceCheck<Plant>(new(
    "WASTEWATER_ABOVE_WASTE", Consequence.Reservation, Mass, "The compost can take up the wastewater",
    Amount: "Wastewater or sludge treated", Limit: "Most water that the compost evaporates, with any that runs off", "m3",
    Tolerance: 0.25))
{
    // Our own bound. A palm oil mill that composts all of its effluent has about 3 for each tonne of empty bunches.
    private static readonly Term MostWater = Term.Constant(4, "m3/t");

    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        foreach (var t in plant.Treatments.Where(t => t.Composts && t.TakesWastewater))
        {
            var isMeasured = t.Facts.Composting.RunOff.Value == CompostRunOff.Measured;
            var runOff = isMeasured ? y.Readings.Total(Tool13Parameters.RunOffVolume) : 0;
            var wastewater = y.Readings.Total(Lagoon.Flow[plant.WastewaterQualifier(t)]);
            yield return new Weighing(wastewater, plant.WasteOf(t).Total * MostWater + runOff, t.Qualifier);
        }
    }
}

internal sealed class MeasuredRunOffCarriesCod() : BalanceCheck<Plant>(new(
    "RUN_OFF_BELOW_WASTEWATER", Consequence.Reservation, Mass, "Run-off that is measured carries a usual share of the COD",
    Amount: "COD of the run-off by the tool's default", Limit: "COD of the run-off", TCod, Tolerance: 1))
{
    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        foreach (var t in plant.Treatments.Where(t => t.Composts && t.TakesWastewater))
        {
            if (t.Facts.Composting.RunOff.Value == CompostRunOff.Measured && y.Defined("Q_COD").FirstOrDefault() is { } measured)
            {
                var cod = y.Readings.Load(Lagoon.Flow[plant.WastewaterQualifier(t)], Lagoon.Cod);
                yield return new Weighing(cod * Tool13Defaults.RunOffShare.Value, measured, t.Qualifier)
                {
                    StakeOfExcess = (stakes, excess) => stakes.IfCorrected(new Correction(measured, measured.Number + excess)),
                };
            }
        }
    }
}
