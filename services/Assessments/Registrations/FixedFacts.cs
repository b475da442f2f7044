using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Cdm.Assessments.Registrations;

/// <summary>A fixed field that a version states otherwise than its registration.</summary>
/// <param name="Restore">Puts the registered value back into a copy of the version's facts.</param>
internal sealed record Difference(ChangedFact Fact, Action<Project> Restore);

/// <summary>
/// The facts that a registration fixes: every field of a project, unless its proto marks it <c>may_vary</c>. So a new
/// methodology's facts are fixed without a line here.
/// </summary>
internal static class FixedFacts
{
    // Converting a unit may move the last digits.
    private const double Tolerance = 1e-9;

    public static IEnumerable<FixedFact> Of(Project project) =>
        StatedFields.Of(project, "", IsFixed).Select(fact => new FixedFact { Path = fact.Path, Value = fact.ToString() });

    /// <summary>Another unit for the same amount is no difference, and neither is another order of options.</summary>
    public static List<Difference> Differences(Project registered, Project stated) =>
        [.. InMessage(registered, stated, "", project => project)];

    private static bool IsFixed(FieldDescriptor field) => field.GetOptions()?.GetExtension(QuantityExtensions.MayVary) != true;

    /// <param name="find">Finds the stated message in a copy of its project.</param>
    private static IEnumerable<Difference> InMessage(
        IMessage registered, IMessage stated, string path, Func<Project, IMessage> find) =>
        from field in stated.Descriptor.Fields.InDeclarationOrder()
        where IsFixed(field)
        from difference in InField(registered, stated, field, StatedFields.PathOf(path, field), find)
        select difference;

    private static IEnumerable<Difference> InField(
        IMessage registered, IMessage stated, FieldDescriptor field, string path, Func<Project, IMessage> find)
    {
        var was = StatedFields.ValueOf(registered, field);
        var now = StatedFields.ValueOf(stated, field);
        return (was, now) switch
        {
            (IDictionary one, IDictionary other) => InMap(one, other, path, project => (IDictionary)Own(project)),
            (IList one, IList other) => InList(one, other, path, project => (IList)Own(project)),
            _ => InValue(was, now, path, Own, Restore),
        };

        object Own(Project project) => field.Accessor.GetValue(find(project));

        void Restore(Project project)
        {
            var message = find(project);
            if (was is not null)
            {
                field.Accessor.SetValue(message, was);
            }
            else if (StatedFields.ValueOf(message, field) is not null)
            {
                // Clearing one field of a oneof clears whichever is set, which may be one that was just put back.
                field.Accessor.Clear(message);
            }
        }
    }

    private static IEnumerable<Difference> InValue(
        object? was, object? now, string path, Func<Project, object?> find, Action<Project> restore)
    {
        if (was is IMessage one && now is IMessage other && StatedFields.HasFields(one))
        {
            return InMessage(one, other, path, project => (IMessage)find(project)!);
        }

        // A message that holds only what may vary is as good as absent.
        var isSame = AreSame(was, now) || (TextOf(was).Length == 0 && TextOf(now).Length == 0);
        return isSame ? [] : [Differing(path, TextOf(was), TextOf(now), restore)];
    }

    private static IEnumerable<Difference> InMap(
        IDictionary registered, IDictionary stated, string path, Func<Project, IDictionary> find)
    {
        return registered.Keys.Cast<object>().Union(stated.Keys.Cast<object>()).SelectMany(key =>
            registered.Contains(key) && stated.Contains(key)
                ? InValue(registered[key], stated[key], $"{path}.{key}", project => find(project)[key], Restoring(key))
                : [Differing($"{path}.{key}", EntryOf(registered, key), EntryOf(stated, key), Restoring(key))]);

        Action<Project> Restoring(object key) => project =>
        {
            find(project).Remove(key);
            if (registered.Contains(key))
            {
                find(project).Add(key, registered[key]);
            }
        };
    }

    private static IEnumerable<Difference> InList(IList registered, IList stated, string path, Func<Project, IList> find)
    {
        var was = registered.Cast<object>().ToList();
        var now = stated.Cast<object>().ToList();
        if (was.Count == now.Count && now.TrueForAll(item => item is IMessage))
        {
            // The order of these may mean something, as that of a plant's systems does.
            return now.SelectMany((item, i) =>
                InValue(was[i], item, $"{path}[{i}]", project => find(project)[i], project => find(project)[i] = was[i]));
        }

        return was.ToHashSet().SetEquals(now) && was.Count == now.Count
            ? []
            : [Differing(path, TextOf(registered), TextOf(stated), Restore)];

        void Restore(Project project)
        {
            find(project).Clear();
            was.ForEach(item => find(project).Add(item));
        }
    }

    private static bool AreSame(object? was, object? now) =>
        Equals(was, now)
        || (was is Quantity { HasValue: true } amount && UnitNames.Parse(amount.Unit)?.ValueOf(now as Quantity) is { } value
            && Math.Abs(value - amount.Value) <= Tolerance * Math.Abs(amount.Value));

    private static Difference Differing(string path, string registered, string stated, Action<Project> restore) =>
        new(new ChangedFact { Path = path, Registered = registered, Stated = stated }, restore);

    private static string EntryOf(IDictionary map, object key) =>
        !map.Contains(key) ? "" : TextOf(map[key]) is [_, ..] text ? text : "given";

    /// <summary>Much as a project file would give it, on one line.</summary>
    private static string TextOf(object? value) => value switch
    {
        IList list => string.Join(
            ", ", list.Cast<object>().Select(item => item is IMessage ? $"{{{TextOf(item)}}}" : TextOf(item))),
        _ => string.Join(
            ", ", StatedFields.Of(value, "", IsFixed).Select(fact => fact.Path.Length == 0 ? $"{fact}" : $"{fact.Path}: {fact}")),
    };
}
