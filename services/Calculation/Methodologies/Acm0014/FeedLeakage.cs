using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>The feed that must be grown when solid materials that fed animals go to the digester.</summary>
/// <param name="areDigested">The facts or the gas meters show solids in the digester.</param>
internal sealed class FeedLeakage(Year y, Fact<Acm0014Facts> facts, bool areDigested)
{
    private readonly Fact<Acm0014SolidMaterials> _solids = facts.SolidMaterials;

    public Term Emissions() => _solids.IsStated || areDigested || y.Readings.QualifiersOf(Solids).Count > 0
        ? y.Source(Side.Leakage, "LE_feed", "Animal feed that replaces the solids", Leakage, OfAll)
        : 0;

    private Term OfAll()
    {
        var (fate, types) = (facts.Baseline.Solids, _solids.Types_);
        if (types.GroupBy(type => type.Value?.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new BadInputException($"{twice.Last().Path}.name", "Each solid material needs a name of its own.");
        }

        return !fate.IsStated ? y.Missing(fate, "What would have become of the solid materials")
            : fate.Value != Acm0014Solids.Sm2 ? Year.None(fate, "The solid materials would not have fed animals.")
            : _solids.Value?.Digested == false && !areDigested
                ? Year.None(_solids.Digested, "The solid materials are not digested.")
            : types.Count == 0 ? y.Missing(_solids.Types_, "The types of solid material")
            : Sum(types.Select(type => Of(type, isOnly: types.Count == 1)).Concat(Undeclared(types)));
    }

    private Term Of(Fact<Acm0014SolidMaterial> material, bool isOnly)
    {
        var (name, method) = (material.Value?.Name ?? "", _solids.FeedLeakage);
        var dryMatter = y.Readings.Total(Solids[isOnly && y.Readings.Has(Solids) ? "" : name]);
        var penalty = method.Value switch
        {
            FeedLeakageMethod.Detailed => Define(DetailedFeed, FeedFactorOf(material, name) * dryMatter
                * y.Stated(material.CalorificValue, "NCV_k", "Calorific value of the dry matter", "GJ/t",
                    DetailedFeed, name)),
            FeedLeakageMethod.Default => Define(DefaultFeed, dryMatter * y[FeedFactor]),
            _ => dryMatter * y.Missing(method, "How the leakage of animal feed is worked out"),
        };
        return IsRuledOut(material, name) is { } test ? If(test, 0, penalty) : penalty;

        Term Define(Clause clause, Term formula) =>
            y.Define("LE_k", "Leakage of one solid material", TCo2e, clause, formula, name);
    }

    // A material that is weighed but not described has passed neither test.
    private IEnumerable<Term> Undeclared(IReadOnlyList<Fact<Acm0014SolidMaterial>> types) =>
        from name in y.Readings.QualifiersOf(Solids)
        where name.Length > 0 && !types.Any(type => type.Value?.Name == name)
        select y.Missing(_solids.Types_, "The types of solid material");

    /// <summary>1 if test L1 or L2 is passed in a region of the right size. Null if the project attempts neither.</summary>
    private Term? IsRuledOut(Fact<Acm0014SolidMaterial> material, string name)
    {
        var (region, available, used) =
            (_solids.RegionRadius, material.AvailableInRegion, material.UsedAsFeed);
        var passesL2 = material.Value?.SuppliersHaveSurplus == true;
        if (!region.IsStated || !(passesL2 || (available.IsStated && used.IsStated)))
        {
            return null;
        }

        var radius = y.Stated(region, "r", "Radius of the region", "km", Leakage);
        var isRegion = radius.IsAtLeast(Term.Constant(20, "km")) * radius.IsAtMost(Term.Constant(200, "km"));
        if (passesL2)
        {
            return y.Define("L2", "Leakage is ruled out", Fraction, Leakage, isRegion, name);
        }

        var supply = y.Stated(available, "SM_available", "Solid material in the region", Tonnes, Leakage, name);
        var demand = y.Stated(used, "SM_feed", "Solid material that the region feeds to animals", Tonnes, Leakage, name);
        return y.Define("L1", "Leakage is ruled out", Fraction, Leakage,
            isRegion * supply.IsAbove(0) * supply.IsAtLeast(demand * 1.25), name);
    }

    private Term FeedFactorOf(Fact<Acm0014SolidMaterial> material, string name)
    {
        var feeds = material.ReplacedBy;
        if (feeds.Count == 0)
        {
            return y.Missing(material.ReplacedBy, "The feeds that replace the solid material");
        }

        if (Sum(feeds, Share).Value is { } total && Math.Abs(total - 1) > 1e-3)
        {
            throw new BadInputException($"{material.Path}.replaced_by",
                FormattableString.Invariant($"The shares add up to {total * 100:0.##}%, not 100%."));
        }

        return y.Define("EF_CO2,k", "Emission factor of the replacing feed", "tCO2/GJ", DetailedFeed,
            Sum(feeds, feed => Share(feed) * Factor(feed)), name);

        Term Share(Fact<ReplacementFeed> feed) => y.Stated(
            feed.Share, "f_i", "A feed's share of the replacement", Fraction, DetailedFeed, feed.Value?.Name ?? "");

        Term Factor(Fact<ReplacementFeed> feed) => y.Stated(feed.EmissionFactor,
            "EF_i", "Emissions of producing a feed", "tCO2/GJ", DetailedFeed, feed.Value?.Name ?? "");
    }
}
