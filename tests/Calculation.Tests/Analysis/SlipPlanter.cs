using System.Globalization;
using System.Text.RegularExpressions;
using Cdm.Intake;

namespace Cdm.Calculation.Tests.Analysis;

/// <summary>The reduction that a slip gives, and a pattern for the cause that would name it.</summary>
internal sealed record PlantedSlip(double Reduction, string Cause);

/// <summary>
/// Makes dossiers from the examples, and slips in them. A slip is made as a person would make it, in the facts or the
/// readings, and the dossier is calculated again, so that nothing here shares code with the search.
/// </summary>
internal sealed class SlipPlanter(Random random)
{
    public static readonly string[] Kinds =
        ["potential", "unit", "sibling", "digits", "term", "factor", "condition", "lower of two"];

    public static readonly CalculationOptions NoTrace = new() { SkipTrace = true };

    private static readonly Dossier[] Examples = Array.ConvertAll(
        [
            "pig-yunlin", "pig-changhua", "pig-pingtung", "palm-oil-recovery", "aerobic-plant", "dairy-separator",
            "distillery-separator", "starch-digester", "city-compost", "soc-son",
        ],
        Read);

    /// <summary>
    /// An example without its claim, and with each column that is not a share or a temperature moved by up to 3%.
    /// </summary>
    public Dossier NextDossier()
    {
        var dossier = Pick(Examples).Clone();
        foreach (var series in dossier.Readings.Where(series => series.Unit is not ("%" or "degC")))
        {
            var factor = 0.97 + 0.06 * random.NextDouble();
            Change(series, value => double.Parse((value * factor).ToString("G4", CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture));
        }

        return dossier;
    }

    /// <summary>Null if this dossier has no place for the slip, or the slip would have been refused.</summary>
    public PlantedSlip? Plant(string kind, Dossier right)
    {
        if (kind == "condition" && right.Project.AmsIiiI is null)
        {
            return null;
        }

        var (result, wrong) = (Calculator.Calculate(right), right.Clone());
        if (kind == "lower of two")
        {
            return OtherSide(result);
        }

        var defaults =
            result.Trace.Nodes.Where(node => node.Origin?.Kind == OriginKind.Default && node.Symbol[0] != 'G').ToList();
        var cause = kind switch
        {
            "potential" => OtherPotential(wrong.Project),
            "unit" => UnitFactor(Pick(wrong.Readings)),
            "sibling" => random.Next(3) > 0 ? Sibling(wrong.Readings) : SiblingDefault(wrong.Project, defaults),
            "digits" =>
                random.Next(2) > 0 ? TransposeReading(Pick(wrong.Readings)) : TransposeDefault(wrong.Project, Pick(defaults)),
            "term" => LeaveOut(wrong.Project, Pick(result.Years[0].Terms)),
            "factor" =>
                Pick(defaults) is { Unit: "" } factor ? $"^the factor {Override(wrong.Project, factor, 1)} was left out$" : null,
            _ => AllMonthsWarm(wrong),
        };
        try
        {
            return cause is null ? null : new(Calculator.Calculate(wrong, NoTrace).Tonnes(), cause);
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    private static Dossier Read(string example)
    {
        var dossier = DossierReader.Read(Repository.Example(example), Calculator.MethodologyOf);
        dossier.Readings.Remove(dossier.Readings.FirstOrDefault(series => series.Parameter == "claimed_reduction") ?? new());
        dossier.Project.Period = Calculator.Calculate(dossier, NoTrace).Period;
        return dossier;
    }

    private static string NameOf(Series series) => Regex.Escape(SeriesCheck.NameOf(series.Parameter, series.Qualifier));

    private static void Change(Series series, Func<double, double> change)
    {
        foreach (var run in series.Runs)
        {
            for (var i = 0; i < run.Values.Count; i++)
            {
                run.Values[i] = change(run.Values[i]);
            }
        }
    }

    private static string Override(Project project, TraceNode node, double value)
    {
        project.Overrides[node.Origin.Name] = new Override { Value = new Quantity { Value = value } };
        return Regex.Escape(node.Origin.Name);
    }

    private static string LeaveOut(Project project, EmissionTerm term)
    {
        project.Sources[term.Symbol] = new Omission { Absent = "Forgotten." };
        return $"^{Regex.Escape(term.Symbol)} was left out$";
    }

    private static string AllMonthsWarm(Dossier dossier)
    {
        Change(dossier.Readings.First(series => series.Parameter == "temperature"), _ => 25);
        return "^the condition on temperature .* always met$";
    }

    // In the examples, each lower-of-two of tonnes enters its year's reduction whole.
    private static PlantedSlip? OtherSide(CalculationResult result)
    {
        var nodes = result.Trace.Nodes;
        var lower = nodes.Where(node => node.Operation == Operation.Definition && node.Symbol is "ER" or "BE_CH4")
            .Select(node => (node.Symbol, Formula: nodes[node.Operands[0]]))
            .Where(term => term.Formula.Operation == Operation.Lowest).ToList();
        return lower.Count == 0 ? null : new(
            result.Tonnes() + lower.Sum(term => term.Formula.Operands.Max(side => nodes[side].Value) - term.Formula.Value),
            $"^{lower[0].Symbol} was .*comparison$");
    }

    private T Pick<T>(IList<T> items) => items[random.Next(items.Count)];

    private string OtherPotential(Project project)
    {
        (project.Gwp, var methane) =
            Pick([(GwpSet.Sar, "21"), (GwpSet.Tar, "23"), (GwpSet.Ar4, "25"), (GwpSet.Ar5, "28"), (GwpSet.Ar6, "27.9")]);
        return $"^the potentials of .* with {methane} for methane$";
    }

    private string? UnitFactor(Series series)
    {
        var (factor, isLarge) = (series.Unit == "%" ? 100 : 1000, random.Next(2) > 0);
        Change(series, value => isLarge ? value * factor : value / factor);
        return series.Unit == "degC"
            ? null
            : $"^{NameOf(series)} was taken {factor:N0} times too {(isLarge ? "large" : "small")}$";
    }

    private string? Sibling(IList<Series> readings)
    {
        var series = Pick(readings);
        if (readings.Where(other => other != series && other.Unit == series.Unit).ToList() is not [_, ..] siblings)
        {
            return null;
        }

        var sibling = Pick(siblings);
        series.Runs.Clear();
        series.Runs.Add(sibling.Runs);
        return $"^{NameOf(series)} was given the values? of {NameOf(sibling)}";
    }

    private string? SiblingDefault(Project project, List<TraceNode> defaults)
    {
        var node = Pick(defaults);
        return defaults.FindAll(other => other != node && other.Unit == node.Unit
            && other.Symbol.Split('_')[0] == node.Symbol.Split('_')[0]) is [_, ..] siblings
            ? $"^{Override(project, node, Pick(siblings).Value)} was given the value of"
            : null;
    }

    private string TransposeReading(Series series)
    {
        var values = Pick(series.Runs).Values;
        var row = random.Next(values.Count);
        values[row] = Transposed(values[row]);
        return $"^{NameOf(series)} (for .* )?was written as";
    }

    private string TransposeDefault(Project project, TraceNode node) =>
        $"^{Override(project, node, Transposed(node.Value))} was written as";

    private double Transposed(double value)
    {
        var text = value.ToString(CultureInfo.InvariantCulture).ToCharArray();
        var at = random.Next(Math.Max(1, text.Length - 1));
        if (at + 1 < text.Length && char.IsAsciiDigit(text[at]) && char.IsAsciiDigit(text[at + 1]))
        {
            (text[at], text[at + 1]) = (text[at + 1], text[at]);
        }

        return double.Parse(text, CultureInfo.InvariantCulture);
    }
}
