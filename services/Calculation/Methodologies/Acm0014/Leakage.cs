using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Parameters;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>The leakage: the digester's, by TOOL14, and that of the feed which replaces the solid materials.</summary>
internal class Leakage(Year year, Plant plant) : Equations(year)
{
    private readonly Fact<Acm0014SolidMaterials> _solids = plant.Facts.SolidMaterials;

    /// <summary>LE_y.</summary>
    public virtual Term Emissions => field ??= y.Define("LE", "Leakage", TCo2e, LeakageSection,
        Sum(plant.Digestion?.Digester.Leakage() ?? 0, Feed()));

    /// <summary>The facts or the gas meters show solids in the digester.</summary>
    private bool AreSolidsDigested => plant.Digestion?.HasSolids == true;

    protected virtual FeedLeakage CreateFeedLeakage(Fact<Acm0014SolidMaterial> material) => new(y, _solids, material);

    private Term Feed() => _solids.IsStated || AreSolidsDigested || y.Readings.QualifiersOf(Solids).Count > 0
        ? y.Source(Side.Leakage, "LE_feed", "Animal feed that replaces the solids", LeakageSection, FeedOfAllMaterials)
        : 0;

    /// <summary>The sum over the materials k. It applies to digested solids that would have fed animals (SM2).</summary>
    private Term FeedOfAllMaterials()
    {
        var fate = plant.Facts.Baseline.Solids;
        if (!fate.IsStated)
        {
            return y.Missing(fate, "What would have become of the solid materials");
        }

        if (fate.Value != Acm0014Solids.Sm2)
        {
            return Year.None(fate, "The solid materials would not have fed animals.");
        }

        if (_solids.Digested.Value == false && !AreSolidsDigested)
        {
            return Year.None(_solids.Digested, "The solid materials are not digested.");
        }

        var leakages = _solids.Types_.ConvertAll(material => CreateFeedLeakage(material).Emissions);
        if (leakages.Count == 0 || y.Readings.QualifiersOf(Solids).Exists(IsNotDescribed))
        {
            leakages.Add(y.Missing(_solids.Types_, "The types of solid material"));
        }

        return Sum(leakages);
    }

    // A material that is weighed but not described has passed neither test.
    private bool IsNotDescribed(string name) => name.Length > 0 && !_solids.Types_.Exists(type => type.Name.Value == name);
}
