using System.Collections;
using Cdm.Intake.Documents;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Cdm.Intake.Headers;

/// <summary>
/// Spells a header's qualifier as the project does, so that <c>FLOW:PLANT 1</c> reaches the plant <c>plant-1</c>.
/// </summary>
internal sealed class Qualifiers(Project project)
{
    private readonly Lazy<List<string>> _names = new(() => [.. NamesIn(project)]);

    public string Spell(string written)
    {
        if (written.Length == 0 || _names.Value.Contains(written))
        {
            return written;
        }

        // A fuel's qualifier starts with its plant's.
        return _names.Value.Find(name => Loose(name) == Loose(written))
            ?? (_names.Value.Exists(name => written.StartsWith($"{name}-", StringComparison.Ordinal)) ? written : null)
            ?? ChineseNames.QualifierOf(Heading.Fold(written))
            ?? written.ToLowerInvariant().Replace(' ', '_');
    }

    /// <summary>Whether the project names a plant, meter or waste type so.</summary>
    public bool Has(string written) => _names.Value.Contains(Spell(written));

    private static string Loose(string name) => name.Replace(' ', '_').Replace('-', '_').ToUpperInvariant();

    private static IEnumerable<string> NamesIn(Project project)
    {
        var plan = project.MonitoringPlan ?? new MonitoringPlan();
        var channels = plan.Meters.Select(meter => meter.Parameter).Concat(plan.Sampled).Concat(plan.Capacities.Keys);
        var facts = Fields.FactsOf(project)?.Accessor.GetValue(project);
        return NamesIn(facts).Concat(channels.Select(channel => channel[(channel.IndexOf(':') + 1)..]));
    }

    private static IEnumerable<string> NamesIn(object? value) => value switch
    {
        string text => text.Length > 0 ? [text] : [],
        IDictionary map => NamesIn(map.Keys).Concat(NamesIn(map.Values)),
        IEnumerable items => items.Cast<object>().SelectMany(NamesIn),
        IMessage message and not Quantity => message.Descriptor.Fields.InDeclarationOrder().SelectMany(field =>
            field.FieldType == FieldType.Enum
                ? Fields.Choices(field.EnumType).Select(Fields.ShortName)
                : NamesIn(field.Accessor.GetValue(message))),
        _ => [],
    };
}
