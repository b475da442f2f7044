using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>ACM0014's sections for one year, and the reduction that they come to.</summary>
internal class Acm0014Equations(Year year) : Equations(year)
{
    public Emissions Emissions => new(Baseline.Emissions, Project.Emissions, Leakage.Emissions, Reduction);

    public Plant Plant => field ??= CreatePlant();

    public BaselineEmissions Baseline => field ??= CreateBaseline();

    public ProjectEmissions Project => field ??= CreateProject();

    public Leakage Leakage => field ??= CreateLeakage();

    /// <summary>Emission reductions: ER_y. The text's sentence leaves leakage out, and its variables include it.</summary>
    public virtual Term Reduction => field ??= y.Define("ER", "Emission reduction", TCo2e, ReductionSection,
        Baseline.Emissions - Project.Emissions - Leakage.Emissions);

    protected virtual Plant CreatePlant() => new(y);

    protected virtual BaselineEmissions CreateBaseline() => new(y, Plant);

    protected virtual ProjectEmissions CreateProject() => new(y, Plant);

    protected virtual Leakage CreateLeakage() => new(y, Plant);
}
