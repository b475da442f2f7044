using Cdm.Presentation.Results;

namespace Cdm.Reporting.Tests.Workbook;

/// <summary>
/// LibreOffice is an engine that shares nothing with ours, so its agreement checks the workbook and the trace alike.
/// </summary>
public class RecalculationTests
{
    // An example, a parameter whose readings are typed over, and the factor.
    private static readonly Dictionary<string, (string Example, string Parameter, double Factor)> Changes = new()
    {
        ["more-flow"] = ("pig-changhua", "flow", 1.1),
        ["past-the-size-limit"] = ("pig-yunlin-standardized", "head", 20),
        ["much-biogas"] = ("starch-digester", "biogas", 3),
        ["little-biogas"] = ("starch-digester", "biogas", 0.4),
    };

    private static readonly Lazy<Dictionary<string, Spreadsheet>> Originals = new(() =>
        new(Repository.Examples.Select(example => KeyValuePair.Create(example, Spreadsheet.Of(Assessed.Example(example)))))
        {
            ["every-operation"] = Spreadsheet.Of(MadeUpTrace.EveryOperation()),
            ["shared-nodes"] = Spreadsheet.Of(MadeUpTrace.Doubling(40, named: false)),
            ["in-chinese"] = Spreadsheet.Of(Assessed.Example("pig-changhua"), Language.ZhHant),
            ["reading-missing"] = Spreadsheet.Of(WithoutHeadCount()),
            ["across-new-year"] = Spreadsheet.Of(AcrossNewYear()),
            ["formula-as-a-name"] = Spreadsheet.Of(Assessed.WithEverywhere("=1+1")),
        });

    private static readonly Lazy<Dictionary<string, Spreadsheet>> Results = new(() =>
        LibreOffice.Recalculate(new(Originals.Value.Concat(Changes.Keys.ToDictionary(name => name, TypeOver)))));

    public RecalculationTests() => Assert.SkipWhen(LibreOffice.Program is null, "LibreOffice is not installed.");

    public static TheoryData<string> Examples => [.. Repository.Examples];

    public static TheoryData<string> Changed => [.. Changes.Keys];

    [Theory]
    [MemberData(nameof(Examples))]
    [InlineData("every-operation")]
    [InlineData("shared-nodes")]
    [InlineData("in-chinese")]
    [InlineData("reading-missing")]
    [InlineData("across-new-year")]
    public void Every_formula_recalculates_to_our_value(string name)
    {
        foreach (var (address, cell) in Originals.Value[name].Cells.Where(cell => cell.Value.CellFormula is not null))
        {
            var (ours, theirs) = (Spreadsheet.NumberIn(cell), Spreadsheet.NumberIn(Results.Value[name].Cells[address]));
            Assert.True(AreClose(ours, theirs), $"{address} = {cell.CellFormula?.Text} gives {theirs}, and we have {ours}.");
        }
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_summary_recalculates_to_the_assessment(string example) =>
        AssertAgrees(Assessed.Example(example), Results.Value[example]);

    [Theory]
    [MemberData(nameof(Changed))]
    public void A_changed_input_gives_what_a_new_assessment_would(string name)
    {
        var after = AssessChanged(name);

        Assert.NotEqual(AssessScaled(name, factor: 1).IssuableTco2E, after.IssuableTco2E);
        AssertAgrees(after, Results.Value[name]);
    }

    [Fact]
    public void The_two_changes_of_biogas_fall_on_either_side_of_a_lower_of_two()
    {
        Assert.NotEqual(SidesTaken("much-biogas"), SidesTaken("little-biogas"));

        static List<bool> SidesTaken(string name) => AssessChanged(name).Trace.Nodes is var nodes
            ? [.. nodes.Where(node =>
                node.Operation == Operation.Lowest && node.Operands.All(side => nodes[side].Operation != Operation.Constant))
                .Select(node => node.Value == nodes[node.Operands[0]].Value)]
            : [];
    }

    [Fact]
    public void A_name_that_looks_like_a_formula_is_not_calculated() =>
        Assert.Null(Results.Value["formula-as-a-name"].Cells["Summary!A1"].CellFormula);

    private static bool AreClose(double? ours, double? theirs) =>
        ours == theirs || Math.Abs(ours - theirs ?? double.NaN) <= 1e-9 * Math.Max(1, Math.Abs(ours ?? double.NaN));

    private static void AssertAgrees(Assessment assessment, Spreadsheet book)
    {
        var reduction =
            Tonnages.Sum(assessment.Years.Select(year => year.HasReductionTco2E ? year.ReductionTco2E : (double?)null));
        Assert.True(AreClose(reduction, book.Named("Reduction")),
            $"The workbook has {book.Named("Reduction")}, and we have {reduction}.");
        Assert.Equal(assessment.IssuableTco2E, book.Named("Issuable"));
    }

    private static Spreadsheet TypeOver(string name) =>
        Spreadsheet.Of(AssessScaled(name, factor: 1)).Scale(Changes[name].Parameter, Changes[name].Factor);

    private static Assessment AssessChanged(string name) => AssessScaled(name, Changes[name].Factor);

    private static Assessment AssessScaled(string name, double factor)
    {
        var (example, parameter, _) = Changes[name];
        var dossier = Assessed.DossierOf(example);

        // A workbook keeps the end at which each doubt was settled, and across a lower-of-two that end changes.
        dossier.Project.Acm0014?.GasMetering.AnalyserError = null;
        foreach (var values in dossier.Readings.Where(series => series.Parameter == parameter).SelectMany(series => series.Runs)
            .Select(run => run.Values))
        {
            for (var i = 0; i < values.Count; i++)
            {
                values[i] *= factor;
            }
        }

        // The workbook keeps the verdict that it was made with.
        var result = Calculation.Calculator.Calculate(dossier);
        return Conclusion.Of(dossier.Project, result, new Evaluation { Verdict = Assessed.Example(example).Verdict });
    }

    private static Assessment WithoutHeadCount()
    {
        var dossier = Assessed.DossierOf("pig-yunlin-standardized");
        dossier.Readings.Remove(dossier.Readings.Single(series => series.Parameter == "head"));
        return Assessed.Of(dossier);
    }

    private static Assessment AcrossNewYear()
    {
        var project = Dossiers.Monitored("2011-07-01", "2013-06-30");
        project.TwPigStandardized = new();
        var dossier =
            new Dossier { Project = project, Readings = { Dossiers.Column("head [head]", "2011", 20_000, 21_111, 17_003) } };
        var assessment =
            Conclusion.Of(project, Calculation.Calculator.Calculate(dossier), new Evaluation { Verdict = Verdict.Eligible });
        Assert.Equal(3, assessment.Vintages.Count(vintage => vintage.IssuableTco2E > 0));
        return assessment;
    }
}
