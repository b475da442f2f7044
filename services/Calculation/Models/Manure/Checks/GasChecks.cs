using Cdm.Calculation.Models.Biogas;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Checks.BalanceRules;

namespace Cdm.Calculation.Models.Manure;

/// <summary>
/// The sides that the balances of a farm's biogas share. The efficiencies are our own bounds for real machines.
/// </summary>
internal static class GasSides
{
    private const double WorstElectrical = 0.15;
    private const double WorstThermal = 0.4;
    private const double BestElectrical = 0.45;
    private const double BestOverall = 0.9;

    extension(RecoveredGas gas)
    {
        public bool IsMetered => gas.IsOutletMetered || gas.IsEachUseMetered;

        /// <summary>What the manure that reaches the digesters could give, by the values that the equations take.</summary>
        public Term MethaneOfFeed => gas.Project.Farm.MethanePotential * gas.Project.DigestedShare;

        /// <summary>The most methane that the power and heat can have taken.</summary>
        public Term MostMethaneOfEnergy =>
            (Highest(gas.PowerColumns.Select(gas.EnergyOf)) / WorstElectrical + gas.Heat / WorstThermal) / EnergyOfMethane;

        /// <summary>The least energy that their fuel must have held.</summary>
        public Term LeastFuelEnergy(Parameter power) =>
            Highest(gas.EnergyOf(power) / BestElectrical, (gas.EnergyOf(power) + gas.Heat) / BestOverall);

        private Term Heat => gas.EnergyOf(RecoveredGas.HeatGenerated);
    }

    /// <summary>The loss if some definitions are scaled.</summary>
    public static double? IfScaled(this Stakes stakes, IEnumerable<Term> definitions, double factor) =>
        stakes.IfCorrected([.. definitions.Select(term => new Correction(term, term.Number * factor))]);
}

/// <summary>
/// The IPCC's values for a developing region are far below what a modern herd gives. So the limit takes the most that such
/// animals usually excrete, and the highest usual B0.
/// </summary>
internal sealed class MethaneComesFromTheManure(string credited) : BalanceCheck<RecoveredGas>(MethaneWithinFeed)
{
    private static readonly Term RichestSolids = Term.Constant(LivestockTable.AnyCapacity.Usual.Most, "m3/kg");

    protected override IEnumerable<Weighing> Weigh(Year y, RecoveredGas gas)
    {
        if (gas.IsMetered)
        {
            var farm = gas.Project.Farm;
            var most = farm.OverGroups(group => Highest(group.MethaneCapacity, RichestSolids) * MostSolidsOf(group));

            // A meter that reads the impossible is no evidence, even where the herd sets the credits.
            yield return new Weighing(gas.MethaneMade(Side.Baseline), most * y[farm.Text.Density])
            {
                StakeOfExcess = (stakes, _) => y.Defined(credited).Any() ? stakes.IfScaled(y.Defined(credited), 0) : 0,
            };
        }
    }

    private static Term MostSolidsOf(Excretion group)
    {
        if (!group.IsCounted || LivestockTable.ExcretionOf(group.Kind) is not { } ranges)
        {
            return group.VolatileSolidsOfAllDays;
        }

        var most = Term.Constant(ranges.Usual.Most, "kg/head/d");
        return Sum(group.Steps, step => group.Head(step) * Highest(group.DailySolids(step), most) * group.DaysOf(step));
    }
}

/// <summary>More gas than the equations' own values allow points to a wrong meter, or to other matter in the digester.</summary>
internal sealed class MethaneIsUsualForTheManure(string credited) : BalanceCheck<RecoveredGas>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "METHANE_HIGH_FOR_MANURE", Consequence.Reservation, Methane,
        "No more methane is collected than the manure gives by the values that the equations take",
        Amount: "Methane collected", Limit: "Methane that the manure could give", TCh4, Tolerance: 0.15);

    protected override IEnumerable<Weighing> Weigh(Year y, RecoveredGas gas)
    {
        if (gas.IsMetered)
        {
            yield return new Weighing(gas.MethaneMade(Side.Baseline), gas.MethaneOfFeed)
            {
                StakeOfExcess = (stakes, _) => y.Defined(credited).Any() ? stakes.IfScaled(y.Defined(credited), 0) : 0,
            };
        }
    }
}

/// <summary>The metered gas bounds the credits. But too large a herd lifts their other bound away.</summary>
internal sealed class GasBearsOutTheManure() : BalanceCheck<RecoveredGas>(Rule)
{
    private const double LeastShare = 0.25;

    private static readonly BalanceRule Rule = new(
        "METHANE_LOW_FOR_MANURE", Consequence.Reservation, Methane,
        "A digester collects at least a quarter of the methane that its manure could give",
        Amount: "A quarter of what the manure could give", Limit: "Methane collected", TCh4, Tolerance: 0.1);

    protected override IEnumerable<Weighing> Weigh(Year y, RecoveredGas gas)
    {
        if (gas.IsMetered)
        {
            var made = gas.MethaneMade(Side.Baseline);
            var given = ShareOf(made, gas.MethaneOfFeed).In(Fraction);
            yield return new Weighing(gas.MethaneOfFeed * LeastShare, made)
            {
                StakeOfExcess = (stakes, _) => stakes.IfScaled([gas.Project.Farm.Potential], given.Number),
            };
        }
    }
}

/// <summary>A cold lagoon can take manure and give no gas for a month, so this is no more than a reservation.</summary>
internal sealed class GasFlowsOnOperatingDays() : BalanceCheck<RecoveredGas>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "OPERATING_DAYS_WITHOUT_GAS", Consequence.Reservation, Gas,
        "The plant counts as running only in months in which it made gas",
        Amount: "Days on which the plant ran", Limit: "Days of the months in which gas was made", "d", Tolerance: 0.02);

    protected override IEnumerable<Weighing> Weigh(Year y, RecoveredGas gas)
    {
        var farm = gas.Project.Farm;
        var counted = farm.Groups.FindAll(group => group.IsCounted);
        if (y.IsEstimate || !gas.IsMetered || counted.Count == 0)
        {
            yield break;
        }

        GasStream[] streams = [Tool14.Biogas, BiogasDefinitions.BiogasBurnt, Tool06.Flared, Tool06.Vented];
        List<Channel> meters = [RecoveredGas.ElectricityGenerated, .. streams.Select(gas.Meters.FlowOf)];
        var idle = y.Months.Where(month => IsIdle(y.Within(month), meters)).Sum(month => month.Days);
        if (idle > 0)
        {
            var ran = Highest(counted.Select(group => Sum(group.Steps, step => step[farm.Text.OperatingDays])));
            yield return new Weighing(ran, Term.Constant(y.Time.Days - idle, "d"));
        }
    }

    // A month with no reading at all is a gap, and not idle.
    private static bool IsIdle(Year month, List<Channel> meters) => !meters.Exists(month.Readings.Shows)
        && meters.Exists(meter => month.Readings.QualifiersOf(meter.Parameter)
            .Exists(name => month.Readings.Each(meter.Parameter[name]).Any()));
}

internal sealed class UsesTakeNoMoreThanTheOutlet() : BalanceCheck<RecoveredGas>(GasUsedWithinCollected)
{
    protected override IEnumerable<Weighing> Weigh(Year y, RecoveredGas gas) => gas.IsOutletMetered && gas.IsEachUseMetered
        ? [new Weighing(gas.MethaneUsed(Side.Project), gas.MethaneMade(Side.Project))]
        : [];
}

/// <summary>Methane that leaves the digester and reaches no use has escaped.</summary>
/// <param name="escaping">The definition that would change if the equations knew of it, and by what for each t CO2e.</param>
internal sealed class OutletGasReachesAUse(string escaping, double change)
    : BalanceCheck<RecoveredGas>(GasCollectedIsAccountedFor)
{
    /// <summary>For a text that has no term for it.</summary>
    public static OutletGasReachesAUse OrIsEmitted => new("PE", +1);

    protected override IEnumerable<Weighing> Weigh(Year y, RecoveredGas gas)
    {
        if (gas.IsOutletMetered)
        {
            yield return new Weighing(gas.MethaneMade(Side.Project), MostUsed(gas))
            {
                StakeOfExcess = (stakes, excess) => stakes.IfCorrected(
                [
                    .. from term in y.Defined(escaping)
                       select new Correction(term, term.Number + (change * excess * y.GwpMethane.Number)),
                ]),
            };
        }
    }

    // Where the gas for energy has no meter, what it gave bounds it.
    private static Term MostUsed(RecoveredGas gas) =>
        gas.IsBurnt && !gas.Meters.Has(BiogasDefinitions.BiogasBurnt) && gas.ReadsEnergy
            ? gas.MostMethaneOfEnergy + (gas.IsFlared ? gas.Flare.MethaneSent : 0)
            : gas.MethaneUsed(Side.Project);
}

internal sealed class GasHoldsItsEnergy() : BalanceCheck<RecoveredGas>(EnergyWithinFuel)
{
    protected override IEnumerable<Weighing> Weigh(Year y, RecoveredGas gas)
    {
        // Each column of power is weighed alone, so that neither hides the stake of the other.
        var read = Array.FindAll(gas.PowerColumns, column => y.Readings.Has(column));
        return from power in read.DefaultIfEmpty(RecoveredGas.ElectricityGenerated)
               where gas.ReadsEnergy
               select new Weighing(gas.LeastFuelEnergy(power), MostBurnt(gas) * EnergyOfMethane, read.Length > 1 ? power.Name : "");
    }

    private static Term MostBurnt(RecoveredGas gas)
    {
        if (gas.Meters.Has(BiogasDefinitions.BiogasBurnt))
        {
            return gas.Meters.Methane(BiogasDefinitions.BiogasBurnt, Side.Project);
        }

        var made = gas.MethaneMade(Side.Project);
        return gas.IsOutletMetered && gas.IsFlareMetered && gas.IsBurnt ? Highest(made - gas.Flare.MethaneSent, 0) : made;
    }
}

/// <summary>The texts take gas as destroyed because its engine or boiler was working, which its output shows.</summary>
internal sealed class EnergyBearsOutTheGas() : BalanceCheck<RecoveredGas>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "ENERGY_LOW_FOR_GAS", Consequence.Reservation, Energy, "The power and heat show that the gas for them was burnt",
        Amount: "Methane burnt for energy", Limit: "Most methane that the power and heat can have taken", TCh4, Tolerance: 0.1);

    protected override IEnumerable<Weighing> Weigh(Year y, RecoveredGas gas)
    {
        if (!y.IsEstimate && gas.ReadsEnergy && gas.Meters.Has(BiogasDefinitions.BiogasBurnt))
        {
            yield return new Weighing(gas.Meters.Methane(BiogasDefinitions.BiogasBurnt, Side.Baseline), gas.MostMethaneOfEnergy)
            {
                EmissionsOfExcess = y.GwpMethane,
                Remedy = $"Give all the power and heat that the gas made, as electricity_generated and heat_generated.",
            };
        }
    }
}
