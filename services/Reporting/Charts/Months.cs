using System.Xml.Linq;
using Cdm.Reporting.Workings;

namespace Cdm.Reporting.Charts;

/// <summary>
/// A monitored parameter over time: a bar for each month or longer reading, a dot for each sample, a band for each gap.
/// </summary>
internal static class Months
{
    private const double Top = 18, Floor = 98, Height = 118, Heading = 24;
    private const int LongestSample = 7;

    /// <summary>Every parameter that has a chart, one under another.</summary>
    public static XElement? DrawAll(Report report)
    {
        List<XElement> marks = [];
        var top = 0.0;
        foreach (var channel in report.Inputs.Monitored)
        {
            foreach (var panel in Panels(report, channel))
            {
                marks.AddRange(Svg.Text(0, top + 18, TitleOf(report, channel)).Bold(), Svg.Pane(1, top + Heading, Height, panel));
                top += Heading + Height;
            }
        }

        return marks.Count == 0 ? null : Svg.Picture(report.Words("Data and parameters monitored"), top, marks);
    }

    /// <summary>A chart for each unit that the parameter is given in. One value alone has none.</summary>
    public static IEnumerable<XElement> Draw(Report report, Channel channel) =>
        Panels(report, channel).Select(marks => Svg.Picture(TitleOf(report, channel), Height, marks));

    private static string TitleOf(Report report, Channel channel) => $"{report.TitleOf(channel.First)} · {channel.Name}";

    private static IEnumerable<List<XElement>> Panels(Report report, Channel channel)
    {
        var graph = report.Graph;
        var points = channel.Nodes.Where(node => graph[node].Period is not null && graph.ValueOf(node) is not null)
            .Select(node => graph[node])
            .Select(node => new Point(Interval.Of(node.Period), node.Value, node.Unit, node.Origin.Kind)).ToList();
        var gaps = points.Where(point => point.Kind == OriginKind.Gap).Select(point => point.Time).Distinct().ToList();
        var period = report.Assessment.Period is { } assessed ? Interval.Of(assessed) : (Interval?)null;
        return
            from point in points
            where point.Kind != OriginKind.Gap
            group point by point.Unit into alike
            // A month may have its total and also the part of it that counts. The total is the larger.
            let shown = alike.OrderByDescending(point => point.Value).DistinctBy(point => point.Time)
                .OrderBy(point => point.Time.Start).ToList()
            where shown.Count + gaps.Count > 1
            select Panel(report, shown, gaps, period ?? new Interval(points.Min(p => p.Time.Start), points.Max(p => p.Time.End)));
    }

    private static List<XElement> Panel(Report report, List<Point> points, List<Interval> gaps, Interval period)
    {
        // A total over a year would flatten the months beside it.
        points = points.FindAll(point =>
            point.Time.Days <= 31 || !points.Exists(part => part != point && point.Time.Contains(part.Time)));
        var values = Scale.FromZero(points.Select(point => point.Value));
        var unit = Figures.Unit(points[0].Unit);
        List<XElement> marks =
        [
            Svg.Line(0, Top, 1, Top),
            Svg.Text(0, Top - 5, $"{Figures.Number(values.High)} {unit}").Small(),
            .. gaps.Select(gap => Svg.Bar(X(gap.Start), X(gap.End), Top, Floor - Top, Svg.PaleAmber).Dashed(Svg.Amber)
                .Hint($"{gap}: {report.Words("Gap")}")),
            .. points.OrderByDescending(point => point.Time.Days).Select(point =>
                Mark(point).Hint($"{point.Time}: {Figures.Number(point.Value)} {unit}")),
            Svg.Line(0, Y(0), 1, Y(0), Svg.Muted),
            .. Ticks(period).Select(tick =>
                Svg.Text((X(tick.Time.Start) + X(tick.Time.End)) / 2, Floor + 14, tick.Label, "middle").Small()),
        ];
        if (gaps.Count > 0)
        {
            marks.Add(Svg.Text(1, Top - 5, $"▨ {report.Words("Readings are missing")}", "end").Small(Svg.Amber));
        }

        return marks;

        double X(DateTime moment) => Math.Clamp((moment - period.Start) / period.Length, 0, 1);
        double Y(double value) => Floor - (values[value] * (Floor - Top));

        XElement Mark(Point point)
        {
            var from = X(point.Time.Start);
            var to = X(point.Time.End);
            var inset = Math.Min((to - from) * 0.14, 0.012);
            var colour = point.Kind == OriginKind.Reading ? Svg.Teal : Svg.Amber;
            return point.Time.Days <= LongestSample && period.Days > 31
                ? Svg.Dot(Math.Clamp((from + to) / 2, 0.012, 0.988), Y(point.Value), colour)
                : Svg.Bar(from + inset, to - inset, Y(Math.Max(point.Value, 0)), Math.Abs(Y(point.Value) - Y(0)), colour);
        }
    }

    private static IEnumerable<(Interval Time, string Label)> Ticks(Interval period)
    {
        var isShort = period.Days <= 400;
        var steps = period.Split(isShort ? Interval.Month : Interval.Year);
        var stride = ((steps.Count - 1) / (isShort ? 14 : 10)) + 1;
        return steps.Where((step, i) => i % stride == 0 && step.Days >= period.Days / 40)
            .Select(step => (step, isShort ? $"{step.Start.Month:00}" : $"{step.Start.Year}"));
    }

    private sealed record Point(Interval Time, double Value, string Unit, OriginKind Kind);
}
