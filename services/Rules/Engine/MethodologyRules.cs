using System.Collections.Concurrent;

namespace Cdm.Rules.Engine;

/// <summary>The rules of one methodology, found and compiled once for each process, when they are first needed.</summary>
internal sealed class MethodologyRules
{
    private static readonly ConcurrentDictionary<Project.MethodologyOneofCase, Lazy<MethodologyRules>> Known = new();

    private readonly Project.MethodologyOneofCase _methodology;
    private readonly Lazy<Network> _network;

    private MethodologyRules(Project.MethodologyOneofCase methodology)
    {
        _methodology = methodology;
        Conditions = Library.Of(methodology, FactsOf(new Project(), new CalculationResult()).Select(fact => fact.GetType()));
        _network = new(() => new Network(Conditions));
    }

    public IReadOnlyList<Condition> Conditions { get; }

    public Network Network => _network.Value;

    public static MethodologyRules Of(Project.MethodologyOneofCase methodology) =>
        Known.GetOrAdd(methodology, static key => new(() => new MethodologyRules(key))).Value;

    /// <summary>The facts that a run starts from.</summary>
    public object[] FactsOf(Project project, CalculationResult calculation)
    {
        var facts = Fact.Of(project);
        var indicators = new Indicators(calculation);
        return facts.Under(_methodology) is { } own ? [facts, indicators, own] : [facts, indicators];
    }
}
