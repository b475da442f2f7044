using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

/// <summary>AMS-III.D's emission reduction. The methane that is destroyed is in <see cref="DestroyedGas"/>.</summary>
internal class ReductionEquations(Year year, AmsIiiDEquations equations) : Equations(year)
{
    /// <summary>The text prints no equation for an estimate, which takes the first side of equation 10.</summary>
    public Term Total =>
        field ??= y.Define("ER", "Emission reduction", TCo2e, Ams.Equation(10), y.IsEstimate ? Difference : Monitored());

    private Term Difference => equations.Baseline.Total - equations.Project.Total - equations.Leakage;

    /// <summary>Equation 10: ER = min(BE - PE, MD - PE_power).</summary>
    /// <remarks>
    /// It omits paragraph 26's leakage, which is taken off both sides, with what is emitted after the digester.
    /// </remarks>
    public virtual Term Monitored()
    {
        var clause = Ams.Equation(10);
        var byDifference = y.Indicate(y.Define("ER_difference", "Reduction by difference", TCo2e, clause, Difference));
        var deducted = Sum([equations.Project.Power, .. equations.Project.AfterTheDigester, equations.Leakage]);
        var byMethaneDestroyed = y.Indicate(y.Define("ER_destroyed", "Reduction by methane destroyed", TCo2e, clause,
            y.Indicate(equations.Gas.Destroyed) - deducted));
        return y.LowerAnnual(byDifference, byMethaneDestroyed);
    }
}
