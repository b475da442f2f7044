using Cdm.Calculation.Models.Biogas;
using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Edition;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Parameters;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>
/// Without a digester among its systems, a project would escape both the digester's leak and the bound on its methane.
/// </summary>
internal sealed class DescribedDigesterIsListed() : Check<Acm0010Equations>(
    "DIGESTER_NOT_LISTED", Consequence.Refused, Acm.Equation(10), "A digester that is described or read is among the treatments")
{
    private static readonly Parameter[] OfADigester =
    [
        .. Outlet, .. BiogasDefinitions.BiogasBurnt, .. Tool06.Flared,
        RecoveredGas.ElectricityGenerated, RecoveredGas.HeatGenerated, ElectricityExported,
    ];

    protected override IEnumerable<Remark> Examine(Year y, Acm0010Equations farm)
    {
        var facts = farm.Facts;
        var isDescribed =
            facts.Digester.IsStated || facts.BiogasUses.IsStated || OfADigester.Any(column => y.Readings.Shows(column));
        if (isDescribed && farm.Gas is null && facts.Project.IsStated && facts.Project.TrueForAll(system => system.Kind.IsStated))
        {
            yield return Refuse(
                facts.Project.Path, "The project has biogas, so one of its systems must be an 'anaerobic_digester'.");
        }
    }
}

internal sealed class AbsentSourceIsNotAtTheFarm() : AbsentSourceIsNotDescribed<Acm0010Equations>(Acm.Equation(9))
{
    protected override bool IsDescribed(Year y, Acm0010Equations farm, Label source)
    {
        var facts = farm.Facts;
        return source.Symbol switch
        {
            "PE_PL" => !y.IsEstimate || farm.Gas is { IsOutletMetered: true, IsEachUseMetered: true },
            "PE_flare" => farm.Gas?.IsFlared == true,
            "PE_Sl" or "LE_Sl" => facts.SludgeStorage.IsStated,
            "PE_EC" or "PE_EC,other" => y.Readings.Shows(ElectricityUsed)
                || facts.RatedCapacity.IsStated
                || (source.Symbol == "PE_EC" && facts.Digester.Electricity.Value == DigesterElectricity.Default),
            "PE_FC" => y.Readings.Shows(HeatUsed) || SiteReadings.ShowFossilFuel(y, facts.Fuels),
            "PE_storage" or "LE_storage" => !facts.Digester.Digestates.IsStated
                || facts.Digester.Digestates.Exists(digestate => Tool14.StorageFates.Contains(digestate.Fate.Value)),

            // All manure has nitrogen and ends somewhere. The other sources are listed only because a system has them.
            _ => true,
        };
    }
}

/// <summary>Power from the project's own biogas emits nothing. A farm that makes none needs other power.</summary>
internal sealed class SystemsUseEnergy() : AbsentSourceIsNotImplied<Acm0010Equations>(Acm.Equation(17))
{
    protected override Remark? SignOf(Year y, Acm0010Equations farm, string symbol) => symbol switch
    {
        "PE_EC" when !farm.Facts.BiogasUses.Contains(Acm0010BiogasUse.Electricity) && !y.Counts("PE_FC") =>
            Say($"Pumps and blowers need energy, and neither fuel nor biogas is burnt for it.").Only(Consequence.Reservation),
        "PE_Sl" or "LE_Sl" => y.IsEstimate || References.IsGiven(farm.Facts.SludgeStorage.Evidence)
            ? null
            : Say($"Aerobic treatment makes sludge, and no document shows that it is not stored.")
                .Remedied($"Name the document under evidence.")
                .Only(Consequence.Reservation),
        _ => null,
    };
}

internal sealed class FarmSourcesReadAboveZero() : SourceReadsAboveZero<Acm0010Equations>(Acm.Equation(9))
{
    protected override IEnumerable<(Parameter Column, bool ComesInBatches)> ColumnsOf(Year y, Acm0010Equations farm)
    {
        if (farm.Farm.Potential.Value is not > 0)
        {
            yield break;
        }

        var facts = farm.Facts;
        var usesOwnPower = facts.BiogasUses.Contains(Acm0010BiogasUse.Electricity) && facts.AllPowerExported.Value != true;
        if (y.Counts("PE_EC") && !usesOwnPower)
        {
            yield return (ElectricityUsed, false);
        }

        if (y.Counts("LE_N2O"))
        {
            yield return (ManureSpread, true);
        }
    }
}

internal sealed class ExportIsWithinGeneration() : BalanceCheck<RecoveredGas>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "EXPORT_ABOVE_GENERATION", Consequence.Withheld, BalanceRules.Energy,
        "No more electricity is exported than the biogas made",
        Amount: "Electricity from the biogas that goes to the grid", Limit: "Electricity made from the biogas", "MWh",
        Tolerance: 0.02);

    protected override IEnumerable<Weighing> Weigh(Year y, RecoveredGas gas) =>
        y.Readings.Has(ElectricityExported) && y.Readings.Has(RecoveredGas.ElectricityGenerated)
            ? [new Weighing(y.Readings.Total(ElectricityExported), y.Readings.Total(RecoveredGas.ElectricityGenerated))]
            : [];
}

internal sealed class LeakIsThePlainShare() : Check<Acm0010Equations>(
    "LEAK_FACTOR_PLAIN", Consequence.Note, Acm.Equation(10),
    "The digester's leak is a plain 15%, unless the project says otherwise")
{
    protected override IEnumerable<Remark> Examine(Year y, Acm0010Equations farm) =>
        y.Counts("PE_AD") && farm.Facts.LeakByMethaneFraction.Value != true
            ? [Say($"The text gives the digester's leak both as 0.15 and as 0.15 times the share of methane. The first, which gives fewer credits, is used.")]
            : [];
}

internal sealed class GasIsMeteredOrPipesAreTight() : Check<ProjectEmissions>(
    "GAS_METER_LEFT_OUT", Consequence.Withheld, MonitoringTables,
    "When monitored, the outlet and each use have a meter, unless the pipes are short or shown to be tight")
{
    protected override IEnumerable<Remark> Examine(Year y, ProjectEmissions project)
    {
        if (y.IsEstimate || project.Gas is not { } gas || (gas.IsOutletMetered && gas.IsEachUseMetered) || project.HasShortPipe)
        {
            yield break;
        }

        var tight = project.Facts.PipelineTight;
        if (tight.Value != true || !References.IsGiven(tight.Evidence))
        {
            yield return Say($"A gas meter is left out, and no document shows that the pipes are tight.")
                .About(tight.Path)
                .Remedied($"Give readings of biogas and of each use, or state {tight.Path} and name its test under evidence.");
        }
        else if (gas.IsBurnt && !gas.IsBurningMetered && !gas.ReadsEnergy)
        {
            yield return Say($"The gas for energy counts as wholly destroyed, and no reading or document shows what it gave.")
                .About(gas.Uses.Path)
                .Remedied($"Give all the power and heat that the gas made, as electricity_generated and heat_generated.");
        }
    }
}

internal sealed class MethaneShareHasItsError() : Check<RecoveredGas>(
    "ANALYSER_ERROR_MISSING", Consequence.Withheld, MonitoringTables, "When monitored, the methane analyser's error is taken off")
{
    // Only to weigh the finding: a common analyser's error, as a share of its reading.
    private const double CommonError = 0.02;

    protected override IEnumerable<Remark> Examine(Year y, RecoveredGas gas)
    {
        var error = gas.Meters.Metering.AnalyserError;
        if (!y.IsEstimate && error.Value?.Value is not > 0)
        {
            yield return Say($"The text takes the analyser's error off the share of methane, and the project states none.")
                .About(error.Path)
                .Remedied($"State the error that its supplier gives.")
                .Staking(stakes => stakes.IfScaled(y.Defined("M_captured"), 1 - CommonError));
        }
    }
}
