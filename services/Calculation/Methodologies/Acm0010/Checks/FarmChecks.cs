using Cdm.Calculation.Models.Manure;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Edition;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Parameters;

namespace Cdm.Calculation.Methodologies.Acm0010;

internal sealed class AnimalsAreCovered() : Check<NitrogenExcretion>(
    "ANIMAL_NOT_COVERED", Consequence.Refused, Acm.At("applicability"),
    "The animals are cattle, buffalo, swine, sheep, goats or poultry")
{
    protected override IEnumerable<Remark> Examine(Year y, NitrogenExcretion herd)
    {
        // A name that the IPCC lacks too is refused by the check on its values.
        if (!NitrogenTables.Covered.Contains(herd.Kind) && (herd.Row is not null || herd.HasOwnValues))
        {
            yield return Refuse(herd.Facts.Kind.Path,
                $"ACM0010 does not cover '{herd.Kind}'. Expected one of: {string.Join(", ", NitrogenTables.Covered)}.");
        }
    }
}

internal sealed class TemperatureIsReadEachMonth() : Check<Acm0010Farm>(
    "TEMPERATURE_NOT_MONITORED", Consequence.Withheld, MonitoringTables,
    "When monitored, the site's temperature is read each month")
{
    // Only to weigh the finding: how far one year's mean can lie below the climate's.
    private const double ColdYearInDegrees = 2;

    protected override IEnumerable<Remark> Examine(Year y, Acm0010Farm farm)
    {
        if (y.IsEstimate || farm.HasYearOfTemperatures
            || y.InputOf(farm.Facts.MeanTemperature) is not { Value: { } stated } input)
        {
            yield break;
        }

        // Until its year is over, a period cannot have that year's mean.
        var isReadSoFar = y.Months.All(month => y.Readings.Each(Animals.Temperature, month).Any());
        yield return Say(
            $"The readings do not give each month's temperature for {y.Crediting}, so the stated mean stands for it.")
            .About(Animals.Temperature.Name)
            .Remedied($"Give readings of temperature for each month of the crediting year.")
            .Only(isReadSoFar ? Consequence.Reservation : Consequence.Withheld)
            .Staking(input, stated - ColdYearInDegrees)
            .UnlessNothingRestsOnIt();
    }
}

internal sealed class ProteinGivesADaysNitrogen() : Check<NitrogenExcretion>(
    "NITROGEN_FOR_A_YEAR", Consequence.Note, Acm.At("annex 2"), "The nitrogen of a day's feed is taken for each day of the year")
{
    protected override IEnumerable<Remark> Examine(Year y, NitrogenExcretion herd) => herd.GoesByProtein
        ? [Say($"Annex 2 works out a day's nitrogen, and labels it a year's. It is multiplied by the days of the year.")]
        : [];
}

/// <summary>Pumps and scrapers take far less than this, since an anaerobic system is not aerated.</summary>
internal sealed class BaselineEnergyFitsTheHerd() : BalanceCheck<Acm0010Equations>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "BASELINE_ENERGY_HIGH", Consequence.Reservation, BalanceRules.Energy,
        "The baseline's systems used no more energy than such systems usually do",
        Amount: "Energy that the baseline's systems used", Limit: "Most that is usual for this much manure", "MWh", Tolerance: 0);

    private static readonly Term MostForSolids = Term.Constant(0.1, "MWh/t");

    protected override IEnumerable<Weighing> Weigh(Year y, Acm0010Equations farm)
    {
        var stated = farm.Facts.BaselineEnergy;
        List<Term> uses = [.. new[] { stated.Electricity, stated.Heat }.Select(y.InputOf).OfType<Term>()];
        if (uses.Count > 0)
        {
            var solids = farm.Farm.OverGroups(group => group.VolatileSolidsOfAllDays);
            yield return new Weighing(Sum(uses) * y.Share, solids * MostForSolids);
        }
    }
}

internal sealed class BaselineStatesItsProcesses() : Check<Leakage>(
    "PROCESS_NOT_STATED", Consequence.Warning, Acm.At("annex 1"), "Each system says which process of annex 1 it is")
{
    protected override IEnumerable<Remark> Examine(Year y, Leakage leakage) =>
        from system in leakage.Baseline.All.Concat(leakage.Project.Digesters)
        where !system.Facts.Process.IsStated && !system.Facts.SolidsRemoved.IsStated
        select Say($"{system.Name} names no process, so it takes the removal that gives the fewest credits.")
            .About(system.Facts.Process.Path)
            .Remedied($"Give its process, or give solids_removed from tests.")
            .Staking(_ => y.Defined("LE_P,CH4").Any() ? null : 0)
            .UnlessNothingRestsOnIt();
}

/// <summary>Annex 1 takes the least that a process removes, so a true measurement can be well below what it leaves.</summary>
internal sealed class SpreadNitrogenFitsTheHerd() : BalanceCheck<Leakage>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "NITROGEN_NOT_ACCOUNTED_FOR", Consequence.Reservation, BalanceRules.Mass,
        "The nitrogen that is measured is at least half of what the herd's manure should hold",
        Amount: "Half of the nitrogen by the herd", Limit: "Nitrogen that is measured", "kgN", Tolerance: 0);

    public static BalanceRule HalfIsMeasured => Rule;

    protected override IEnumerable<Weighing> Weigh(Year y, Leakage leakage) => leakage.IsNitrogenMeasured
        ? [new Weighing(leakage.NitrogenLeftBy(leakage.Project) * 0.5, leakage.MeasuredNitrogen)]
        : [];
}

internal sealed class LeakageByDefaultsIsShown() : Check<Leakage>(
    "LAND_LEAKAGE", Consequence.Note, Acm.Equation(18), "Volatile solids that the project leaves count as methane on land")
{
    protected override IEnumerable<Remark> Examine(Year y, Leakage leakage)
    {
        if (y.DefinedSources.FirstOrDefault(source => source.Name == "LE_CH4")?.Term.Value is > 0 and var tonnes)
        {
            yield return Say(
                $"In {y.Time}, the project leaves more volatile solids than the baseline would, and the text counts all their methane: {tonnes:N0} t CO2e. Tests of solids_removed may replace annex 1.");
        }
    }
}

internal sealed class CapturedMethaneBoundsTheBaseline() : Check<Acm0010Equations>(
    "BASELINE_ABOVE_CAPTURED", Consequence.Note, Acm.Equation(29), "A digester earns for no more methane than it captured")
{
    protected override IEnumerable<Remark> Examine(Year y, Acm0010Equations farm) =>
        from beyond in y.Defined("M_beyond")
        where beyond.Value > Stakes.Negligible
        select Say(
            $"In {y.Time}, the baseline's methane is {beyond.Number:N0} t CO2e above what was captured. That is taken off.");
}
