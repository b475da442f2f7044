using static Cdm.Calculation.Tools.Tool04Defaults;

namespace Cdm.Calculation.Tools;

// How much of each type of waste decays, and how fast.
internal sealed partial class Tool04
{
    private readonly Dictionary<string, Term> _surviving = [];

    /// <summary>The types of waste that the tool knows by name.</summary>
    public static IEnumerable<string> WasteTypes => DegradableCarbon.Select(row => row.Row).Concat(Inert).Concat(Unlisted);

    private Fact<WasteProperties> PropertiesOf(string type) => site.Wastes[type];

    /// <summary>W x DOC x DOCf, for each type that decays.</summary>
    private Dictionary<string, Term> DecomposableCarbon(IReadOnlyList<Deposit> deposits)
    {
        var degradable = deposits.Where(deposit => Decays(deposit.Type))
            .ToDictionary(deposit => deposit.Type, deposit => deposit.Tonnes * Doc(deposit.Type));
        var ofMixture = new Lazy<Term>(() => DecomposingShare(
            site.MethanePotential,
            () => ShareOf(Sum(degradable.Values), Sum(deposits, deposit => deposit.Tonnes)),
            name));
        return degradable.ToDictionary(entry => entry.Key, entry => entry.Value
            * (PropertiesOf(entry.Key).MethanePotential is { IsStated: true } own
                ? DecomposingShare(own, () => Doc(entry.Key), entry.Key)
                : ofMixture.Value));
    }

    private bool Decays(string type)
    {
        var (properties, isKnown) = (PropertiesOf(type), WasteTypes.Contains(type));
        if (!isKnown && !properties.IsStated)
        {
            throw new BadInputException($"{site.Path}.wastes",
                $"{Text.Name} has no waste named '{type}', so it needs an entry here. {Spelling.Suggest(type, WasteTypes)}");
        }

        if (properties.Value?.DegradableCarbon is { HasValue: true } stated)
        {
            if (DegradableCarbon.Find(type) is not null || Inert.Contains(type))
            {
                NoteReplaced(properties.DegradableCarbon, DegradableCarbon.Heading,
                    DegradableCarbon.Find(type) is { } row ? row.Value : 0);
            }

            return stated.Value > 0;
        }

        if (side == Side.Baseline && Unlisted.Contains(type))
        {
            y.NoteRuling("WASTE_TAKEN_AS_INERT", DegradableCarbon.Heading.Clause,
                $"The tool gives no degradable carbon for {type}, so the baseline takes it as inert.");
            return false;
        }

        return !Inert.Contains(type);
    }

    private Term Doc(string type)
    {
        var (heading, properties) = (DegradableCarbon.Heading, PropertiesOf(type));
        var (stated, dryMatter) = (properties.DegradableCarbon, properties.OrganicDryMatter);
        if (stated.IsStated || DegradableCarbon.Find(type) is not { } row)
        {
            return y.Stated(stated, heading.Symbol, heading.Title, heading.Unit, heading.Clause, type);
        }

        return !dryMatter.IsStated ? y[row]
            : AssumedDryMatter.TryGetValue(type, out var assumed)
                ? y[row] * y.Stated(dryMatter, "ODM", "Organic dry matter", "%", heading.Clause, type)
                    / Term.Constant(assumed, "%")
            : throw new BadInputException(dryMatter.Path,
                "Only a sludge's degradable carbon follows from its organic dry matter.");
    }

    // The default is allowed only under application A, and for municipal waste.
    private Term DecomposingShare(Fact<Quantity> potential, Func<Term> degradableCarbon, string qualifier)
    {
        var isMunicipal = site.MunicipalWaste;
        if (!potential.IsStated && (IsApplicationA || isMunicipal.Value != false))
        {
            return IsApplicationA || isMunicipal.IsStated ? y[Decomposing]
                : y.Missing(isMunicipal, "Whether the waste is municipal");
        }

        var carbonInMethane = 0.7 * Term.Constant(12.0 / 16, "tC/tCH4", "12/16")
            * y.Stated(potential, "BMP", "Biochemical methane potential", "tCH4/t", Decomposing.Clause, qualifier);
        return y.Define(Decomposing.Symbol, Decomposing.Title, Fraction, Decomposing.Clause,
            Lowest(ShareOf(carbonInMethane, y[MethaneShare] * degradableCarbon()), 1), qualifier);
    }

    private Term Surviving(string type) => _surviving.TryGetValue(type, out var share) ? share : _surviving[type] =
        y.Define("e^-k", "Share of the carbon that outlasts a step", Fraction, Model, Exp(0 - RateOfStep(type)), type);

    private Term RateOfStep(string type) => IsMonthly ? DecayRate(type) / 12 : DecayRate(type);

    private Term DecayRate(string type)
    {
        var (stated, table) = (PropertiesOf(type).DecayRate, DecayRates(LandfillClimate.TropicalWet));
        if (stated.IsStated && table.Find(type) is not null)
        {
            // A site with no climate has no one default, so the finding gives those of all four.
            var printed = ByClimate(climate => DecayRates(climate).Row(type).Value).Value;
            var ofAnyClimate = Enum.GetValues<LandfillClimate>().Where(climate => climate != default)
                .Select(climate => FormattableString.Invariant($"{DecayRates(climate).Row(type).Value}")).Distinct();
            NoteReplaced(stated, table.Heading with { Clause = Text.At("parameter k") },
                (object?)printed ?? string.Join(" / ", ofAnyClimate));
        }

        return stated.IsStated || table.Find(type) is null
            ? y.Stated(stated, table.Heading.Symbol, table.Heading.Title, Fraction, Text.At("parameter k"), type)
            : ByClimate(climate => y[DecayRates(climate).Row(type)]);
    }

    // A site's own value does what an override does, and a verifier must see it as readily.
    private void NoteReplaced(Fact<Quantity> own, Default heading, object printed)
    {
        var stated = heading.Unit.ValueOf(own.Value);
        var source = own.Evidence?.Reference is [_, ..] reference ? Phrases.Literal(reference) : Phrases.Words("none is given");
        y.Note(Findings.Warning(Topic.Calculation, "DEFAULT_OVERRIDDEN", heading.Clause.ToString(),
            $"{own.Path} is {stated:#,0.#########} in place of the default {printed:#,0.#########}. Source: {source}.")
            .About(own.Path));
    }
}
