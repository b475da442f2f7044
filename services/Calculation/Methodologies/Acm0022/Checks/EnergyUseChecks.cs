using Cdm.Calculation.Tools;
using static Cdm.Calculation.Checks.BalanceRules;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>Too little energy for the waste is too much waste, or electricity and fuel that are left out.</summary>
internal sealed class PlantUsesEnergy() : BalanceCheck<Plant>(new(
    "ENERGY_USE_BELOW_WASTE", Consequence.Reservation, Energy, "Enough energy is used to handle the waste",
    Amount: "Least energy that handling the waste needs", Limit: "Electricity used, with the work of any fuel", "MWh",
    Tolerance: 0.1))
{
    private const double EngineEfficiency = 0.35;

    // Our own bounds. Turning a windrow takes little, and shredders and fans take far more.
    private static readonly Term LeastToCompost = Term.Constant(0.003, "MWh/t");
    private static readonly Term LeastToProcess = Term.Constant(0.01, "MWh/t");

    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        var treatments = plant.Treatments.FindAll(t => t.TakesSolidWaste);
        if (treatments.Count == 0 || plant.IsMeteredApart || plant.Treatments.Exists(HasUnmeteredSupply) || !IsCounted(y))
        {
            yield break;
        }

        var needed = Sum(treatments, t => plant.WasteOf(t).Total * (t.Composts ? LeastToCompost : LeastToProcess));
        var electricity = y.Readings.Has(Tool05.Electricity) ? y.Readings.Total(Tool05.Electricity) : 0;
        var fuel = Tool03.IsBurnt(y, plant.Facts.Fuels) ? Tool03.Energy(y, Side.Project, plant.Facts.Fuels) : 0;
        yield return new Weighing(needed, electricity + fuel * EngineEfficiency);
    }

    private static bool HasUnmeteredSupply(Treatment t) =>
        t.Makes(WasteProduct.Electricity)
        || t.Facts.Digester.Electricity.Value is DigesterElectricity.Renewable or DigesterElectricity.Default
        || t.Facts.Composting.Electricity.Value == CompostingMethod.Default
        || t.Facts.Composting.Fuel.Value == CompostingMethod.Default;

    // A source that is excluded or unknown has a finding of its own.
    private static bool IsCounted(Year y) => !y.DefinedSources.Any(source =>
        source is { Label.Symbol: "PE_EC" or "PE_FC", Accounting: Accounting.Excluded or Accounting.Missing });
}

/// <summary>Zero is not absent. A plant that runs on its own power declares PE_EC absent, and needs no meter for it.</summary>
internal sealed class StatedSupplyIsDrawn() : Check<Plant>(
    "POWER_READS_ZERO", Consequence.Reservation, Table2, "A plant that names a supply of electricity draws some")
{
    // Only to weigh the finding: 20 kWh for each tonne of waste, at TOOL05's default factor.
    private const double EmissionsOfTonne = 0.02 * 1.3;

    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        var supply = plant.Facts.Power.Source;
        var sources = y.DefinedSources.Where(source => source.Label.Symbol == "PE_EC").ToList();
        var isZero = sources.TrueForAll(source => source is { Term.Value: 0, Accounting: not Accounting.Excluded });
        var isSelfSupplied = sources.TrueForAll(source => source.Accounting == Accounting.Absent)
            && plant.Treatments.Exists(MakesItsOwn);
        if (!supply.IsStated || !isZero || isSelfSupplied || y.Readings.Shows(Tool05.Electricity))
        {
            yield break;
        }

        var waste = Sum(plant.Treatments.Where(t => t.TakesSolidWaste), t => plant.WasteOf(t).Total);
        yield return Say($"In {y.Time}, the plant runs and draws no electricity, though {supply.Path} is {supply.ToString()}.")
            .About(Tool05.Electricity.Name)
            .Remedied($"Give the true readings, or correct the fact.")
            .Staking(_ => waste.Value * EmissionsOfTonne)
            .UnlessNothingRestsOnIt();
    }

    private static bool MakesItsOwn(Treatment t) =>
        t.Makes(WasteProduct.Electricity) || t.Facts.Digester.Electricity.Value == DigesterElectricity.Renewable;
}

/// <summary>The site buys from the grid that it sells to, so a higher figure for what it sells is a choice or a slip.</summary>
internal sealed class SiteHasOneGrid() : Check<Plant>(
    "GRIDS_DISAGREE", Consequence.Reservation, ProcedureC11,
    "The grid that the plant supplies is no dirtier than the grid that supplies it")
{
    // Two years' published figures for one grid differ by about this share.
    private const double Drift = 0.05;

    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        var supplied = plant.Facts.Baseline.PowerSupply.Grid;
        var drawn = plant.Facts.Power.Grid;
        return
        [
            .. Compare(y, supplied.EmissionFactor, drawn.EmissionFactor),
            .. Compare(y, supplied.OperatingMargin, drawn.OperatingMargin),
            .. Compare(y, supplied.BuildMargin, drawn.BuildMargin),
            .. Compare(y, supplied.Losses, drawn.Losses),
        ];
    }

    private static IEnumerable<Remark> Compare(Year y, Fact<Quantity> supplied, Fact<Quantity> drawn)
    {
        if (y.InputOf(supplied) is { } high && y.InputOf(drawn) is { } low && high.Exceeds(low * (1 + Drift)))
        {
            yield return Say($"{supplied.Path} is {supplied.ToString()}, and {drawn.Path} is only {drawn.ToString()}.")
                .About(supplied.Path)
                .Remedied($"Give the same grid the same figures.")
                .Staking(stakes => Larger(
                    stakes.IfCorrected(new Correction(high, low.Number)), stakes.IfCorrected(new Correction(low, high.Number))))
                .UnlessNothingRestsOnIt();
        }
    }

    // Nobody can tell which of the two is wrong.
    private static double? Larger(double? one, double? other) =>
        one is null || other is null ? null : Math.Max(one.Value, other.Value);
}

internal sealed class AuxiliaryFuelIsCounted() : BalanceCheck<OperatingLimits>(new(
    "AUXILIARY_ABOVE_FUEL", Consequence.Withheld, Energy, "The incinerator's auxiliary fuel is among the fuel that is counted",
    Amount: "Fossil energy fed to the incinerator", Limit: "Energy of the fuel", "GJ", Tolerance: 0.15))
{
    // Only to weigh the finding: the factor of diesel, by IPCC 2006, volume 2, table 1.4.
    private static readonly Term Co2OfFuel = Term.Constant(0.0741, "tCO2/GJ");

    protected override IEnumerable<Weighing> Weigh(Year y, OperatingLimits limits)
    {
        var fuels = limits.Plant.Facts.Fuels;
        if (limits.Treatment.Process == WasteProcess.Incineration && y.Readings.Has(AuxiliaryEnergy) && Tool03.IsBurnt(y, fuels))
        {
            yield return new Weighing(y.Readings.Total(AuxiliaryEnergy), Tool03.Energy(y, Side.Project, fuels))
            {
                EmissionsOfExcess = Co2OfFuel,
            };
        }
    }
}

/// <summary>Three columns serve only table 1's limit of a half, so no stake would show a slip in them.</summary>
internal sealed class AuxiliaryShareFitsTheOtherMeters() : Check<OperatingLimits>(
    "AUXILIARY_SHARE_DOUBTED", Consequence.Reservation, Table1,
    "The site's fuel is below half of the energy that the incinerator supplies")
{
    private const double Half = 0.5;

    protected override IEnumerable<Remark> Examine(Year y, OperatingLimits limits)
    {
        var plant = limits.Plant;
        if (limits.Treatment.Process != WasteProcess.Incineration
            || !Tool03.IsBurnt(y, plant.Facts.Fuels)
            || Outputs.All(y, plant, limits.Treatment) is not { } supplied)
        {
            yield break;
        }

        var passes = (limits.EnergyGenerated * Half).Exceeds(limits.AuxiliaryFossilEnergy);
        if (passes && y.ExceedsAsRead(Tool03.Energy(y, Side.Project, plant.Facts.Fuels), supplied * Half))
        {
            yield return Say($"In {y.Time}, the site's fuel is over half of the energy that is supplied.")
                .Remedied(
                    $"Check auxiliary_energy, incinerator_electricity and incinerator_heat, which keep it within the limit.");
        }
    }
}
