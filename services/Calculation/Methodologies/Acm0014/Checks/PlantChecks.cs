using Cdm.Calculation.Models.Biogas;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Parameters;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

internal sealed class DescribedDigesterIsListed() : Check<Plant>(
    "DIGESTER_NOT_LISTED", Consequence.Refused, Table1, "A digester that is described or read is among the treatments")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        var hasOnlyOthers = plant.Treatments.Count > 0 && plant.Digestion is null;
        if (hasOnlyOthers && (plant.Facts.Digester.IsStated || Tool14.Biogas.Any(gas => y.Readings.Shows(gas))))
        {
            yield return Refuse(
                plant.Facts.Digester.Path, "A digester is described, but 'digester' is not among the treatments.");
        }
    }
}

internal sealed class ResidueLagoonHasDigestate() : Check<Digestion>(
    "RESIDUE_LAGOON_NOT_COUNTED", Consequence.Refused, Table1, "A residue that goes to open lagoons is among the digestates")
{
    protected override IEnumerable<Remark> Examine(Year y, Digestion digestion)
    {
        var facts = y.Facts.Acm0014;
        var digestates = facts.Digester.Digestates;
        if (facts.Residue.Value == Acm0014Residue.OpenLagoon
            && digestates.IsStated
            && !digestion.Digester.HasFate(DigestateFate.Lagoon, DigestateFate.Unspecified))
        {
            yield return Refuse(
                digestates.Path, "The residue goes to open lagoons, so one digestate must have the fate 'lagoon'.");
        }
    }
}

internal sealed class BiogasOfSolidsIsWithinTotal() : Check<Digestion>(
    "SOLIDS_BIOGAS_ABOVE_TOTAL", Consequence.Adjusted, Footnote3,
    "The biogas from solid materials is no more than all the biogas")
{
    protected override IEnumerable<Remark> Examine(Year y, Digestion digestion)
    {
        if (y.Defined("Q_CH4,net").Any() && y.ExceedsAsRead(digestion.MethaneOfSolids, digestion.MethaneMade))
        {
            yield return Say(
                $"In {y.Time}, biogas_from_solids is more than biogas, which includes it. No methane is left to earn credit.");
        }
    }
}

internal sealed class AbsentSourceIsNotAtThePlant() : AbsentSourceIsNotDescribed<Plant>(Table2)
{
    protected override bool IsDescribed(Year y, Plant plant, Label source)
    {
        var facts = plant.Facts;
        return source.Symbol switch
        {
            "PE_EC" => facts.Digester.Electricity.Value == DigesterElectricity.Default || y.Readings.Shows(Tool05.Electricity),
            "PE_FC" => SiteReadings.ShowFossilFuel(y, facts.Fuels),
            "PE_flare" => facts.BiogasUses.Contains(Acm0014BiogasUse.Flare)
                || facts.Flare.IsStated
                || (plant.Digestion is { } digestion && SiteReadings.ShowFlaring(y, digestion.Gas)),
            "PE_storage" or "LE_storage" =>
                facts.Residue.Value == Acm0014Residue.OpenLagoon || plant.Digestion?.Digester.StoresDigestate == true,
            "PE_sludge,LA" => facts.SludgeToLand.Value == true || y.Readings.Shows(SludgeApplied),
            "LE_feed" => facts.Baseline.Solids.Value is Acm0014Solids.Unspecified or Acm0014Solids.Sm2,

            // The other sources are listed only because a treatment has them.
            _ => true,
        };
    }
}

internal sealed class BoilerBurnsACommonFuel() : DisplacedFuelFitsItsUse(
    Step3, "The baseline's boiler burns a common fuel", OfBoilerFuel)
{
    protected override IEnumerable<Fact<Fuel>> FuelsOf(Year y) => y.Facts.Acm0014.Baseline.BoilerFuels;
}
