using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>Section 2: liquid that leaves the separator for a system of its own must make no more methane there.</summary>
/// <param name="system">The field that names that system.</param>
internal sealed class SeparatedLiquid(Year year, Fact system) : Equations(year)
{
    public Fact OwnSystem => system;

    /// <summary>Hands the rules the ratio of the two systems' factors.</summary>
    public void Indicate(Term ownMcf, Term baselineMcf) => y.Indicate(
        AmsIiiYIndicator.LiquidFactor, "MCF of the liquid's system, as a share of the baseline's", "%", Ams.At("section 2"),
        ownMcf / baselineMcf);
}
