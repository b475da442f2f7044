using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>The liquid that the separator leaves must go to the baseline's system, or to one that makes less methane.</summary>
internal static class Liquid
{
    /// <summary>Hands the rules the two factors.</summary>
    /// <param name="path">The field that names the liquid's own system.</param>
    public static void Indicate(Year y, Fact<AmsIiiYFacts> project, string path, Term own, Term baseline)
    {
        if (project.Value?.LiquidToBaselineSystem == true)
        {
            throw new BadInputException(
                path, "The liquid goes to the baseline's system, and to another too. Keep one of the two.");
        }

        y.Indicate(y.Define("MCF_liquid", "MCF of the liquid's system, as a share of the baseline's", "%", Ams.At("section 2"),
            own / baseline));
    }
}
