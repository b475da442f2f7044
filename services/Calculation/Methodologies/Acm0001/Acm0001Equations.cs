using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>ACM0001's sections for one year, and the reduction that they come to.</summary>
/// <remarks>
/// Equations 1, 2 and 21 are in <see cref="BaselineEmissions"/>, 3 to 5 in <see cref="LandfillGas"/>, section 5.4.1.3 in
/// <see cref="BaselineDestruction"/>, 17 to 19 in <see cref="Heater"/>, and 22 to 25 in <see cref="ProjectEmissions"/>.
/// </remarks>
internal class Acm0001Equations(Year year) : Equations(year)
{
    public LandfillGas Gas => field ??= new(y);

    public Emissions Calculate()
    {
        var baseline = new BaselineEmissions(y, Gas).Emissions;
        var project = new ProjectEmissions(y, Gas).Emissions;
        return new Emissions(baseline, project, y.Define("LE", "Leakage", TCo2e, Eq(26), 0), Reduction(baseline, project));
    }

    /// <summary>Equation 26: ER_y. The text counts no leakage.</summary>
    protected virtual Term Reduction(Term baseline, Term project) =>
        y.Define("ER", "Emission reduction", TCo2e, Eq(26), baseline - project);
}
