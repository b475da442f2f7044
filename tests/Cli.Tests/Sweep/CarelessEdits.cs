using System.Collections;
using Google.Protobuf;

namespace Cdm.Cli.Tests.Sweep;

/// <summary>One slip, as a change to a copy of a dossier.</summary>
internal sealed record Edit(string Name, Action<Dossier> Make);

/// <summary>Every single slip of the kinds that claimants make.</summary>
internal static class CarelessEdits
{
    private static readonly (string Name, double Factor)[] Scales = [("x10", 10), ("x0.1", 0.1), ("zero", 0)];

    /// <param name="sound">The dossier's own result, whose trace shows the defaults and the sources that it uses.</param>
    public static IEnumerable<Edit> Of(Dossier dossier, Assessment sound, Random random) =>
        [.. OfColumns(dossier, random), .. OfQuantities(dossier.Project), .. OfDefaults(sound), .. OfSources(sound)];

    private static IEnumerable<Edit> OfColumns(Dossier dossier, Random random)
    {
        foreach (var (index, series) in dossier.Readings.Index())
        {
            var name = SeriesCheck.NameOf(series.Parameter, series.Qualifier);
            var spiked = random.Next(series.Runs.Sum(run => run.Values.Count));
            foreach (var (scale, factor) in Scales)
            {
                yield return new($"{name} {scale}", copy => Change(copy.Readings[index], (value, _, _) => value * factor));
            }

            yield return new($"{name} accumulated", copy => Change(copy.Readings[index], (value, _, before) => before + value));
            yield return new(
                $"{name} spiked", copy => Change(copy.Readings[index], (value, row, _) => row == spiked ? value * 10 : value));
            yield return new($"{name} first only", copy => KeepFirst(copy.Readings[index]));
        }
    }

    private static IEnumerable<Edit> OfQuantities(Project project) =>
        from path in Quantities(project, "").Select(one => one.Path)
        from scale in Scales
        select new Edit(
            $"{path} {scale.Name}", copy => Quantities(copy.Project, "").Single(one => one.Path == path).Value.Value *= scale.Factor);

    private static IEnumerable<Edit> OfDefaults(Assessment sound) =>
        from node in sound.Trace.Nodes.Where(node => node.Origin?.Kind == OriginKind.Default).DistinctBy(node => node.Origin.Name)
        from scale in Scales.Append((Name: "x1.2", Factor: 1.2))
        let own = new Override { Value = new Quantity { Value = node.Value * scale.Factor } }
        select new Edit($"default {node.Origin.Name} {scale.Name}", copy => copy.Project.Overrides[node.Origin.Name] = own);

    private static IEnumerable<Edit> OfSources(Assessment sound) =>
        from symbol in sound.Years.SelectMany(year => year.Terms).Select(source => source.Symbol).Distinct()
        select new Edit($"{symbol} absent", copy => copy.Project.Sources[symbol] = new Omission { Absent = "There is none." });

    /// <param name="change">From a value, its row and the sum of the values before it.</param>
    private static void Change(Series series, Func<double, int, double, double> change)
    {
        var row = 0;
        var before = 0.0;
        foreach (var values in series.Runs.Select(run => run.Values))
        {
            for (var i = 0; i < values.Count; i++)
            {
                var value = values[i];
                values[i] = change(value, row++, before);
                before += value;
            }
        }
    }

    private static void KeepFirst(Series series)
    {
        var first = series.Runs[0];
        var value = first.Values[0];
        first.Values.Clear();
        first.Values.Add(value);
        series.Runs.Clear();
        series.Runs.Add(first);
    }

    private static IEnumerable<(string Path, Quantity Value)> Quantities(object? value, string path) => value switch
    {
        Quantity quantity => quantity.HasValue ? [(path.TrimStart('.'), quantity)] : [],
        IMessage message => message.Descriptor.Fields.InDeclarationOrder()
            .SelectMany(field => Quantities(field.Accessor.GetValue(message), $"{path}.{field.Name}")),
        IDictionary map => map.Keys.Cast<object>().SelectMany(key => Quantities(map[key], $"{path}.{key}")),
        IList list => list.Cast<object>().SelectMany((item, i) => Quantities(item, $"{path}[{i}]")),
        _ => [],
    };
}
