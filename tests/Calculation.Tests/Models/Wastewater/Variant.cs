using Cdm.Intake;

namespace Cdm.Calculation.Tests.Models.Wastewater;

/// <summary>An example with some facts set and some readings replaced, as <c>--set</c> and <c>--readings</c> would.</summary>
/// <param name="Example">A bare name is release 1.0.0's example. Else "examples/NAME", or a folder of tests/Cases.</param>
internal sealed record Variant(string Example, IReadOnlyList<Series> Readings, IReadOnlyList<string> Settings)
{
    public Dossier Dossier =>
        new() { Project = MessageReader.Read<Project>(FileOf(Example), Settings), Readings = { Readings } };

    public CalculationResult Result => Calculator.Calculate(Dossier);

    /// <summary>The field of the one problem for which it is refused.</summary>
    public string Refusal => Assert.Single(Assert.Throws<BadInputException>(() => Result).Problems).Field;

    /// <summary>What keeps it from a verdict.</summary>
    public string[] Lacks =>
        [.. Result.Findings.Where(finding => finding.Outcome == Outcome.EvidenceMissing).Select(finding => finding.Subject)
            .Order()];

    /// <summary>The emissions of one source, over all the years.</summary>
    public double this[string source] => Result.Years.Sum(year =>
        Assert.Single(year.Terms, term => term.Symbol == source) is { HasTco2E: true } term ? term.Tco2E : double.NaN);

    /// <summary>The example as it stands.</summary>
    public static Variant Of(string example) =>
        new(example, DossierReader.Read(FileOf(example), Calculator.MethodologyOf).Readings, []);

    /// <summary>The numbers of the equations of one text that any of some traces cite.</summary>
    public static IEnumerable<int> EquationsIn(string text, params Variant[] variants) => variants
        .SelectMany(variant => variant.Result.Trace.Nodes).Where(node => node.Operation == Operation.Definition)
        .Select(node => int.TryParse(node.Clause.Split($"{text}, equation ")[^1], out var number) ? number : -1)
        .Where(number => number > 0).Distinct().Order();

    public Variant Set(params string[] settings) => this with { Settings = [.. Settings, .. settings] };

    /// <summary>These readings, in place of any that have the same names.</summary>
    public Variant With(params Series[] readings) =>
        this with { Readings = [.. Without([.. readings.Select(NameOf)]).Readings, .. readings] };

    /// <summary>One value for each header, which holds for the whole of the example's year.</summary>
    public Variant With(params (string Header, double Value)[] readings)
    {
        var year = FormattableString.Invariant($"{Dossier.Project.CreditingPeriod.Start.Year}");
        return With([.. readings.Select(reading => Dossiers.Column(reading.Header, year, reading.Value))]);
    }

    public Variant Without(params string[] names) =>
        this with { Readings = [.. Readings.Where(series => !names.Contains(NameOf(series)))] };

    /// <summary>Twelve months of one value, but for those that are listed.</summary>
    public static Series Monthly(string header, string first, double value, params (int Month, double Value)[] others)
    {
        var listed = others.ToDictionary();
        return Dossiers.Column(
            header, first, [.. Enumerable.Range(1, 12).Select(month => listed.TryGetValue(month, out var own) ? own : value)]);
    }

    /// <summary>Every reading of some columns, times a factor.</summary>
    public Variant Scaled(double factor, params string[] names) => Changed((value, _) => value * factor, names);

    /// <param name="change">From a reading and its place in its run.</param>
    public Variant Changed(Func<double, int, double> change, params string[] names)
    {
        var scaled = Readings.Where(series => names.Contains(NameOf(series))).Select(series => series.Clone()).ToArray();
        foreach (var run in scaled.SelectMany(series => series.Runs))
        {
            for (var i = 0; i < run.Values.Count; i++)
            {
                run.Values[i] = change(run.Values[i], i);
            }
        }

        return With(scaled);
    }

    /// <summary>The weightiest thing that follows from the findings of one code, or null if there are none.</summary>
    public Consequence? Follows(string code)
    {
        var findings = Result.Findings.Where(finding => finding.Code == code).ToList();
        if (findings.Exists(finding => finding.Outcome == Outcome.EvidenceMissing))
        {
            return Consequence.Withheld;
        }

        if (findings.Exists(finding => finding.Reservation))
        {
            return Consequence.Reservation;
        }

        return findings.Count > 0 ? Consequence.Warning : null;
    }

    public double Indicator(string name) =>
        Assert.Single(Result.Indicators, one => SeriesCheck.NameOf(one.Symbol, one.Qualifier) == name).Value.Value;

    public bool Finds(string code) => Result.Findings.Any(finding => finding.Code == code);

    /// <summary>The reductions of the year's two parts, the second assessed with what the first leaves to it.</summary>
    public double InTwoParts(string lastDayOfFirst, string firstDayOfSecond)
    {
        var first = Set($"period.end={lastDayOfFirst}").Result;
        var second = Set($"period.start={firstDayOfSecond}").Dossier;
        second.Carryover = first.Carryover;
        return first.Tonnes() + Calculator.Calculate(second).Tonnes();
    }

    private static string FileOf(string example) => example.Split('/') switch
    {
        ["examples", var name] => Repository.Example(name),
        [var name] => Repository.PathOf("tests", "Deployment.Tests", "Releases", "1.0.0", "projects", name, "project.yaml"),
        _ => Repository.PathOf("tests", "Cases", example, "project.yaml"),
    };

    private static string NameOf(Series series) => SeriesCheck.NameOf(series.Parameter, series.Qualifier);
}
