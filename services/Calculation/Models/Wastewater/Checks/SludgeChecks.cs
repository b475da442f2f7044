namespace Cdm.Calculation.Models.Wastewater;

internal sealed class BaselineSludgeRecoversNoBiogas(Clause clause) : Check<SludgeAmounts>(
    "BASELINE_RECOVERS_BIOGAS", Consequence.Refused, clause, "No sludge system of the baseline recovers biogas")
{
    protected override IEnumerable<Remark> Examine(Year y, SludgeAmounts subject)
    {
        var recovering = subject.Facts.Baseline.Treatment.Find(system => system.RecoversBiogas.Value == true);
        if (recovering is not null && y.Defined("BE_s,j").Any())
        {
            yield return Refuse(recovering.RecoversBiogas.Path, "A baseline system recovers no biogas.");
        }
    }
}

/// <summary>Aerobic treatment makes far more sludge than the lagoon that it replaces.</summary>
internal sealed class SludgeIsUnchangedOnlyIfTreatmentIs(Clause clause) : Check<WastewaterSite>(
    "SLUDGE_NOT_UNCHANGED", Consequence.Refused, clause,
    "The baseline has the project's sludge only if the project keeps the baseline's systems")
{
    protected override IEnumerable<Remark> Examine(Year y, WastewaterSite subject)
    {
        var sludge = subject.Sludge.Facts;
        var takesTheProjects = sludge.Value is { Unchanged: true } && !subject.IsUntreated && y.Defined("S_BL").Any();
        if (takesTheProjects && !subject.Plants.TrueForAll(plant => plant.KeepsItsSystems))
        {
            yield return Refuse(
                sludge.Unchanged.Path, "The project changes the wastewater's treatment. Expected 'baseline_ratio'.");
        }
    }
}

internal sealed class SludgeIsGivenOnce(Clause clause) : Check<SludgeAmounts>(
    "SLUDGE_GIVEN_TWICE", Consequence.Refused, clause, "The sludge is given either dry or wet")
{
    protected override IEnumerable<Remark> Examine(Year y, SludgeAmounts subject)
    {
        var dry = subject.Columns.Made;
        if (subject.IsMeasuredWet && y.Readings.Has(dry) && y.Defined("S_PJ").Any())
        {
            yield return Refuse(dry.Name, "The sludge is given both dry and wet, and would count twice. Keep one of the two.");
        }
    }
}

internal sealed class NamedSystemsTreatAllThatIsMade(Clause clause) : Check<NamedSystems>(
    "LESS_TREATED_THAN_MADE", Consequence.Adjusted, clause, "The named systems together treat all the dry matter that is made")
{
    private const double Rounding = 1e-9;

    protected override IEnumerable<Remark> Examine(Year y, NamedSystems subject)
    {
        if (subject.Unaccounted.Value > Rounding * subject.Made.Value)
        {
            yield return Say(
                $"In {y.Time}, no named system accounts for {subject.Unaccounted.Number:N3} t of dry matter. Each is taken to treat it.")
                .About(subject.Column.Name);
        }
    }
}

/// <summary>The texts give domestic sludge twice the carbon of industrial sludge.</summary>
internal sealed class DomesticSludgeComesFromSewage(DefaultTable<SludgeOrigin> carbon) : Check<WastewaterSite>(
    "TOO_STRONG_FOR_SEWAGE", Consequence.Reservation, carbon.Heading.Clause,
    "Wastewater whose sludge is said to be domestic is about as weak as sewage")
{
    // Strong sewage has a COD of about 1,200 mg/L.
    private const double StrongestSewageInMilligramsPerLitre = 2_500;

    protected override IEnumerable<Remark> Examine(Year y, WastewaterSite subject)
    {
        var origin = subject.Sludge.Facts.Origin;
        if (origin.Value != SludgeOrigin.Domestic)
        {
            yield break;
        }

        var inflows = subject.Plants.Select(plant => y.LogOf(subject.Points.In[plant.Name]));
        if (inflows.FirstOrDefault(log => log?.Mean > StrongestSewageInMilligramsPerLitre) is { } strong)
        {
            var domestic = carbon.Row(SludgeOrigin.Domestic);
            yield return Say($"The sludge is said to be domestic, and {strong.Name} averages {strong.Mean:N0} mg/L, far above sewage.")
                .About(origin.Path)
                .Staking(y[domestic], carbon[SludgeOrigin.Industrial])
                .UnlessNothingRestsOnIt();
        }
    }
}
