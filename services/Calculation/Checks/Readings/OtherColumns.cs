namespace Cdm.Calculation.Checks;

/// <summary>
/// What the rest of the file says of one column's odd value. A typing slip moves one column. A busy month, a shutdown or a
/// storm moves several.
/// </summary>
internal sealed class OtherColumns(Account account, Log log)
{
    // Meters have a base load, so another column need move only by the square root of the factor, and never by more than this.
    private const double LargestMoveNeeded = 3;

    private readonly Dictionary<Log, double?> _medians = [];

    private List<Log> Others => field ??= [.. account.Sheet.Data.Logbook.Logs.Where(other => other != log && other.HasRatios)];

    /// <summary>Whether some other meter follows the plant's pace, and so could show a change in it.</summary>
    public bool HaveAMeterFor(Interval time) => Others.Exists(other =>
        other.IsAmount && !other.Channel.Parameter.IsIntermittent && other.MeanIn(time) is not null);

    /// <summary>Whether another column is far from its own median then, too.</summary>
    /// <param name="ratio">The odd value over its column's median.</param>
    public bool MoveToo(Interval time, double ratio)
    {
        var needed = Math.Min(Math.Sqrt(Math.Max(ratio, 1 / ratio)), LargestMoveNeeded);
        return Others.Exists(other =>
            !other.Channel.Parameter.IsIntermittent
            && other.MeanIn(time) / MedianOf(other) is { } theirs
            && (theirs >= needed || theirs <= 1 / needed));
    }

    /// <summary>Whether a like stream makes up for it, as a flare takes the gas while an engine is overhauled.</summary>
    /// <param name="change">The odd amount a day, less its column's median.</param>
    public bool MakeUpFor(Interval time, double change)
    {
        var own = log.Channel.Parameter;
        return log.IsAmount && Others.Exists(other =>
            other.IsAmount
            && other.Channel.Parameter.Unit == own.Unit
            && other.Channel.Parameter.Ranges == own.Ranges
            && (other.MeanIn(time) - (MedianOf(other) ?? 0)) / change < -0.5);
    }

    private double? MedianOf(Log other)
    {
        if (!_medians.TryGetValue(other, out var median))
        {
            median = other.MedianIn(account.Period);
            _medians[other] = median;
        }

        return median;
    }
}
