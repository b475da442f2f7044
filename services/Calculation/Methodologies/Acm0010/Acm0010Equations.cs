using Cdm.Calculation.Models.Manure;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Edition;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>ACM0010's sections for one year, and the reduction that they come to.</summary>
internal class Acm0010Equations(Year year) : Equations(year)
{
    public Fact<Acm0010Facts> Facts => field ??= y.Facts.Acm0010;

    public Acm0010Farm Farm => field ??= CreateFarm();

    public Stages BaselineSystems => field ??= new Stages(y, Farm, Side.Baseline, Facts.Baseline, Facts.Baseline);

    public Stages ProjectSystems => field ??= new Stages(y, Farm, Side.Project, Facts.Project, Facts.Project);

    /// <summary>Null if the project has no digester.</summary>
    public RecoveredGas? Gas => field ??= ProjectSystems.Digesters.Count == 0 ? null
        : new RecoveredGas(y, ProjectSystems, Facts.GasMetering, Facts.Flare)
        {
            Uses = Facts.BiogasUses,
            ListsFlare = Facts.BiogasUses.Contains(Acm0010BiogasUse.Flare),
            ListsEnergy = Facts.BiogasUses.Exists(use => use.Value is Acm0010BiogasUse.Electricity or Acm0010BiogasUse.Heat),
            PowerColumns = [RecoveredGas.ElectricityGenerated, Acm0010Parameters.ElectricityExported],
        };

    public BaselineEmissions Baseline => field ??= CreateBaseline();

    public ProjectEmissions Project => field ??= CreateProject();

    public Leakage Leakage => field ??= CreateLeakage();

    /// <summary>Equation 29: ER = BE - PE - LE. A monitored digester earns for no more methane than it made.</summary>
    public virtual Term Reduction => field ??= y.Define("ER", "Emission reduction", TCo2e, Acm.Equation(29),
        y.IsEstimate || Gas is null ? Difference : Difference - BeyondMeteredMethane(Gas));

    private Term Difference => Baseline.Total - Project.Total - Leakage.Total;

    public Emissions Calculate() => new(Baseline.Total, Project.Total, Leakage.Total, Reduction);

    public virtual NitrousOxide CreateNitrousOxide(Stages systems) => new(y, this, systems);

    /// <summary>
    /// The paragraph after equation 29: the methane that was captured replaces BE_CH4 - PE_AD - PE_PL, if it is lower.
    /// </summary>
    protected virtual Term BeyondMeteredMethane(RecoveredGas gas)
    {
        var clause = Acm.Equation(29);
        var captured =
            y.Indicate(y.Define("M_captured", "Methane captured", TCo2e, clause, gas.MethaneMade(Side.Baseline) * y.GwpMethane));
        var calculated = y.Indicate(y.Define("M_calculated", "Methane of the baseline, less the digester's leaks", TCo2e, clause,
            Baseline.Methane - Project.Leaks));
        return y.Define("M_beyond", "Baseline methane beyond what was captured", TCo2e, clause,
            calculated - y.LowerAnnual(calculated, captured));
    }

    protected virtual Acm0010Farm CreateFarm() => new(y);

    protected virtual BaselineEmissions CreateBaseline() => new(y, this);

    protected virtual ProjectEmissions CreateProject() => new(y, this);

    protected virtual Leakage CreateLeakage() => new(y, this);
}
