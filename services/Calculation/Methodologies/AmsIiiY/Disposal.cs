using Cdm.Calculation.Methodologies.Wastewater;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>The treatment and the end of the solids (equations 7 to 9), which count for manure as for wastewater.</summary>
internal sealed class Disposal(Year y, Fact<AmsIiiYFacts> project, Solids solids)
{
    private static readonly Parameter Treated =
        Parameter.Amount("solids_treated", "M_ss,j", "Dry solids that one system treats", "t", Frequency.Yearly, Ams.Equation(8));

    private static readonly Parameter Composted = Parameter.Amount(
        "solids_composted", "Q_comp", "Solids composted, as weighed", "t", Frequency.Yearly, Ams.At("section 5"));

    private static readonly Parameter Final = Parameter.Amount(
        "solids_final", "M_ss,final", "Dry solids at their final disposal", "t", Frequency.Yearly, Ams.Equation(9));

    private readonly Fact<SludgeHandling> _handling = project.Solids;
    private readonly Fact<SludgeOrigin> _origin = project.SolidsOrigin;

    // A system with no name takes all the solids. Manure's that no system treats are stored, which equation 6 counts.
    private Term? Shortfall => field ??=
        _handling.Value is { } handling && project.Value?.Manure is null && handling.Treatment.All(one => one.Name.Length > 0)
            ? NamedSystems.Shortfall(y, solids.Dry, Sum(handling.Treatment.DistinctBy(one => one.Name), DryMatterRead), Treated)
            : null;

    public IEnumerable<Term> Sources()
    {
        var systems = _handling.Treatment;
        var composting = systems.FindAll(system => system.Value?.Kind == SludgeSystemKind.Composting);
        Absences.Check(y, ("PE_solids", systems.Count > composting.Count), ("PE_composting", composting.Count > 0),
            ("PE_final_solids", _handling.Value?.FinalUse == SludgeUse.Landfill));

        // Manure's solids are stored (equation 6), and need no treatment beside that. Wastewater's must be accounted for.
        if (systems.Count > composting.Count || (systems.Count == 0 && project.Value?.Manure is null))
        {
            yield return y.Source(Side.Project, "PE_solids", "Treatment of the solids", Ams.Equation(8), () => systems.Count == 0
                ? y.Missing(_handling.Treatment, "The systems that treat the solids")
                : Sum(systems.Except(composting), Treatment) * y.GwpMethane);
        }

        if (composting.Count > 0)
        {
            yield return y.Source(Side.Project, "PE_composting", "Composting of the solids", Ams.At("section 5"),
                () => Composting(Sum(composting, system => Taken(system, Composted) ?? solids.Weighed)));
        }

        yield return y.Source(Side.Project, "PE_final_solids", "Final disposal of the solids", Ams.Equation(9),
            () => Borrowed.FinalDecay(y, Side.Project, Left, _handling, _origin));
    }

    // Unless what is left is read, all the dry matter reaches the end.
    private Term Left() => y.Readings.Has(Final) ? y.Readings.Total(Final) : solids.Dry;

    private Term Treatment(Fact<SludgeSystem> system) =>
        Borrowed.Decay(y, Side.Project, Taken(system, Treated) ?? solids.Dry, Borrowed.Mcf(y, Side.Project, system), _origin);

    // The text leads, by way of AMS-III.F, to TOOL13, which counts nitrous oxide as well as methane.
    private Term Composting(Term wet) => Tool13.Methane(y, wet) + Tool13.NitrousOxide(y, wet);

    private Term? Taken(Fact<SludgeSystem> system, Parameter amount) =>
        system.Value?.Name is not { Length: > 0 } name ? null
        : Shortfall is not { } rest ? y.Readings.Total(amount[name])
        : y.Readings.Total(amount[name]) + (amount == Composted ? rest * ShareOf(solids.Weighed, solids.Dry) : rest);

    private Term DryMatterRead(SludgeSystem system) => system.Kind == SludgeSystemKind.Composting
        ? y.Readings.Total(Composted[system.Name]) * ShareOf(solids.Dry, solids.Weighed)
        : y.Readings.Total(Treated[system.Name]);
}
