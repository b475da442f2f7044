using Cdm.Intake.Headers;

namespace Cdm.Intake.Corrections;

/// <summary>Keeps a meter named "total" from being added to its own parts, in whichever files they lie.</summary>
internal static class TotalMeters
{
    // A total and the sum of its parts are each rounded.
    private const double Agreement = 0.01;

    // Without a name that says so, a total must match far more closely, or chance would make one.
    private const double CloseAgreement = 0.001;

    public static void Settle(Dossier dossier, Methodology methodology, List<InputProblem> problems)
    {
        var metered = dossier.Readings.Where(series => series.Qualifier.Length > 0).Select(series => series.Parameter)
            .ToHashSet();
        foreach (var parameter in methodology.Parameters.Where(known => metered.Contains(known.Name) && IsAdded(known)))
        {
            var meters = dossier.Readings.Where(series => series.Parameter == parameter.Name && series.Qualifier.Length > 0)
                .ToList();
            var totals = meters.Where(series => IsTotal(series) || Words.MainMeter.Has(series.Qualifier))
                .GroupBy(series => series.Qualifier).OrderByDescending(total => IsTotal(total.First())).ToList();
            foreach (var total in totals)
            {
                var parts = meters.FindAll(
                    series => series.Qualifier != total.Key && !IsTotal(series) && dossier.Readings.Contains(series));
                if (parts.Count > 0)
                {
                    Settle([.. total], parts, parameter, dossier, problems);
                }
            }

            WarnOfOverlap(meters.FindAll(dossier.Readings.Contains), parameter, dossier);
        }
    }

    private static void WarnOfOverlap(List<Series> kept, MonitoredParameter parameter, Dossier dossier)
    {
        // Of two meters that read the same, neither is a sum. An idle meter does not count.
        var meters = kept.GroupBy(series => series.Qualifier).ToList();
        var sums = meters.ConvertAll(meter => meters.Count > 2 ? SumOf([.. meter], parameter) : 0);
        var mayHaveSum = sums.Count(sum => sum > 0) > 2;
        var all = sums.Sum();
        foreach (var (meter, sum) in meters.Zip(sums).Where(_ => meters.Count > 1))
        {
            var others = all - sum;
            if (Words.MainMeter.Has(meter.Key) || (mayHaveSum && Math.Abs(sum - others) <= CloseAgreement * sum))
            {
                var name = SeriesCheck.NameOf(parameter.Name, meter.Key);
                dossier.ReadingNotes.Add(Findings
                    .Warning(Topic.Data, "METERS_MAY_OVERLAP", Remarks.Clause,
                        $"{name} is added to the other meters, though by its name or its size it may take them in.")
                    .About(name)
                    .Remedied($"If it does, skip either it or them under reading_options.columns."));
            }
        }
    }

    private static bool IsAdded(MonitoredParameter parameter) =>
        parameter.Aggregation == Aggregation.Amount || parameter.Unit == "head";

    // Total, grand total, engines_total, 合计. In Chinese, only the whole word: 总装车间 is a workshop.
    private static bool IsTotal(Series series) => Words.Of(series.Qualifier).Any(Words.Total.Has);

    private static void Settle(
        List<Series> total, List<Series> parts, MonitoredParameter parameter, Dossier dossier, List<InputProblem> problems)
    {
        var name = SeriesCheck.NameOf(parameter.Name, total[0].Qualifier);
        var whole = SumOf(total, parameter);
        var sum = SumOf(parts, parameter);
        var isSum = Math.Abs(whole - sum) <= Agreement * whole;
        var hasSeveralParts = parts.DistinctBy(series => series.Qualifier).Count() > 1;
        if (isSum && (IsTotal(total[0]) || hasSeveralParts))
        {
            total.ForEach(series => dossier.Readings.Remove(series));
            dossier.ReadingNotes.Add(Findings.Info(Topic.Data, "TOTAL_SKIPPED", Remarks.Clause,
                $"{name} is the sum of the other meters, so they are read, and it is not.").About(name));
        }
        else if (IsTotal(total[0]))
        {
            problems.Add(SeriesCheck.At(total[0], 0, null, InputProblems.Sentences(
                $"{name} seems to be a total, but it comes to {whole:#,0.###} {parameter.Unit}, and the other meters to {sum:#,0.###}.",
                $"Skip either it or them under reading_options.columns. If it is a meter of its own, give it another name there.")));
        }
    }

    private static double SumOf(List<Series> meters, MonitoredParameter parameter)
    {
        var sum = 0.0;
        foreach (var series in meters)
        {
            var scale = ReadingScale.Of(parameter.Unit, parameter.Aggregation, series.Unit);
            var step = TimeSpan.FromSeconds(series.Runs.MaxBy(run => run.Values.Count)?.StepSeconds ?? 0);
            foreach (var run in series.Runs)
            {
                var clock = RunClock.Of(run) ?? default;
                sum += run.Values.Select((value, i) => scale?.Apply(value, TimeOf(clock[i], step)) ?? 0).Sum();
            }
        }

        return sum;

        static Interval TimeOf(Interval time, TimeSpan step) =>
            time.IsEmpty ? time with { End = time.Start + (step > TimeSpan.Zero ? step : TimeSpan.FromMinutes(1)) } : time;
    }
}
