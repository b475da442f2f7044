using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>AMS-III.H's emission reduction: equations 14 to 17.</summary>
internal class ReductionEquations(Year year, AmsIiiHEquations equations) : Equations(year)
{
    public Fact<AmsIiiHFacts> Facts => equations.Facts;

    /// <summary>The period is monitored, and the measure is neither a nor e, so equation 15 applies.</summary>
    public bool RestsOnMethaneDestroyed => !y.IsEstimate
        && Facts.Measure.Value is not (RecoveryMeasure.ReplaceAerobicTreatment or RecoveryMeasure.TreatUntreatedStream);

    /// <summary>ER, by the equation that applies to the period and the measure.</summary>
    public Term Total => field ??= Choose();

    private Term Baseline => equations.Baseline.Total;

    private Term Project => equations.Project.Total;

    private Term Leakage => equations.Leakage;

    private Biogas Biogas => equations.Biogas;

    /// <summary>Equation 14: in an estimate, ER = BE - PE - LE.</summary>
    public virtual Term Estimated() =>
        y.Define("ER", "Emission reduction", TCo2e, Ams.Equation(14), Baseline - Project - Leakage);

    /// <summary>Equation 15: for measures b, c, d and f, ER = min(BE - PE - LE, MD - PE_power - PE_biomass - LE).</summary>
    /// <remarks>Upgraded gas counts in MD, so the emissions of upgrading it are taken off too.</remarks>
    public virtual Term LimitedByMethaneDestroyed()
    {
        var clause = Ams.Equation(15);
        var byDifference = y.Indicate(y.Define("ER_difference", "Reduction by difference", TCo2e, clause,
            Baseline - Project - Leakage));

        var upgrading = equations.Upgrading?.ProjectSources ?? [];
        var deducted = Sum([equations.Project.Power.Emissions, equations.Project.Biomass, .. upgrading, Leakage]);
        var byMethaneDestroyed = y.Indicate(y.Define("ER_destroyed", "Reduction by methane destroyed", TCo2e, clause,
            y.Indicate(MethaneDestroyed()) - deducted));

        var lower = y.LowerAnnual(byDifference, byMethaneDestroyed);
        return y.Define("ER", "Emission reduction", TCo2e, clause,
            Facts.Measure.IsStated ? lower : lower * y.Missing(Facts.Measure, "The project's measure"));
    }

    /// <summary>Equation 16: MD = BG_burnt * w_CH4 * D_CH4 * FE * GWP, over the uses of the gas.</summary>
    /// <remarks>TOOL08 gives the methane, BG * w_CH4 * D_CH4. TOOL06 gives the flare's FE, and upgraded gas has 1.</remarks>
    public virtual Term MethaneDestroyed()
    {
        List<Term> byUse = [.. Biogas.Upgraded.Deliveries];
        if (Biogas.IsBurnt)
        {
            byUse.Add(Biogas.MethaneBurnt * y[GainfulEfficiency]);
        }

        if (Biogas.IsFlareCounted)
        {
            byUse.Add(Biogas.Flare.MethaneDestroyed);
        }

        var destroyed = byUse.Count > 0 || Facts.BiogasUses.IsStated ? Sum(byUse) : Biogas.MissingUses();
        if (Biogas.IsCollectionMetered)
        {
            // Nobody can tell which meter reads high, so the excess is taken off as if all of it had been destroyed.
            destroyed -= new GasBalance(y, Biogas).Excess;
        }

        return y.Define("MD", "Methane destroyed", TCo2e, Ams.Equation(16), destroyed * y.GwpMethane);
    }

    /// <summary>Equation 17: for measures a and e, ER = BE - PE - LE.</summary>
    public virtual Term ByDifference() =>
        y.Define("ER", "Emission reduction", TCo2e, Ams.Equation(17), Baseline - Project - Leakage);

    private Term Choose()
    {
        if (RestsOnMethaneDestroyed)
        {
            return LimitedByMethaneDestroyed();
        }

        // No credit rests on the gas here, but what is metered is still shown and checked.
        if (Biogas.IsUseMetered)
        {
            y.Indicate(MethaneDestroyed());
        }

        return y.IsEstimate ? Estimated() : ByDifference();
    }
}
