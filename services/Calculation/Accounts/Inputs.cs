using static System.FormattableString;

namespace Cdm.Calculation.Accounts;

/// <summary>The facts and defaults that one pass over the equations reads. Each is one node, however often it is used.</summary>
internal sealed class Inputs(Project project)
{
    private readonly Dictionary<Default, Term> _defaults = new(capacity: 32);
    private readonly Dictionary<(string Path, string? Unit), Term> _facts = [];
    private readonly HashSet<string> _overridable = [], _omissible = [];
    private readonly List<Replacement> _replacements = [];
    private HashSet<Default>? _taken;
    private HashSet<string>? _heeded;

    /// <summary>The project's own values that the equations took in place of defaults.</summary>
    public IReadOnlyList<Replacement> Replacements => _replacements;

    public Term Of(Default value) =>
        _defaults.TryGetValue(value, out var term) ? term : _defaults[value] = Overridden(value) ?? AsPrinted(value);

    /// <summary>Sets apart what the equations read from what the checks go on to read.</summary>
    public void Close()
    {
        _taken = [.. _defaults.Keys];
        _heeded = [.. _overridable];
    }

    /// <summary>Whether an equation took a default.</summary>
    public bool Took(Default value) => _taken?.Contains(value) ?? _defaults.ContainsKey(value);

    /// <summary>The input that was made of a fact, if any was.</summary>
    public Term? Find(string path) => _facts.FirstOrDefault(entry => entry.Key.Path == path).Value;

    public Term Of(Fact<Quantity> fact, Label label, Unit unit)
    {
        if (!_facts.TryGetValue((fact.Path, unit.Name), out var term))
        {
            var value = unit.ValueOf(fact.Value);
            if (fact.IsStated && value is null)
            {
                throw new BadInputException(fact.Path, $"Expected a number with a unit such as {unit}.");
            }

            var kind = value is null ? OriginKind.Missing : OriginKind.Fact;
            var from = new Provenance(kind, fact.Path, fact.Evidence?.Reference ?? "");
            _facts[(fact.Path, unit.Name)] = term = Term.Input(value, unit, label, from);
        }

        return term;
    }

    /// <summary>A fact that stands in for a default.</summary>
    /// <param name="printed">Null if the project's facts do not say which row of a table it replaces.</param>
    public Term InPlaceOf(Default value, double? printed, Fact<Quantity> fact) =>
        InPlaceOf(value, printed, fact, Of(fact, LabelOf(value), value.Unit), isPreferred: false);

    /// <summary>A fact's input, or a definition that rests on the fact, which stands in for a default.</summary>
    public Term InPlaceOf(Default value, double? printed, Fact fact, Term term, bool isPreferred)
    {
        if (fact.IsStated && term.Value is not null && !_replacements.Exists(known => known.Input == term))
        {
            var evidence = fact.Evidence;
            var name = term.Operation == Operation.Input ? fact.Path : $"{value.Symbol} ({fact.Path})";
            Record(new Replacement(name, term, value, printed)
            {
                Field = fact.Path,
                IsPreferred = isPreferred,
                Source = evidence?.Reference ?? "",
                IsAssumed = evidence?.Assumed == true,
                ApprovedDeviation = evidence?.ApprovedDeviation ?? "",
            });
        }

        return term;
    }

    /// <summary>What the project says of a source of emissions, if it does not calculate it.</summary>
    public (string Key, Omission Value)? OmissionOf(string symbol, string qualifier) =>
        Entry(project.Sources, symbol, qualifier, _omissible);

    /// <summary>Overrides and omissions that name nothing in these equations, and so would silently do nothing.</summary>
    public IEnumerable<InputProblem> Unheeded() =>
        Unheeded("overrides", project.Overrides.Keys, _heeded ?? _overridable, "default")
            .Concat(Unheeded("sources", project.Sources.Keys, _omissible, "source of emissions"));

    private static IEnumerable<InputProblem> Unheeded(
        string field, IEnumerable<string> keys, HashSet<string> known, string kind) =>
        keys.Where(key => !known.Contains(key)).Select(key => new InputProblem
        {
            Field = $"{field}.{key}",
            Message = $"This project's equations have no {kind} named '{key}'. {Spelling.Suggest(key, known)}",
        });

    private static (string Key, T Value)? Entry<T>(
        IDictionary<string, T> entries, string symbol, string qualifier, HashSet<string> asked)
    {
        if (entries.Count == 0)
        {
            return null;
        }

        var exact = SeriesCheck.NameOf(symbol, qualifier);
        asked.Add(symbol);
        asked.Add(exact);
        return entries.TryGetValue(exact, out var entry) ? (exact, entry)
            : entries.TryGetValue(symbol, out entry) ? (symbol, entry)
            : null;
    }

    private static Label LabelOf(Default value) => new(value.Symbol, value.Title, value.Clause, value.Row);

    private static Traits TraitsOf(Default value) => value.InPlaceOfMeasuring ? Traits.InPlaceOfMeasuring : Traits.None;

    private static Term AsPrinted(Default value)
    {
        var name = SeriesCheck.NameOf(value.Symbol, value.Row);
        var from = new Provenance(OriginKind.Default, name, value.Clause.ToString()) { Unconfirmed = value.Unconfirmed };
        return Term.Input(value.Value, value.Unit, LabelOf(value), from, TraitsOf(value));
    }

    private Term? Overridden(Default value)
    {
        if (Entry(project.Overrides, value.Symbol, value.Row, _overridable) is not var (key, own))
        {
            return null;
        }

        var stated = own.Value is { HasValue: true, Unit: "" } bare ? bare.Value : value.Unit.ValueOf(own.Value);
        if (stated is not >= 0 || stated > value.Max)
        {
            throw new BadInputException($"overrides.{key}", stated > value.Max
                ? Invariant($"Expected at most {value.Max}. Write a percentage with its sign, as in 97.6 %.")
                : Invariant($"Expected a value that is not negative, such as {value.Value} {value.Unit}").TrimEnd() + ".");
        }

        var name = SeriesCheck.NameOf(value.Symbol, value.Row);
        var from = new Provenance(OriginKind.Override, name, own.Source);
        var term = Term.Input(stated, value.Unit, LabelOf(value), from, TraitsOf(value));
        Record(new Replacement(name, term, value, value.Value)
        {
            Source = own.Source,
            ApprovedDeviation = own.ApprovedDeviation,
        });
        return term;
    }

    private void Record(Replacement replacement)
    {
        if (_taken is null)
        {
            _replacements.Add(replacement);
        }
    }
}
