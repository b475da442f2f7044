using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>ACM0022's sections for one year, and the reduction that they come to.</summary>
/// <remarks>
/// Equations 1 and 2 are in <see cref="BaselineEmissions"/>, 3 to 13 in the lagoon model, 14 to 17 in
/// <see cref="DisplacedEnergy"/>, 18 to 21 in <see cref="ProjectEmissions"/>, 22 in <see cref="Combustion"/>, 23 to 26 in
/// <see cref="CombustionCo2"/> (24 in <see cref="SampledWaste"/>), 27 and 28 in <see cref="CombustionGases"/>, 29 in
/// <see cref="RunOff"/>, 30 in <see cref="RunOffGas"/>, 31 to 33 in <see cref="Acm0022.Leakage"/>, and 34 in
/// <see cref="RdfExport"/>.
/// </remarks>
internal class Acm0022Equations(Year year) : Equations(year)
{
    public Plant Plant => field ??= CreatePlant();

    public BaselineEmissions Baseline => field ??= CreateBaseline();

    public ProjectEmissions Project => field ??= CreateProject();

    public Leakage Leakage => field ??= CreateLeakage();

    /// <summary>The year's totals. It also gives the rules their figures for the limits of table 1.</summary>
    public Emissions Calculate()
    {
        var baseline = Baseline.Emissions;
        var simplified = Plant.Facts.OnePercentSimplification.Value ? CreateSimplification().Emissions : null;
        var project = simplified is null ? Project.Emissions : y.Define("PE", "Project emissions", TCo2e, Eq(35), simplified);
        var leakage = simplified is null ? Leakage.Emissions : y.Define("LE", "Leakage", TCo2e, Eq(35), 0);
        foreach (var t in Plant.Treatments)
        {
            CreateLimits(t).Indicate();
        }

        return new Emissions(baseline, project, leakage, Reduction(baseline, project, leakage));
    }

    /// <summary>Equation 35: ER_y.</summary>
    protected virtual Term Reduction(Term baseline, Term project, Term leakage) =>
        y.Define("ER", "Emission reduction", TCo2e, Eq(35), baseline - project - leakage);

    protected virtual Plant CreatePlant() => new(y);

    protected virtual BaselineEmissions CreateBaseline() => new(y, Plant);

    protected virtual ProjectEmissions CreateProject() => new(y, Plant);

    protected virtual Leakage CreateLeakage() => new(y, Plant);

    protected virtual Simplification CreateSimplification() => new(y, Baseline, Project, Leakage);

    protected virtual OperatingLimits CreateLimits(Treatment t) => new(y, Plant, t);
}
