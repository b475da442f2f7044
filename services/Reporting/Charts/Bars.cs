using System.Xml.Linq;

namespace Cdm.Reporting.Charts;

/// <summary>One bar, with its name and its figure above it.</summary>
internal sealed record Bar(string Label, string Figure, double From, double To, string Colour, bool IsTotal = false);

/// <summary>The charts that are bars lying one under another.</summary>
internal static class Bars
{
    private const int RowHeight = 42, MostInputs = 8;

    // Less than this is binary rounding, and would print as 0.0.
    private const double Visible = 0.05;

    /// <summary>From the baseline down to the issuable tonnes, with every tonne between them accounted for.</summary>
    public static XElement? Waterfall(Report report)
    {
        var totals = report.Totals;
        if ((totals.Baseline, totals.Project, totals.Leakage, totals.Reduction)
            is not ({ } baseline, { } project, { } leakage, { } reduction))
        {
            return null;
        }

        var level = baseline;
        List<Bar> bars = [new(report.Name(Side.Baseline), Figures.Tonnes(baseline), 0, baseline, Svg.Slate, IsTotal: true)];
        StepTo(level - project, report.Name(Side.Project), Svg.Rust);
        StepTo(level - leakage, report.Name(Side.Leakage), Svg.Rust);
        StepTo(reduction, report.Words("The methodology's own limits"), Svg.Amber);
        bars.Add(new(report.Words("Emission reduction"), Figures.Tonnes(reduction), 0, reduction, Svg.Teal, IsTotal: true));
        StepTo(report.Issuable, !report.IsEligible ? report.VerdictTitle
            : Math.Abs(reduction - report.Issuable) < report.Assessment.Years.Count ? report.Words("Rounding down")
            : report.Words("Size limit, deficits and rounding"), Svg.Amber);
        bars.Add(new(report.IssuableTitle, Figures.Whole(report.Issuable), 0, report.Issuable, Svg.Green, IsTotal: true));
        return Draw(report.Words("From the baseline to the credits"), bars);

        void StepTo(double next, string label, string colour)
        {
            if (Math.Abs(next - level) >= Visible)
            {
                bars.Add(new(label, Figures.Change(next - level), level, next, colour));
            }

            level = next;
        }
    }

    public static XElement? Sensitivities(Report report) => Draw(report.Words("The inputs that matter most"),
    [
        .. from input in report.Assessment.Sensitivities.Where(input => input.Tco2EPerPercent != 0).Take(MostInputs)
           let change = input.Tco2EPerPercent
           let figure = Math.Abs(change) < Visible ? "≈ 0" : Figures.Change(change)
           select new Bar($"{input.Input} · {report.Words(input.Title)}", figure, 0, change, change > 0 ? Svg.Teal : Svg.Rust),
    ]);

    /// <summary>The intervals of the Monte Carlo run, with a line at its mean.</summary>
    public static XElement? Uncertainty(Report report)
    {
        if (report.Assessment.Simulation is not { Intervals.Count: > 0 } run)
        {
            return null;
        }

        var low = run.Intervals.Min(range => range.LowTco2E);
        var high = run.Intervals.Max(range => range.HighTco2E);
        var margin = Math.Max((high - low) / 6, 1);
        var scale = new Scale(Math.Min(low, run.MeanTco2E) - margin, Math.Max(high, run.MeanTco2E) + margin);
        var height = run.Intervals.Count * RowHeight;
        var mean = scale[run.MeanTco2E];
        return Svg.Picture(report.Words("Uncertainty"), height + 20,
        [
            .. run.Intervals.SelectMany((range, i) => Row(i, scale, new Bar(
                report.Say($"{Figures.Percent(range.Confidence)} of the trials"),
                $"{Figures.Whole(range.LowTco2E)} – {Figures.Whole(range.HighTco2E)}",
                range.LowTco2E, range.HighTco2E, Svg.Teal))),
            .. run.Intervals.Select((_, i) => Svg.Bar(mean - 0.002, mean + 0.002, (i * RowHeight) + 18, 18, Svg.Ink)),
            Svg.Text(mean, height + 10, report.Say($"Mean: {Figures.Tonnes(run.MeanTco2E)}"), "middle").Small(),
        ]);
    }

    private static XElement? Draw(string title, List<Bar> bars)
    {
        var scale = Scale.FromZero(bars.SelectMany(bar => new[] { bar.From, bar.To }));
        return bars.Count == 0 ? null
            : Svg.Picture(title, bars.Count * RowHeight, bars.SelectMany((bar, i) => Row(i, scale, bar)));
    }

    private static XElement[] Row(int i, Scale scale, Bar bar)
    {
        var top = i * RowHeight;
        var label = Svg.Text(0, 14, bar.Label);
        var figure = Svg.Text(1, top + 14, bar.Figure, "end");
        return
        [
            Svg.Pane(0.78, top, 19, bar.IsTotal ? label.Bold() : label),
            bar.IsTotal ? figure.Bold() : figure,
            Svg.Bar(0, 1, top + 20, 14, "#eef2f1"),
            Svg.Bar(scale[bar.From], scale[bar.To], top + 20, 14, bar.Colour).Hint($"{bar.Label}: {bar.Figure}"),
        ];
    }
}
