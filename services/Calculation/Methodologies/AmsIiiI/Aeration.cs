using Cdm.Calculation.Methodologies.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>Paragraph 22: a well-managed system makes no methane only while the records show that it was aerobic.</summary>
internal sealed class Aeration(Year y, Plant plant, Fact<AerobicCheck> check)
{
    private const double LeastOxygen = 1;

    private static readonly Clause Paragraph = Ams.At("paragraph 22");

    private static readonly Parameter InRange =
        Watched("in_design_range", "in_range", "Share of the time within the design ranges", Fraction);

    private static readonly Parameter Oxygen = Watched("dissolved_oxygen", "DO", "Dissolved oxygen", "mg/L") with { Max = 60 };

    private static readonly Default Lapsed =
        new("MCF_lapse", "Methane correction factor while not aerobic", 0.3, Fraction, Paragraph);

    /// <summary>Whether a reading is too low, or below detection and so may be.</summary>
    public static bool IsLow(Reading oxygen) => oxygen.Value < LeastOxygen || oxygen.IsBelowDetection;

    /// <summary>What a system removes, times its methane correction factor at the time.</summary>
    public Term Digested(Stage stage)
    {
        var (mcf, watch) = (plant.Mcf(stage), (check.Value == AerobicCheck.DesignRange ? InRange : Oxygen)[plant.Name]);
        var isWatched = y.Readings.Each(watch, y.Crediting).Any();
        if (stage.System.Value?.Kind != WastewaterSystemKind.AerobicWellManaged || (y.IsEstimate && !isWatched))
        {
            return plant.Removed(stage, Side.Project) * mcf;
        }

        return !check.IsStated ? plant.Removed(stage, Side.Project) * y.Missing(check, "How the system is shown to stay aerobic")
            : !isWatched ? plant.Removed(stage, Side.Project) * If(y.Readings.Missing(watch).IsAbove(0), mcf, y[Lapsed])
            : check.Value == AerobicCheck.DesignRange ? ByDesignRange(stage, mcf)
            : ByOxygen(stage, mcf);
    }

    private static Parameter Watched(string name, string symbol, string title, Unit unit) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Continuous, Paragraph) with { QualifiedBy = "plant" };

    // Option (a).
    private Term ByDesignRange(Stage stage, Term mcf)
    {
        if (y.Readings.Each(InRange[plant.Name]).Count(reading => reading.Value < 1) is > 0 and var lapses)
        {
            y.Note(Findings.Warning(Topic.Calculation, "OUTSIDE_DESIGN_RANGE", Paragraph.ToString(),
                $"In {y.Time}, {lapses:N0} of the readings of {InRange[plant.Name].Name} show operation outside the design ranges. That time takes an MCF of {y[Lapsed].Value}.")
                .About(InRange[plant.Name].Name));
        }

        return Sum(y.Months, month =>
        {
            // By the flow, where that is read more often than monthly, and else by the time.
            var share = y.Readings.Each(plant.Flow, month).Skip(1).Any()
                ? y.Readings.Steps(month, plant.Flow, InRange)[0][InRange]
                : y.Readings.Mean(InRange[plant.Name], month);
            return Digested(stage, month, share * mcf + (1 - share) * y[Lapsed]);
        });
    }

    // Option (b). A few readings are each tested in the graph. A long log is sorted into two sets of times first.
    private Term ByOxygen(Stage stage, Term mcf)
    {
        var channel = Oxygen[plant.Name];
        var spans = new OxygenLog(y, channel).Spans();
        var lapsed = spans.Where(span => span.Sample is not { } sample || IsLow(sample)).ToList();
        Report(channel, "LOW_OXYGEN", lapsed.Where(span => span.Sample is not null), (days, when) =>
            $"Dissolved oxygen was below 1 mg/L. The {days:#,0.##} days since the readings before, in {when}, take an MCF of {y[Lapsed].Value}.");
        Report(channel, "OXYGEN_NOT_ON_RECORD", lapsed.Where(span => span.Sample is null), (days, when) =>
            $"No reading of dissolved oxygen vouches for {days:#,0.##} days in {when}. They take an MCF of {y[Lapsed].Value}.");
        if (!spans.Skip(ReadingTerms.Few).Any())
        {
            return Sum(spans, span => Digested(stage, span.Time, span.Sample is { } sample
                ? If(y.Readings.Mean(channel, sample.Time).IsBelow(Term.Constant(LeastOxygen, "mg/L")), y[Lapsed], mcf)
                : y[Lapsed]));
        }

        var lapses = new Times("the oxygen was low or not on record", lapsed.Select(span => span.Time));
        return plant.Removed(stage, Side.Project, only: lapses) * y[Lapsed]
            + plant.Removed(stage, Side.Project, only: lapses.Outside(y.Time, "there was enough oxygen")) * mcf;
    }

    private Term Digested(Stage stage, Interval time, Term mcf) => plant.Removed(stage, Side.Project, time)
        * y.Define("MCF_aerobic", "Methane correction factor of the aerobic system", Fraction, Paragraph, mcf, stage.Name, time);

    private void Report(
        Channel channel, string code, IEnumerable<OxygenSpan> spans, Func<double, Interval, FormattableString> message)
    {
        if (new Times("", spans.Select(span => span.Time)).Intervals is [var first, ..] times)
        {
            y.Note(Findings.Warning(Topic.Calculation, code, Paragraph.ToString(),
                message(times.Sum(time => time.Days), first with { End = times[^1].End }))
                .About(channel.Name));
        }
    }
}
