using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Parameters;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>The table for w_CH4,biogas: the project defines the error, and it is taken off the measured share.</summary>
internal sealed class AnalyserHasItsError() : Check<Digestion>(
    "ANALYSER_ERROR_MISSING", Consequence.Withheld, Acm0014Text.Monitoring,
    "When monitored, the methane analyser's error is taken off")
{
    // Only to weigh the finding: a common analyser's error, as a share of its reading.
    private const double CommonError = 0.02;

    protected override IEnumerable<Remark> Examine(Year y, Digestion digestion)
    {
        var error = digestion.Gas.Metering.AnalyserError;
        if (!y.IsEstimate && error.Value?.Value is not > 0)
        {
            yield return Say($"The text takes the analyser's error off the share of methane, and the project states none.")
                .About(error.Path)
                .Remedied($"State the error that its supplier gives.")
                .Staking(stakes => StakeOf(stakes, digestion));
        }
    }

    // Less methane lowers the baseline, and more raises the leaks, so either way can cost tonnes.
    private static double? StakeOf(Stakes stakes, Digestion digestion)
    {
        var shares = digestion.Gas.ChannelsOf(Tool08.MethaneFraction)
            .SelectMany(share => stakes.InputsNamed(share.Name))
            .ToList();
        return IfScaled(1 - CommonError) is { } lower && IfScaled(1 + CommonError) is { } higher ? Math.Max(lower, higher) : null;

        double? IfScaled(double factor) =>
            stakes.IfCorrected(shares.ConvertAll(share => new Correction(share, share.Number * factor)));
    }
}

internal sealed class PlantUsesEnergy() : Check<Plant>(
    "PLANT_USES_NO_ENERGY", Consequence.Reservation, Table2, "A plant that runs machines uses electricity or fuel")
{
    // Only to weigh the finding: half a kWh for each kg of COD, at TOOL14's default factor.
    private const double EmissionsOfTreatingCod = 0.5 * 1.3;

    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        if (NeedsNoSupply(plant) || !DrawsNoPower(y, plant))
        {
            yield break;
        }

        var cod = Sum(plant.Treatments, plant.CodInto).In(TCod);
        if (cod.Value > 0)
        {
            yield return Say($"In {y.Time}, the plant runs and makes no electricity, yet is said to draw none.")
                .About(Tool05.Electricity.Name)
                .Remedied($"Give the true readings, or correct the fact.")
                .Staking(_ => cod.Number * EmissionsOfTreatingCod);
        }
    }

    // Fuel can drive the machines only where the project names no supply of electricity.
    private static bool DrawsNoPower(Year y, Plant plant) =>
        IsNothing(y, "PE_EC") && (plant.Facts.Power.Source.IsStated || IsNothing(y, "PE_FC"));

    // It is declared absent, or reads 0.
    private static bool IsNothing(Year y, string symbol) => y.DefinedSources
        .Where(source => source.Label.Symbol == symbol)
        .All(source => source is { Term.Value: 0, Accounting: not Accounting.Excluded });

    private static bool NeedsNoSupply(Plant plant) =>
        plant.Facts.BiogasUses.Contains(Acm0014BiogasUse.Electricity)
        || plant.Facts.Digester.Electricity.Value is DigesterElectricity.Renewable or DigesterElectricity.Default
        || plant.Facts.Digester.Type.Value
            is DigesterType.CoveredLagoon or DigesterType.Conventional or DigesterType.OtherGravityFed;
}

/// <summary>Their biogas is taken off what earns credit, and their weight sets the leakage of feed.</summary>
internal sealed class DigestedSolidsAreWeighed() : DescribedStreamIsNotAllZeros<Digestion>(
    Footnote3, "Solid materials that are digested have a weight, and give gas")
{
    protected override IEnumerable<(Channel Amount, Fact Fact)> StreamsOf(Year y, Digestion digestion)
    {
        var digested = y.Facts.Acm0014.SolidMaterials.Digested;
        if (digested.Value != true || !(digestion.MethaneMade.Value > 0))
        {
            yield break;
        }

        yield return (digestion.Gas.FlowOf(BiogasFromSolids), digested);
        var weights = y.Readings.QualifiersOf(Solids).ConvertAll(name => Solids[name]);
        if (y.Defined("LE_k").Any() && weights.Count > 0 && !weights.Exists(y.Readings.Shows))
        {
            yield return (weights[0], digested);
        }
    }
}
