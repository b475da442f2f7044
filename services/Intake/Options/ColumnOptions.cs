using Cdm.Intake.Headers;

namespace Cdm.Intake.Options;

/// <summary>
/// The options that are given column by column. One that names no column is refused, since a slip would pass unseen.
/// </summary>
/// <param name="hasOneFile">A letter alone can then name a column.</param>
internal sealed class ColumnOptions(ReadingOptions options, bool hasOneFile)
{
    private const string RunningTotals = "running_totals", NotRunningTotals = "not_running_totals";
    private const string Scales = "scales", Flags = "flags";

    private readonly HashSet<(string Option, string Key)> _used = [];

    public RunningTotal? RunningTotalOf(Heading column, TablePlace place) =>
        Find(RunningTotals, options.RunningTotals.Keys, column, place) is { } key ? options.RunningTotals[key] : null;

    public bool IsNoRunningTotal(Heading column, TablePlace place) =>
        Find(NotRunningTotals, options.NotRunningTotals, column, place) is not null;

    public double? ScaleOf(Heading column, TablePlace place) =>
        Find(Scales, options.Scales.Keys, column, place) is { } key ? options.Scales[key] : null;

    public QualityFlag? FlagOf(Heading column, TablePlace place) =>
        Find(Flags, options.Flags.Keys, column, place) is { } key ? options.Flags[key] : null;

    /// <summary>Notes that a column exists, though it has no readings for the options to apply to.</summary>
    public void Recognise(Heading column, TablePlace place)
    {
        RunningTotalOf(column, place);
        ScaleOf(column, place);
    }

    /// <summary>Whether a flag's <c>applies_to</c> names a column.</summary>
    public bool AppliesTo(QualityFlag flag, Heading column, TablePlace place) =>
        Find(Flags, flag.AppliesTo, column, place, isWithinTable: true) is not null;

    /// <summary>What is wrong with the options' values.</summary>
    public IEnumerable<InputProblem> Faults()
    {
        foreach (var key in options.Scales.Keys.Where(key => options.Scales[key] is not (> 1e-12 and < 1e12)))
        {
            yield return At(Scales, key).Saying($"Expected a number above zero.");
        }

        foreach (var (key, total) in options.RunningTotals)
        {
            if (total is { HasRollsOverAt: true, RollsOverAt: not > 0 })
            {
                yield return At(RunningTotals, $"{key}.rolls_over_at").Saying($"Expected a number above zero.");
            }

            if (total.Replacements.Any(replacement => replacement.Date is null))
            {
                yield return At(RunningTotals, $"{key}.replacements").Saying($"Expected the date of each replacement.");
            }
        }
    }

    /// <summary>The keys that named no column, once all the files are read. A slip in not_running_totals does no harm.</summary>
    public IEnumerable<InputProblem> Unused()
    {
        IEnumerable<(string Option, string Key)> keys =
        [
            .. options.RunningTotals.Keys.Select(key => (RunningTotals, key)),
            .. options.Scales.Keys.Select(key => (Scales, key)),
            .. options.Flags.Keys.Concat(options.Flags.Values.SelectMany(flag => flag.AppliesTo)).Select(key => (Flags, key)),
        ];
        return keys.Except(_used).Select(unused => At(unused.Option, unused.Key).Saying(
            $"No table has such a column.",
            $"Name a column by its header, by its parameter, or by its file and letter, as in log.csv!B."));
    }

    private static InputProblem At(string option, string key) => new() { Field = $"reading_options.{option}.{key}" };

    // The key that names the column most narrowly.
    private string? Find(string option, ICollection<string> written, Heading column, TablePlace place, bool isWithinTable = false)
    {
        if (written.Count == 0)
        {
            return null;
        }

        var takesLetter = hasOneFile || isWithinTable || column.IsMappedByLetter;
        var keys = written.Select(key => ColumnKey.Of(key, place))
            .Where(key => key.IsHeaderOf(column) || key.IsParameterOf(column)
                || (key.IsLetter && key.Name == column.Letter && (key.IsForTable || takesLetter)))
            .OrderByDescending(key => key.IsForTable)
            .ThenBy(key => key.Name == ColumnKey.Fold(column.Parameter?.Name ?? ""))
            .ToList();
        _used.UnionWith(keys.Select(key => (option, key.Written)));
        return keys.FirstOrDefault()?.Written;
    }
}
