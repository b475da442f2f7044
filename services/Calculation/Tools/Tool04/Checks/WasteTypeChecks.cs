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

/// <summary>A site's own value does what an override does, and a verifier must see it as readily.</summary>
internal abstract class WasteValueIsTheDefault<T>(Clause clause, string title)
    : Check<T>("DEFAULT_OVERRIDDEN", Consequence.Warning, clause, title)
    where T : class
{
    public override Topic Topic => Topic.Calculation;

    protected static Remark Replaced(Fact<Quantity> own, Unit unit, object printed)
    {
        var stated = unit.ValueOf(own.Value);
        var source = own.Evidence?.Reference is { Length: > 0 } cited ? Phrases.Literal(cited) : Phrases.Words("none is given");
        return Say($"{own.Path} is {stated:#,0.#########} in place of the default {printed:#,0.#########}. Source: {source}.")
            .About(own.Path);
    }
}

internal sealed class DegradableCarbonIsTheDefault() : WasteValueIsTheDefault<WasteCarbon>(
    DegradableCarbon.Heading.Clause, "A type of waste that the tool lists takes the tool's degradable carbon")
{
    protected override IEnumerable<Remark> Examine(Year y, WasteCarbon waste)
    {
        var printed = Inert.Contains(waste.Type) ? 0 : DegradableCarbon.Find(waste.Type)?.Value;
        if (waste.Facts.DegradableCarbon.IsStated && printed is not null)
        {
            yield return Replaced(waste.Facts.DegradableCarbon, DegradableCarbon.Heading.Unit, printed);
        }
    }
}

internal sealed class DecayRateIsTheDefault() : WasteValueIsTheDefault<WasteDecayRate>(
    WasteDecayRate.Clause, "A type of waste that the tool lists takes the tool's decay rate")
{
    protected override IEnumerable<Remark> Examine(Year y, WasteDecayRate rate)
    {
        if (rate.Stated.IsStated && rate.Climate is not null)
        {
            object? printed = rate.Climate.Pick(climate => DecayRates(climate)[rate.Type]).Value;
            yield return Replaced(rate.Stated, Fraction, printed ?? InEveryClimate(rate.Type));
        }
    }

    // A site with no climate has no one default, so the finding gives those of all four.
    private static string InEveryClimate(string type)
    {
        var rates =
            from climate in Enum.GetValues<LandfillClimate>()
            where climate != LandfillClimate.Unspecified
            select FormattableString.Invariant($"{DecayRates(climate)[type]}");
        return string.Join(" / ", rates.Distinct());
    }
}
