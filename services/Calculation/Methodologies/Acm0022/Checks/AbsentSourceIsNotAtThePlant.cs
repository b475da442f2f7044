using Cdm.Calculation.Models.Biogas;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

internal sealed class AbsentSourceIsNotAtThePlant() : AbsentSourceIsNotDescribed<Plant>(Table2)
{
    protected override bool IsDescribed(Year y, Plant plant, Label source)
    {
        var meter = plant.IsMeteredApart ? source.Qualifier : "";
        var treatments = plant.Treatments.FindAll(t => source.Qualifier.Length == 0 || source.Qualifier == t.Name);
        return source.Symbol switch
        {
            "PE_EC" => y.Readings.Shows(Tool05.Electricity[meter]) || treatments.Exists(TakesDefaultElectricity),
            "PE_FC" => SiteReadings.ShowFossilFuel(y, plant.Facts.Fuels, meter) || treatments.Exists(t => BurnsFuel(y, t)),
            "PE_flare" => SiteReadings.ShowFlaring(y, plant.Gas)
                || treatments.Exists(t => t.Makes(WasteProduct.FlaredBiogas) || t.Facts.Flare.IsStated),
            "PE_storage" or "LE_storage" => plant.Digester.StoresDigestate,
            "PE_RO" => treatments.Exists(t => t.Process == WasteProcess.CoComposting && plant.CompostingOf(t).HasRunOff),
            "PE_ww" => plant.Facts.RunOff.Value is { None: false } || y.Readings.Shows(RunOffVolume),
            "LE_COMP" => treatments.Exists(t => t.Composts && plant.CompostingOf(t).StoresCompost),
            "LE_ENDUSE" => treatments.Exists(t => plant.HasEndUse(t, RdfEndUse.BurntOffSite)),
            "LE_SWDS" => y.Readings.QualifiersOf(ResidueLandfilled).Count > 0
                || treatments.Exists(t => t.Facts.Rdf.Residues.Contains(RdfResidueFate.Landfill)),

            // The other sources are listed only because a treatment has them.
            _ => true,
        };
    }

    private static bool TakesDefaultElectricity(Treatment t) =>
        t.Facts.Composting.Electricity.Value == CompostingMethod.Default
        || t.Facts.Digester.Electricity.Value == DigesterElectricity.Default;

    private static bool BurnsFuel(Year y, Treatment t) =>
        t.Facts.Composting.Fuel.Value == CompostingMethod.Default
        || (t.Process == WasteProcess.Incineration && y.Readings.Shows(AuxiliaryEnergy));
}
