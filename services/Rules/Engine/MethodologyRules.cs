using System.Collections.Concurrent;
using System.Reflection;

namespace Cdm.Rules.Engine;

/// <summary>The rules of one methodology, found and compiled once for each process, when they are first needed.</summary>
internal sealed class MethodologyRules
{
    private static readonly ConcurrentDictionary<Project.MethodologyOneofCase, Lazy<MethodologyRules>> Known = new();

    private readonly PropertyInfo? _message;
    private readonly Type[] _ownFacts;
    private readonly string _field;
    private readonly Lazy<Network> _network;

    private MethodologyRules(Project.MethodologyOneofCase methodology)
    {
        _message = typeof(Project).GetProperty(methodology.ToString());
        _ownFacts = _message is null ? [] : [typeof(Fact<>).MakeGenericType(_message.PropertyType)];
        _field = MethodologyId.Of(methodology).Replace('-', '_');
        Conditions = Library.Of(methodology, [typeof(Fact<Project>), typeof(Indicators), .. _ownFacts]);
        _network = new(() => new Network(Conditions));
    }

    public IReadOnlyList<Condition> Conditions { get; }

    public Network Network => _network.Value;

    public static MethodologyRules Of(Project.MethodologyOneofCase methodology) =>
        Known.GetOrAdd(methodology, static key => new(() => new MethodologyRules(key))).Value;

    /// <summary>The facts that a run starts from.</summary>
    public object[] FactsOf(Project project, CalculationResult calculation) =>
    [
        Fact.Of(project),
        new Indicators(calculation),
        .. _ownFacts.Select(type => Activator.CreateInstance(type, _message?.GetValue(project), _field, project)!),
    ];
}
