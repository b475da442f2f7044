using System.Text.RegularExpressions;

namespace Cdm.Reporting.Tests.Workbook;

public class AssessmentWorkbookTests
{
    public static TheoryData<string> Examples => [.. Repository.Examples];

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_has_short_formulas_with_their_values_and_no_pasted_result(string example)
    {
        var assessment = Assessed.Example(example);
        var book = Spreadsheet.Of(assessment);

        Assert.Equal(["Summary", "Parameters", "Readings", "Calculation", "Findings"], book.Sheets.Take(5));
        Assert.Equal(assessment.Balances.Count > 0 ? ["Balances"] : [], book.Sheets.Skip(5));
        Assert.Equal(assessment.IssuableTco2E, book.Named("Issuable"));
        Assert.All(book.Formulas, formula => Assert.InRange(formula.Length, 1, 255));
        Assert.DoesNotContain(book.Cells.Values, cell => cell is { CellFormula: not null, CellValue: null });

        // The one number that a table of bands starts from is no result.
        Assert.DoesNotContain(
            book.RowsOf("Calculation").SelectMany(row => row.Elements<DocumentFormat.OpenXml.Spreadsheet.Cell>()),
            cell => cell.CellFormula is null && Spreadsheet.NumberIn(cell) > -1e99);
    }

    [Theory]
    [InlineData(Language.En)]
    [InlineData(Language.ZhHant)]
    public void The_file_keeps_to_the_formats_schema(Language language) =>
        Assert.Empty(Spreadsheet.Of(Assessed.Example("pig-changhua"), language).Faults);

    [Fact]
    public void A_claim_for_part_of_the_period_is_compared_with_the_same_days()
    {
        var rows = Spreadsheet.Of(MadeUpTrace.ClaimForHalfAYear()).RowsOf("Summary")
            .Select(row => row.Elements<DocumentFormat.OpenXml.Spreadsheet.Cell>().Select(Spreadsheet.NumberIn).ToList());

        // Against the whole year's 600 t, the difference would be −290 t.
        Assert.Equal(10, rows.Single(numbers => numbers.Contains(310))[^1]);
    }

    [Fact]
    public void A_sum_over_months_is_a_table_with_a_row_for_each()
    {
        var trace = new MadeUpTrace();
        var months = Enumerable.Range(1, 12)
            .Select(month => trace.Apply(Operation.Product, 20, trace.Reading("Q", month, 10), trace.Reading("COD", month, 2)));
        var formulas = Spreadsheet.Of(trace.Assessment(trace.Apply(Operation.Sum, 240, [.. months]))).Formulas.ToList();

        Assert.Equal(12, formulas.Count(formula => Regex.IsMatch(formula, @"^C([0-9]+)\*D\1$")));
        Assert.Single(formulas, formula => Regex.IsMatch(formula, @"^SUM\(E[0-9]+:E[0-9]+\)$"));
    }

    [Fact]
    public void Terms_that_come_in_another_order_than_their_rows_are_still_one_range()
    {
        var trace = new MadeUpTrace();
        int[] months = [3, 1, 4, 2];
        var sum = trace.Apply(Operation.Sum, 40, [.. months.Select(month => trace.Reading("Q", month, 10))]);

        Assert.Contains("SUM(Readings!D4:D7)", Spreadsheet.Of(trace.Assessment(sum)).Formulas);
    }

    [Theory]
    [InlineData("=cmd|' /C calc'!A0")]
    [InlineData("@SUM(1+1)*cmd")]
    [InlineData("+cmd")]
    [InlineData("-cmd\")+1")]
    public void A_users_text_is_never_a_formula_and_stays_text_when_edited(string text)
    {
        var book = Spreadsheet.Of(Assessed.WithEverywhere(text));
        var title = book.Cells["Summary!A1"];

        Assert.DoesNotContain(book.Formulas, formula => formula.Contains("cmd"));
        Assert.Equal((text, "inlineStr"), (title.InnerText, title.DataType?.InnerText));
        Assert.True(book.IsQuoted(title));
    }

    [Fact]
    public void A_text_that_a_cell_cannot_hold_is_made_to_fit()
    {
        var assessment = MadeUpTrace.EveryOperation();
        assessment.Project = new Project { Title = "\u0001_x003D_" + new string('長', 40_000) };
        var title = Spreadsheet.Of(assessment).Cells["Summary!A1"].InnerText;

        Assert.StartsWith("\ufffd_x005F_x003D_長", title);
        Assert.InRange(title.Length, 1, 32_767);
    }
}
