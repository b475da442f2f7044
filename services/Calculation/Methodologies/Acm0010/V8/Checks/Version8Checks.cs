using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.Acm0010.V8.Version8;

namespace Cdm.Calculation.Methodologies.Acm0010.V8;

internal sealed class RebuiltClausesAreNamed() : Check<Version8Equations>(
    "EQUATIONS_REBUILT", Consequence.Note, ProjectSection, "A result that rests on a rebuilt or recalled clause says so")
{
    protected override IEnumerable<Remark> Examine(Year y, Version8Equations farm)
    {
        yield return Say(
            $"The text of v8.0 was not found. Its baseline is as a filing restates it. Its project emissions and leakage are rebuilt from v3.0, whose equations the trace cites, and from a later draft.");
        if (farm.Digester is not null)
        {
            yield return Say($"That TOOL14 gives the digester's emissions and leakage is recalled, and unconfirmed.");
        }

        if (y.Defined("M_beyond").Any())
        {
            yield return Say($"That v8.0 bounds the baseline by the methane captured is recalled. Only the digester's leak is taken off the baseline for it.")
                .Under(Eighth.At("emission reductions"));
        }

        if (y.Counts("BE_EG") || y.Counts("BE_HG"))
        {
            yield return Say($"The credit for power and heat from the biogas is recalled, and unconfirmed.")
                .Under(BaselineSection);
        }

        if (y.Defined("N_in").Any())
        {
            yield return Say($"The option of measuring the nitrogen that enters a system is recalled, and unconfirmed.");
        }

        if (y.Gwp.Methane.Clause.Document == Eighth.Name)
        {
            yield return Say($"The warming potentials of 25 and 298 are recalled, and unconfirmed.").Under(y.Gwp.Methane.Clause);
        }
    }
}

/// <summary>A covered lagoon removes the most solids, and a steel tank leaks the least. One digester cannot have both.</summary>
internal sealed class DigesterIsOfOneKind() : Precondition(
    "DIGESTER_LEAK_TOO_LOW", ProjectSection, "A digester that removes what a covered lagoon does leaks as one")
{
    public override IEnumerable<Remark> Examine(Year y)
    {
        var facts = y.Facts.Acm0010;
        var isTank = facts.Digester.Type.Value is not (DigesterType.Unspecified or DigesterType.CoveredLagoon)
            || facts.Digester.Construction.Value is not (DigesterConstruction.Unspecified or DigesterConstruction.Unlined);
        return from system in facts.Project
               where isTank && system.Process.Value == ManureProcess.CoveredFirstCell
               select Refuse(system.Process.Path, $"This is a covered lagoon's row, and {facts.Digester.Path} is of another kind.");
    }
}

/// <summary>A heater with no name takes all the heat, which another would then take again.</summary>
internal sealed class HeatersHaveOwnNames() : Precondition(
    "HEATER_NAMED_TWICE", BaselineSection, "With several heaters, each has a name of its own")
{
    public override IEnumerable<Remark> Examine(Year y)
    {
        var heaters = y.Facts.Acm0010.DisplacedHeaters;
        HashSet<string?> names = [];
        return from heater in heaters
               where heaters.Count > 1 && (!heater.Name.IsStated || !names.Add(heater.Name.Value))
               select Refuse(heater.Name.Path, "Expected a name that no other heater has.");
    }
}

internal sealed class EffluentIsOfAListedSystem() : Check<Version8Equations>(
    "EFFLUENT_OF_NO_SYSTEM", Consequence.Refused, ProjectSection,
    "Manure that is measured names the project's system that it enters")
{
    protected override IEnumerable<Remark> Examine(Year y, Version8Equations farm)
    {
        var names = farm.ProjectSystems.All.ConvertAll(system => system.Name);
        return from name in y.Readings.QualifiersOf(Effluent)
               where names.Count > 0 && !names.Contains(name)
               select Refuse(
                   Effluent[name].Name, $"Expected the name of one of the project's systems, as in effluent:{names[0]}.");
    }
}

internal sealed class EffluentNitrogenFitsTheHerd() : BalanceCheck<Version8NitrousOxide>(SpreadNitrogenFitsTheHerd.HalfIsMeasured)
{
    protected override IEnumerable<Weighing> Weigh(Year y, Version8NitrousOxide gas) =>
        from system in gas.Systems.All
        where gas.IsMeasured(system)
        select new Weighing(gas.Farm.Nitrogen * system.NitrogenIn * 0.5, gas.Measured(system), system.Name);
}
