using static Cdm.Calculation.Checks.BalanceRules;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

internal sealed class ListedRunOffIsCounted() : Check<Plant>(
    "RUN_OFF_NOT_COUNTED", Consequence.Withheld, Eq(29), "Wastewater that is listed as a by-product has a pathway")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        var isDenied = y.DefinedSources.Any(source => source is { Label.Symbol: "PE_ww", Accounting: Accounting.Absent })
            && !plant.Facts.RunOff.Pathway.IsStated;
        if (isDenied && !plant.Treatments.Exists(TakesRunOff)
            && plant.Treatments.Find(t => t.Facts.ByProducts.Contains(WasteByProduct.RunOff)) is { } t)
        {
            yield return Say($"The plant is said to give off no wastewater, and {t.Facts.ByProducts.Path} lists it.")
                .About(plant.Facts.RunOff.Path)
                .Remedied($"Give its pathway, or list it among the feeds of the treatment that takes it back.");
        }
    }

    // TOOL13 has options of its own for the run-off of composting.
    private static bool TakesRunOff(Treatment t) =>
        t.Facts.Feeds.Contains(WasteFeed.RunOff) || t.Facts.Composting.RunOff.IsStated;
}

internal sealed class RunOffIsNotAllZeros() : DescribedStreamIsNotAllZeros<RunOff>(
    Eq(29), "Wastewater that has a pathway without air has a volume")
{
    protected override IEnumerable<(Channel Amount, Fact Fact)> StreamsOf(Year y, RunOff runOff)
    {
        var plant = runOff.Plant;
        if (RunOffCases.RestsOnVolume(y, runOff)
            && plant.Treatments.Exists(t => t.TakesSolidWaste && plant.WasteOf(t).Total.Value > 0))
        {
            yield return (RunOffVolume, runOff.Facts.Pathway);
        }
    }
}

internal sealed class WetWasteGivesLeachate() : BalanceCheck<RunOff>(new(
    "RUN_OFF_BELOW_WASTE", Consequence.Reservation, Mass,
    "The leachate is in step with the food waste that is stored to be burnt",
    Amount: "Least leachate that the food waste gives", Limit: "Wastewater that the plant gives off", "m3", Tolerance: 0.1))
{
    // Our own bound. Soc Son's design has 0.8.
    private static readonly Term LeastLeachate = Term.Constant(0.1, "m3/t");

    protected override IEnumerable<Weighing> Weigh(Year y, RunOff runOff)
    {
        var plant = runOff.Plant;
        if (RunOffCases.IsLeachate(runOff) && RunOffCases.RestsOnVolume(y, runOff))
        {
            var food = Sum(plant.Treatments, t => WasteBounds.TonnesOf(plant.WasteOf(t), "food"));
            yield return new Weighing(food * LeastLeachate, y.Readings.Total(RunOffVolume));
        }
    }
}

internal sealed class LeachateIsStrong() : Check<RunOff>(
    RangeRemarks.Code, Consequence.Withheld, Eq(29), "The COD of a bunker's leachate is possible, and usual")
{
    protected override IEnumerable<Remark> Examine(Year y, RunOff runOff)
    {
        if (!RunOffCases.IsLeachate(runOff) || !RunOffCases.RestsOnVolume(y, runOff))
        {
            yield break;
        }

        foreach (var meter in y.Readings.QualifiersOf(RunOffVolume))
        {
            if (y.LogOf(RunOffCod[meter]) is { } log
                && ReadingsAreInRange.On(log, y.Time, Acm0022Ranges.LeachateCod) is { } remark)
            {
                yield return remark;
            }
        }
    }
}

/// <summary>A plant's own factor may be well below the IPCC's, but a pathway without air always makes methane.</summary>
internal sealed class RunOffFactorFitsItsPathway() : RangeCheck<RunOff>(
    Eq(29), "The wastewater's methane correction factor fits its pathway")
{
    protected override IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(Year y, RunOff runOff)
    {
        var fact = runOff.Facts.MethaneCorrectionFactor;
        if (y.InputOf(fact) is not null)
        {
            var printed = runOff.McfOfPathway.Value;
            yield return (fact, Fraction, TypicalRanges.Estimated(possible: (printed / 5, 1), usual: (printed / 2, 1)));
        }
    }
}

/// <summary>With too little COD on record, equation 29 would count only the flare, and nothing that escapes it.</summary>
internal sealed class RunOffGasComesFromItsCod() : BalanceCheck<RunOffGas>(MethaneWithinFeed)
{
    // Only to weigh the finding: what TOOL14 lets leak from a digester of unknown construction.
    private const double ShareThatEscapes = 0.1;

    protected override IEnumerable<Weighing> Weigh(Year y, RunOffGas gas)
    {
        var most = y.Readings.Load(RunOffVolume, RunOffCod) * MostMethaneOfCod;
        yield return new Weighing(gas.MethaneSent, most, RunOffGas.Meter) { EmissionsOfExcess = y.GwpMethane * ShareThatEscapes };
    }
}

/// <summary>One word makes the wastewater emit nothing, and its readings are then left unused.</summary>
internal sealed class AerobicRunOffIsWeak() : Check<RunOff>(
    "RUN_OFF_TOO_STRONG_FOR_AIR", Consequence.Reservation, Eq(29),
    "Wastewater that is treated only with air is weak enough for it")
{
    // Our own estimate, in mg/L. Anything stronger commonly goes through an anaerobic stage first.
    private const double StrongestCod = 15_000;

    protected override IEnumerable<Remark> Examine(Year y, RunOff runOff)
    {
        if (runOff.Facts.Value is not { Pathway: EffluentPathway.AerobicWellManaged } || !y.Readings.Has(RunOffVolume))
        {
            yield break;
        }

        var cod = y.Readings.Load(RunOffVolume, RunOffCod);
        var strength = y.AsRead((cod / y.Readings.Total(RunOffVolume)).In(RunOffCod.Unit));
        if (strength > StrongestCod)
        {
            yield return Say($"In {y.Time}, wastewater with {strength:N0} mg/L of COD is said to be treated only with air.")
                .About(runOff.Facts.Pathway.Path)
                .Remedied($"If it passes a reactor or a lagoon first, give that as its pathway.")
                .Staking(_ => (cod * RunOffCases.MethaneOfCod * y.GwpMethane).In(TCo2e).Value);
        }
    }
}

internal sealed class DryBunkerIsShown() : Check<RunOff>(
    "RUN_OFF_NOT_SHOWN", Consequence.Reservation, Eq(29),
    "A plant that burns wet waste and gives off no wastewater has a document for it")
{
    // Our own estimates. Waste with more food than this drains in the bunker, with about 10 kg of COD for a tonne of food.
    private const double WettestShareOfFood = 0.4;
    private static readonly Term CodOfFood = Term.Constant(0.01, "tCOD/t");

    protected override IEnumerable<Remark> Examine(Year y, RunOff runOff)
    {
        var none = runOff.Facts.None;
        if (y.IsEstimate || !none.Value || !RunOffCases.IsLeachate(runOff) || References.IsGiven(none.Evidence))
        {
            yield break;
        }

        var plant = runOff.Plant;
        var food = Sum(plant.Treatments, t => WasteBounds.TonnesOf(plant.WasteOf(t), "food")).In(Tonnes);
        if (y.ExceedsAsRead(food, Sum(plant.Treatments, t => plant.WasteOf(t).Total) * WettestShareOfFood))
        {
            yield return Say($"In {y.Time}, the plant stores wet waste, and is said to give off no wastewater.")
                .About(none.Path)
                .Remedied($"Name the document under evidence.")
                .Staking(_ => (food * CodOfFood * RunOffCases.MethaneOfCod * y.GwpMethane).In(TCo2e).Value);
        }
    }
}

/// <summary>The monitoring tables excuse the volume and the COD only where the treatment is aerobic.</summary>
internal sealed class WhollyBurntRunOffIsMonitored() : Check<RunOffGas>(
    "RUN_OFF_NOT_MONITORED", Consequence.Withheld, Eq(29),
    "When monitored, wastewater whose methane is all burnt is still measured")
{
    protected override IEnumerable<Remark> Examine(Year y, RunOffGas gas)
    {
        if (!y.IsEstimate && RunOffCases.IsWhollyBurnt(y) && y.Readings.Load(RunOffVolume, RunOffCod).Value is null)
        {
            yield return Say($"All of the wastewater's methane is said to be burnt, and nothing shows how much it makes.")
                .About(y.Facts.Acm0022.RunOff.Burning.Path)
                .Remedied($"Give the readings of wastewater and wastewater_cod.");
        }
    }
}

/// <summary>The third case of equation 29 counts only the flare, so it must have taken about what the wastewater makes.</summary>
internal sealed class AllRunOffGasIsBurnt() : BalanceCheck<RunOffGas>(new(
    "RUN_OFF_NOT_ALL_BURNT", Consequence.Withheld, BalanceRules.Gas, "Methane that is said to be all burnt reaches the burner",
    Amount: "Methane that the wastewater makes", Limit: "Methane sent to be burnt", TCh4, Tolerance: 0.5))
{
    protected override IEnumerable<Weighing> Weigh(Year y, RunOffGas gas)
    {
        if (RunOffCases.IsWhollyBurnt(y))
        {
            var made = y.Readings.Load(RunOffVolume, RunOffCod) * RunOffCases.MethaneOfCod;
            var claim = y.Facts.Acm0022.RunOff.Burning;
            yield return new Weighing(made, gas.MethaneSent, claim.Path) { EmissionsOfExcess = y.GwpMethane };
        }
    }
}

file static class RunOffCases
{
    /// <summary>Bo times the MCF of a reactor or a deep lagoon. No stated factor lowers it.</summary>
    public static readonly Term MethaneOfCod = Term.Constant(0.25 * 0.8, "tCH4/tCOD");

    public static bool IsWhollyBurnt(Year y) => y.Facts.Acm0022.RunOff.Burning.Value == RunOffBurning.Complete;

    public static bool IsLeachate(RunOff runOff) => runOff.Plant.Treatments.TrueForAll(t => t.BurnsFreshWaste);

    /// <summary>Whether its volume and COD bear on its emissions, or on the claim that all its gas is burnt.</summary>
    public static bool RestsOnVolume(Year y, RunOff runOff) =>
        runOff.McfOfPathway.Value > 0 && (y.Defined("CH4_ww").Any() || y.Defined("PE_flare,ww").Any());
}
