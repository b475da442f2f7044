using System.Collections.Concurrent;

namespace Cdm.Rules.Engine;

/// <summary>The rules of one edition, found and compiled once for each process, when they are first needed.</summary>
internal sealed class MethodologyRules
{
    private static readonly ConcurrentDictionary<Edition, Lazy<MethodologyRules>> Known = new();
    private static readonly Lazy<MethodologyRules> SharedOnly = new(() => new MethodologyRules(null, []));

    private readonly Project.MethodologyOneofCase _methodology;
    private readonly Lazy<Network> _network;

    /// <param name="edition">Null for a project that names no methodology, which only the shared conditions judge.</param>
    /// <param name="candidates">The conditions among which the edition finds its own.</param>
    public MethodologyRules(Edition? edition, IReadOnlyList<Condition> candidates)
    {
        _methodology = edition?.Methodology ?? default;
        var given = FactsOf(new Project(), new CalculationResult()).Select(fact => fact.GetType());
        Conditions = Library.InOrder(edition?.ConditionsAmong(candidates) ?? [], given);
        _network = new(() => new Network(Conditions));
    }

    public IReadOnlyList<Condition> Conditions { get; }

    public Network Network => _network.Value;

    /// <summary>The rules of an edition, or of the methodology's first if the version is empty.</summary>
    /// <exception cref="BadInputException">The methodology has no such edition.</exception>
    public static MethodologyRules Of(Project.MethodologyOneofCase methodology, string version = "") =>
        Library.EditionOf(methodology, version) is { } edition
            ? Known.GetOrAdd(edition, static key => new(() => new MethodologyRules(key, Library.Conditions))).Value
            : SharedOnly.Value;

    /// <summary>The facts that a run starts from.</summary>
    public object[] FactsOf(Project project, CalculationResult calculation)
    {
        var facts = Fact.Of(project);
        var indicators = new Indicators(calculation);
        return facts.Under(_methodology) is { } own ? [facts, indicators, own] : [facts, indicators];
    }
}
