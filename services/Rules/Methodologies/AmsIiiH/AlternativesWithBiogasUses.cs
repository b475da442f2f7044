using Cdm.Rules.Additionality;
using Cdm.Rules.Investment;

namespace Cdm.Rules.Methodologies.AmsIiiH;

/// <summary>Biogas that is burnt for energy earns no credit for that energy here, but it has a value all the same.</summary>
internal sealed class AlternativesWithBiogasUses : OwnAlternativesStep
{
    protected override Products ProductsOf(Fact<Project> project) => ProductsOf(project.AmsIiiH.BiogasUses);

    public static Products ProductsOf(FactList<BiogasUse> uses)
    {
        List<EnergyKind> energy = [];
        if (uses.Contains(BiogasUse.Burnt))
        {
            energy.Add(EnergyKind.Unspecified);
        }

        if (uses.Exists(use => use.Value is BiogasUse.Bottled or BiogasUse.Injected or BiogasUse.Piped))
        {
            energy.Add(EnergyKind.Gas);
        }

        return new Products(energy, Goods: false);
    }
}
