using static Cdm.Calculation.Tools.Tool13Parameters;

namespace Cdm.Calculation.Tools;

/// <summary>The waste that earns a baseline is the waste that emits as it is composted.</summary>
internal sealed class TrucksCouldCarryTheWaste() : BalanceCheck<Tool13>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "WASTE_ABOVE_TRUCK_CAPACITY", Consequence.Withheld, Tool13.Text.At("tonnage"),
        "The capacities of all the deliveries add up to the waste that is composted",
        Amount: "Waste composted", Limit: "Carrying capacity of the deliveries", Tonnes, Tolerance: 0.05);

    protected override IEnumerable<Weighing> Weigh(Year y, Tool13 plant)
    {
        if (plant.Facts.Tonnage.Value == CompostTonnage.TruckCapacity)
        {
            var methane = Tool13Defaults.MethaneFactor;
            yield return new Weighing(plant.Weighed, plant.Tonnage, Deliveries.Name)
            {
                EmissionsOfExcess = Term.Constant(methane.Value, methane.Unit) * y.GwpMethane,
            };
        }
    }
}

internal sealed class MeasuredCompostingFactorIsInRange() : Check<CompostingCycles>(
    RangeRemarks.Code, Consequence.Withheld, Tool13.Text.At("methane and nitrous oxide"),
    "The measured cycles of composting give a usual emission factor")
{
    protected override IEnumerable<Remark> Examine(Year y, CompostingCycles measured)
    {
        var replaced = measured.Replaced;
        if (measured.EmissionFactor.Value is not { } value || replaced.Ranges is not { } ranges)
        {
            yield break;
        }

        var place = Phrases.Of($"The factor that {measured.Emission.Name} gives for {y.Crediting}");
        if (RangeRemarks.On(measured.Emission.Name, place, value, replaced.Unit.ToString(), ranges) is { } remark)
        {
            yield return remark.Staking(measured.EmissionFactor, replaced.Value);
        }
    }
}

internal sealed class CompostStreamsAreNotAllZeros() : DescribedStreamIsNotAllZeros<Tool13>(
    Tool13.Clause, "Run-off and landfilled compost that the project describes do not read 0 throughout")
{
    protected override IEnumerable<(Channel Amount, Fact Fact)> StreamsOf(Year y, Tool13 plant)
    {
        var facts = plant.Facts;
        var leavesSite = facts.RunOffPathway.Value != EffluentPathway.ProjectDigester;
        if (facts.RunOff.Value == CompostRunOff.Measured && leavesSite && plant.Weighed.Value > 0)
        {
            yield return (RunOffVolume, facts.RunOff);
        }

        if (facts.Compost.Value is CompostFate.Landfill or CompostFate.AnaerobicStorage && plant.Weighed.Value > 0)
        {
            yield return (CompostStored[plant.Qualifier], facts.Compost);
        }
    }
}

/// <summary>Composting plants share these columns, so one is contradicted only if no plant reads it.</summary>
internal sealed class CompostStreamsAreCounted() : Check(
    "COMPOST_STREAM_UNCOUNTED", Consequence.Withheld, Tool13.Clause,
    "Run-off and landfilled compost that the readings show are counted")
{
    public override IEnumerable<Remark> Examine(Account account)
    {
        var plants = account.Sheet.SubjectsOf<Tool13>();
        var goesOnSoil = plants.TrueForAll(plant => plant.Subject.Facts.Compost.Value == CompostFate.Soil);
        foreach (var (y, plant) in plants)
        {
            if (goesOnSoil && y.Readings.Shows(CompostStored[plant.Qualifier]))
            {
                yield return Contradiction(CompostStored, plant.Facts.Compost);
            }

            // The meter may stand where the run-off is pumped back.
            if (plant.Facts.RunOff.Value == CompostRunOff.Recirculated && y.Readings.Shows(RunOffVolume))
            {
                yield return Contradiction(RunOffVolume, plant.Facts.RunOff).Only(Consequence.Reservation);
            }
        }
    }

    private static Remark Contradiction(Parameter amount, Fact fact) =>
        Say($"The readings have {amount.Name}, which counts for nothing because {fact.Path} is {fact.ToString()}.")
            .About(fact.Path)
            .Remedied($"Give the true readings, or correct the fact.");
}

internal sealed class WasteLeavesCompost() : BalanceCheck<Tool13>(new(
    "COMPOST_BELOW_WASTE", Consequence.Reservation, BalanceRules.Mass,
    "Compost that is landfilled or stored without air is in step with the waste",
    Amount: "Least compost that the waste leaves", Limit: "Compost landfilled or stored without air", Tonnes, Tolerance: 0.1))
{
    // Our own bound. A tonne of waste commonly leaves 0.2 to 0.5 t.
    private const double LeastShare = 0.07;

    // Compost takes months to mature, so a shorter time proves nothing.
    private const int FewestDays = 180;

    protected override IEnumerable<Weighing> Weigh(Year y, Tool13 plant)
    {
        if (plant.Facts.Compost.Value is CompostFate.Landfill or CompostFate.AnaerobicStorage && y.Time.Days >= FewestDays)
        {
            var stored = y.Readings.Total(CompostStored[plant.Qualifier]);
            yield return new Weighing(plant.Tonnage * LeastShare, stored, plant.Qualifier);
        }
    }
}
