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

/// <summary>With no digester, no meter bounds the credits, so they rest on the head counts alone.</summary>
internal sealed class SomethingBearsOutTheHerd() : Check<Acm0010Equations>(
    "HERD_NOT_SHOWN", Consequence.Reservation, MonitoringTables, "Head counts that no gas bears out have their records named")
{
    protected override IEnumerable<Remark> Examine(Year y, Acm0010Equations farm)
    {
        var crossCheck = farm.Facts.Farm.CountsCrossChecked;
        if (!y.IsEstimate && farm.Gas is null && farm.Facts.Project.IsStated && !References.IsGiven(crossCheck.Evidence))
        {
            yield return Say($"The credits rest on the head counts alone, and no document is named for them.")
                .About(crossCheck.Path)
                .Remedied($"Name the document under evidence.");
        }
    }
}

/// <summary>
/// Oxidising half of a tonne of volatile solids takes about 0.7 t of oxygen, and the best blowers need 0.18 MWh for that.
/// A farm with a digester is left out, since its own power is not read and its gas bears the herd out.
/// </summary>
internal sealed class AerationBearsOutTheHerd() : BalanceCheck<Acm0010Equations>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "AERATION_LOW_FOR_MANURE", Consequence.Reservation, BalanceRules.Energy,
        "Forced aeration uses the power that its manure needs",
        Amount: "Least power that aerating the manure needs", Limit: "Electricity used", "MWh", Tolerance: 0.1);

    private static readonly Term LeastForSolids = Term.Constant(0.1, "MWh/t");

    protected override IEnumerable<Weighing> Weigh(Year y, Acm0010Equations farm)
    {
        var aerated = farm.ProjectSystems.All.FindAll(
            system => system.Kind == ManureSystemKind.AerobicTreatment && system.Facts.Forced.Value == true);
        if (farm.Gas is null && aerated.Count > 0 && y.Readings.Has(ElectricityUsed))
        {
            var solids = farm.Farm.OverGroups(group => group.VolatileSolids) * Sum(aerated, system => system.SolidsIn);
            yield return new Weighing(solids * LeastForSolids, y.Readings.Total(ElectricityUsed));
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
