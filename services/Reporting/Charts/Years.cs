using System.Xml.Linq;

namespace Cdm.Reporting.Charts;

/// <summary>
/// The crediting years side by side: the baseline, what the project and its leakage emit, and what is issuable.
/// </summary>
internal static class Years
{
    private const double Top = 44, Floor = 200;
    private const int MostLabels = 10;

    public static XElement? Draw(Report report)
    {
        var years = report.Assessment.Years;
        (string Name, string Colour, Func<CreditingYear, double?> Tonnes)[] kinds =
        [
            (report.Words("Baseline"), Svg.Slate, year => Tonnages.Of(year).Baseline),
            (report.Words("Project and leakage"), Svg.Rust,
                year => Tonnages.Of(year).Project + Tonnages.Of(year).Leakage),
            (report.Words("Issuable"), Svg.Green, year => year.IssuableTco2E),
        ];
        var scale = Scale.FromZero(years.SelectMany(year => kinds.Select(kind => kind.Tonnes(year))).OfType<double>());
        if (scale.High == scale.Low)
        {
            return null;
        }

        List<XElement> marks = [Svg.Line(0, Top, 1, Top), Svg.Text(0, Top - 5, $"{Figures.Whole(scale.High)} tCO₂e").Small()];
        foreach (var (k, kind) in kinds.Index())
        {
            double[] places = [0, 0.27, 0.75];
            marks.Add(Svg.Text(places[k], 14, $"■ {kind.Name}").Small(kind.Colour).Bold());
            foreach (var (i, year) in years.Index())
            {
                if (kind.Tonnes(year) is { } tonnes)
                {
                    var left = (i + 0.14 + (k * 0.24)) / years.Count;
                    var top = Y(Math.Max(tonnes, 0));
                    var height = Math.Abs(Y(tonnes) - Y(0));
                    marks.Add(Svg.Bar(left, left + (0.22 / years.Count), top, height, kind.Colour)
                        .Hint($"{Figures.Days(year.Period)}, {kind.Name}: {Figures.Tonnes(tonnes)}"));
                }
            }
        }

        marks.Add(Svg.Line(0, Y(0), 1, Y(0), Svg.Muted));
        marks.AddRange(years.Index().Where(year => year.Index % (((years.Count - 1) / MostLabels) + 1) == 0).Select(year =>
            Svg.Text((year.Index + 0.5) / years.Count, Floor + 15, $"{year.Item.Period.Start.Year}", "middle").Small()));
        return Svg.Picture(report.Words("The crediting years"), Floor + 22, marks);

        double Y(double tonnes) => Floor - (scale[tonnes] * (Floor - Top));
    }
}
