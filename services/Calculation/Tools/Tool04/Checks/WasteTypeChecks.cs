using static Cdm.Calculation.Tools.Tool04Defaults;

namespace Cdm.Calculation.Tools;

internal sealed class WasteTypeIsKnown() : Check<WasteCarbon>(
    "WASTE_TYPE_UNKNOWN", Consequence.Refused, DegradableCarbon.Heading.Clause,
    "Each type of waste is known to the tool, or described by the project")
{
    protected override IEnumerable<Remark> Examine(Year y, WasteCarbon waste)
    {
        if (!waste.Facts.IsStated && !KnownTypes.Contains(waste.Type))
        {
            var suggestion = Spelling.Suggest(waste.Type, KnownTypes);
            yield return Refuse(
                waste.Site.Facts.Wastes.Path,
                $"{Text.Name} has no waste named '{waste.Type}', so it needs an entry here. {suggestion}");
        }
    }
}

internal sealed class OnlySludgeStatesDryMatter() : Check<WasteCarbon>(
    "DRY_MATTER_NOT_OF_SLUDGE", Consequence.Refused, DegradableCarbon.Heading.Clause,
    "Only a sludge's degradable carbon is scaled by its organic dry matter")
{
    protected override IEnumerable<Remark> Examine(Year y, WasteCarbon waste)
    {
        var dryMatter = waste.Facts.OrganicDryMatter;
        if (dryMatter.IsStated && waste.DefaultTaken is not null && !AssumedDryMatter.ContainsKey(waste.Type))
        {
            yield return Refuse(dryMatter.Path, "Only a sludge's degradable carbon follows from its organic dry matter.");
        }
    }
}

internal sealed class WasteHasDegradableCarbon() : Check<WasteCarbon>(
    "WASTE_TAKEN_AS_INERT", Consequence.Note, DegradableCarbon.Heading.Clause,
    "Each type of waste in a baseline has a value for its degradable carbon")
{
    protected override IEnumerable<Remark> Examine(Year y, WasteCarbon waste)
    {
        if (waste.IsTakenAsInert)
        {
            yield return Say($"The tool gives no degradable carbon for {waste.Type}, so the baseline takes it as inert.");
        }
    }
}

/// <summary>Such a type replaces no default, so a new name would otherwise let any carbon and any rate pass unseen.</summary>
internal sealed class BaselineWasteIsInTheTable() : Check<WasteCarbon>(
    "WASTE_VALUES_OWN", Consequence.Reservation, DegradableCarbon.Heading.Clause,
    "Each type of waste that earns a baseline is one that the tool lists")
{
    protected override IEnumerable<Remark> Examine(Year y, WasteCarbon waste)
    {
        var carbon = waste.Facts.DegradableCarbon;
        if (waste.Site.Side == Side.Baseline && !waste.IsInTable && carbon.IsStated && waste.Decays)
        {
            yield return Say($"The tool does not list {waste.Type}, so its baseline rests on the project's own values.")
                .About(carbon.Path)
                .Staking(waste.Doc, 0)
                .UnlessNothingRestsOnIt();
        }
    }
}

/// <summary>Waste with no carbon is left out of the equations, so no stake could be found for it there.</summary>
internal sealed class EmittingWasteIsNotDeclaredInert() : RangeCheck<WasteCarbon>(
    DegradableCarbon.Heading.Clause, "Organic waste that the project disposes of is not declared free of degradable carbon")
{
    private static readonly Ranges SomeCarbon = TypicalRanges.Estimated(possible: (0.1, 100), usual: (1, 100));

    protected override IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(Year y, WasteCarbon waste)
    {
        if (waste.Site.Side != Side.Baseline && DegradableCarbon.Find(waste.Type) is not null)
        {
            yield return (waste.Facts.DegradableCarbon, "%", SomeCarbon);
        }
    }
}

/// <summary>The tool's default for DOCf is only for municipal waste. Any other needs its methane potential measured.</summary>
internal sealed class MunicipalWasteIsNotIndustrial() : Check<WasteCarbon>(
    "WASTE_NOT_MUNICIPAL", Consequence.Reservation, Decomposing.Clause,
    "Waste that is declared municipal holds no residue of an industry")
{
    private static readonly string[] IndustrialTypes = ["empty_fruit_bunches", "industrial_sludge", "pulp_paper_sludge"];

    protected override IEnumerable<Remark> Examine(Year y, WasteCarbon waste)
    {
        var site = waste.Site;
        var isMunicipal = site.Facts.MunicipalWaste;
        var isMeasured = site.Facts.MethanePotential.IsStated || waste.Facts.MethanePotential.IsStated;
        if (site is { Side: Side.Baseline, IsApplicationA: false } && isMunicipal.Value == true
            && IndustrialTypes.Contains(waste.Type) && !isMeasured)
        {
            yield return Say($"The waste is declared municipal, and holds {waste.Type}.")
                .About(isMunicipal.Path)
                .Remedied($"State its methane_potential.")
                .Staking(waste.Doc, 0)
                .UnlessNothingRestsOnIt();
        }
    }
}

/// <summary>A methane potential has a wide range of its own. Only the waste's carbon shows whether it is a likely one.</summary>
internal sealed class MeasuredDecomposingShareIsUsual() : Check<Year>(
    RangeRemarks.Code, Consequence.Reservation, Decomposing.Clause,
    "A measured methane potential gives a usual share of the carbon that decomposes")
{
    protected override IEnumerable<Remark> Examine(Year y, Year subject)
    {
        var ranges = Decomposing.Ranges!;
        var unusual = y.Defined(Decomposing.Symbol).Where(share => share.Value > 0 && !ranges.Usual.Contains(share.Number));
        foreach (var shares in unusual.GroupBy(share => SeriesCheck.NameOf(Decomposing.Symbol, share.Label?.Qualifier ?? "")))
        {
            var place = Phrases.Of($"{shares.Key}, by the methane potential for {y.Time},");
            if (RangeRemarks.On(shares.Key, place, shares.First().Number, "", ranges) is { } remark)
            {
                yield return remark
                    .Staking(stakes => stakes.IfCorrected([.. shares.Select(share => new Correction(share, Decomposing.Value))]))
                    .UnlessNothingRestsOnIt();
            }
        }
    }
}
