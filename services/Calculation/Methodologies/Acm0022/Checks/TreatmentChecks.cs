using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

internal sealed class TreatmentStatesItsProcess() : Precondition(
    "PROCESS_NOT_STATED", Table1, "Each treatment states its process")
{
    public override IEnumerable<Remark> Examine(Year y)
    {
        foreach (var t in Treatment.AllOf(y.Facts.Acm0022))
        {
            if (t.Name.Length == 0)
            {
                yield return Refuse(
                    t.Facts.Process.Path, "Expected the treatment's process, such as composting or incineration.");
            }
        }
    }
}

internal sealed class TreatmentIsListedOnce() : Precondition(
    "TREATMENT_LISTED_TWICE", Table1, "Each treatment is listed once")
{
    public override IEnumerable<Remark> Examine(Year y)
    {
        HashSet<string> listed = [];
        foreach (var t in Treatment.AllOf(y.Facts.Acm0022))
        {
            if (t.Name.Length > 0 && !listed.Add(t.Name))
            {
                yield return Refuse(
                    t.Facts.Process.Path, $"The plant has a treatment for {t.Name} already. List its lines as one.");
            }
        }
    }
}

internal sealed class OptionsBelongToTheirTreatment() : Precondition(
    "OPTION_OF_OTHER_TREATMENT", Table1, "A treatment has no options of another process")
{
    public override IEnumerable<Remark> Examine(Year y)
    {
        foreach (var t in Treatment.AllOf(y.Facts.Acm0022))
        {
            if (t.Name.Length > 0 && ForeignOption(t) is { } option)
            {
                yield return Refuse(option.Path, $"This does not belong to a treatment by {t.Name}.");
            }
        }
    }

    private static Fact? ForeignOption(Treatment t) => t.Facts.Value switch
    {
        { Composting: not null } when !t.Composts => t.Facts.Composting,
        { Combustor: not null } when t.Composts || t.Digests => t.Facts.Combustor,
        { Rdf: not null } when !t.MakesRdf => t.Facts.Rdf,
        { Digester: not null } when !t.Digests => t.Facts.Digester,
        { GasMetering: not null } when !t.Digests => t.Facts.GasMetering,
        { Flare: not null } when !t.Digests => t.Facts.Flare,
        _ => null,
    };
}

/// <summary>Its waste would otherwise be added to another treatment's, and escape its own emissions.</summary>
internal sealed class WeighedTreatmentIsListed() : Precondition(
    "TREATMENT_NOT_LISTED", Table1, "A treatment whose waste is weighed is listed")
{
    public override IEnumerable<Remark> Examine(Year y)
    {
        var listed = Treatment.AllOf(y.Facts.Acm0022).ConvertAll(t => t.Name);
        foreach (var name in Treatment.Names.Except(listed))
        {
            if (listed.Count > 0 && y.Readings.Has(Waste[name]))
            {
                yield return Refuse(
                    y.Facts.Acm0022.Treatments.Path, $"The readings have waste:{name}, which is not listed here.");
            }
        }
    }
}

internal sealed class CompostOnSoilIsNotLandfilled() : Check<Plant>(
    "COMPOST_NOT_ON_SOIL", Consequence.Refused, Eq(31), "Compost that is said to go on soil is not read as landfilled")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        foreach (var t in plant.Treatments)
        {
            var compost = t.Facts.Composting.Compost;
            if (compost.Value == CompostFate.Soil && plant.CompostingOf(t).StoresCompost && !CompostsDigestate(plant))
            {
                yield return Refuse(compost.Path, "The compost is said to go on soil, and compost_landfilled is read.");
            }
        }
    }

    // Its compost is read in the same column.
    private static bool CompostsDigestate(Plant plant) => plant.Digests && plant.Digester.HasFate(DigestateFate.Composted);
}

internal sealed class CompostRunOffHasItsDigester() : Check<Plant>(
    "NO_DIGESTER_FOR_RUN_OFF", Consequence.Refused, Eq(18),
    "Run-off of composting goes to the project's digester only if it has one")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        foreach (var t in plant.Treatments)
        {
            var pathway = t.Facts.Composting.RunOffPathway;
            if (pathway.Value == EffluentPathway.ProjectDigester && !plant.Digests)
            {
                yield return Refuse(pathway.Path, "The plant has no digester among its treatments.");
            }
        }
    }
}

/// <summary>The text adds the power of upgrading and compressing the gas, which TOOL14's default leaves out.</summary>
internal sealed class UpgradingPowerIsMetered() : Check<Plant>(
    "UPGRADING_NOT_METERED", Consequence.Refused, Eq(18), "A plant that upgrades its biogas meters its electricity")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        foreach (var t in plant.Treatments)
        {
            var electricity = t.Facts.Digester.Electricity;
            if (electricity.Value == DigesterElectricity.Default && t.Makes(WasteProduct.GasToGrid))
            {
                yield return Refuse(electricity.Path, "The default does not cover upgrading the gas. Meter the electricity.");
            }
        }
    }
}
