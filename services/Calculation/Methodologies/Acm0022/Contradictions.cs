using Cdm.Calculation.Methodologies.LargeScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>Refuses a statement that earns credits, where the plant's other facts or its readings say otherwise.</summary>
internal sealed class Contradictions(Year y, Plant plant)
{
    /// <summary>Call it once the year's sources are listed.</summary>
    public void Check()
    {
        SiteSources.CheckAbsences(y, IsDescribed);
        plant.Treatments.ForEach(CheckFacts);
    }

    // The other sources are listed only because a treatment has them.
    private bool IsDescribed(Label source)
    {
        var meter = plant.IsMeteredApart ? source.Qualifier : "";
        return source.Symbol switch
        {
            "PE_EC" => y.Readings.Shows(Tool05.Electricity[meter]) || Any(t =>
                t.Facts.Value is { Composting.Electricity: CompostingMethod.Default }
                    or { Digester.Electricity: DigesterElectricity.Default }),
            "PE_FC" => SiteSources.BurnsFossilFuel(y, plant.Facts.Fuels, meter) || Any(t =>
                t.Facts.Value?.Composting?.Fuel == CompostingMethod.Default
                || (t.Process == WasteProcess.Incineration && y.Readings.Shows(AuxiliaryEnergy))),
            "PE_flare" => SiteSources.Flares(y, plant.Gas)
                || Any(t => t.Makes(WasteProduct.FlaredBiogas) || t.Facts.Flare.IsStated),
            "PE_storage" or "LE_storage" => plant.Digester.StoresDigestate,
            "PE_RO" => Any(t => t.Process == WasteProcess.CoComposting && CompostingOf(t).HasRunOff),
            "LE_COMP" => Any(t => t.Name == "composting" && CompostingOf(t).StoresCompost),
            "PE_ww" => plant.Facts.Value?.RunOff is { None: false } || y.Readings.Shows(RunOffVolume),
            "LE_ENDUSE" => Any(t => RdfLeakage.Has(y, t, RdfEndUse.BurntOffSite, RdfBurntOffSite)),
            "LE_SWDS" => y.Readings.QualifiersOf(ResidueLandfilled).Count > 0
                || Any(t => t.Facts.Value?.Rdf?.Residues.Contains(RdfResidueFate.Landfill) == true),
            _ => true,
        };

        bool Any(Predicate<Treatment> test) =>
            plant.Treatments.Exists(t => (source.Qualifier.Length == 0 || source.Qualifier == t.Name) && test(t));
    }

    private void CheckFacts(Treatment t)
    {
        var (facts, path) = (t.Facts.Value, t.Facts.Path);
        if (facts?.RequiredByLaw == false && HasComplianceRate(t))
        {
            throw new BadInputException($"{path}.required_by_law",
                "No law is said to require it, and the readings have its compliance_rate.");
        }

        if (facts?.Composting?.Compost == CompostFate.Soil && CompostingOf(t).StoresCompost && !CompostsDigestate())
        {
            throw new BadInputException($"{path}.composting.compost",
                "The compost is said to go on soil, and compost_landfilled is read.");
        }

        if (facts?.Composting?.RunOffPathway == EffluentPathway.ProjectDigester && !plant.Digests)
        {
            throw new BadInputException($"{path}.composting.run_off_pathway",
                "The plant has no digester among its treatments.");
        }

        // The text adds the power of upgrading and compressing the gas, which TOOL14's default leaves out.
        if (facts?.Digester?.Electricity == DigesterElectricity.Default && t.Makes(WasteProduct.GasToGrid))
        {
            throw new BadInputException($"{path}.digester.electricity",
                "The default does not cover upgrading the gas. Meter the electricity.");
        }

        if (facts?.Rdf?.BiomassOnly == true && KeepsPlastic(t))
        {
            throw new BadInputException($"{path}.rdf.biomass_only",
                "The fuel is said to be only biomass, and its waste holds plastic.");
        }
    }

    private Tool13 CompostingOf(Treatment t) => new(y, t.Facts.Composting, new FreshWaste(y, t).Total);

    // Its compost is read in the same column.
    private bool CompostsDigestate() => plant.Digests && plant.Digester.HasFate(DigestateFate.Composted);

    // A rate that names no treatment belongs to those that a law requires, if there are any.
    private bool HasComplianceRate(Treatment t) =>
        (y.Readings.QualifiersOf(Compliance).Contains(t.Name)
            || plant.Treatments.TrueForAll(other => other.Facts.Value?.RequiredByLaw == false))
        && y.Readings.Shows(Compliance[t.Name]);

    // Table 1 lets only glass and metals be sorted out, so plastic that is not landfilled is in the fuel.
    private bool KeepsPlastic(Treatment t) => !y.Readings.Has(ResidueLandfilled["plastic"])
        && plant.WasteOf(t, y).Any(waste => waste.Type == "plastic" && y.AsRead(waste.Tonnes) > 0);
}
