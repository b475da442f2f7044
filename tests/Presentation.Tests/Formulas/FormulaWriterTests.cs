using Cdm.Presentation.Formulas;
using Cdm.Presentation.Traces;

namespace Cdm.Presentation.Tests.Formulas;

public class FormulaWriterTests
{
    private readonly MadeUpTrace _trace = new();

    [Fact]
    public void Brackets_stand_only_where_the_order_needs_them()
    {
        var (a, b, c) = (_trace.Default("a", 9), _trace.Default("b", 3), _trace.Default("c", -2));
        var difference = _trace.Apply(Operation.Difference, 4, a, _trace.Apply(Operation.Difference, 5, b, c));
        var quotient = _trace.Apply(Operation.Quotient, -1.5, a, _trace.Apply(Operation.Product, -6, b, c));

        Assert.Equal(
            ("(a − (b − c)) × a / (b × c)", "(9 − (3 − (−2))) × 9 / (3 × (−2))"),
            Write(_trace.Apply(Operation.Product, -6, difference, quotient)));
    }

    [Fact]
    public void Twelve_like_months_are_one_sum()
    {
        var months = Enumerable.Range(1, 12).Select(Load).ToList();

        Assert.Equal(
            ("Σ(Q × COD) × Bo", "240 × 0.25"),
            Write(_trace.Apply(Operation.Product, 60, _trace.Apply(Operation.Sum, 240, months), _trace.Default("Bo", 0.25))));
    }

    [Fact]
    public void A_sum_says_so_if_one_of_its_months_has_another_form()
    {
        var adjusted = _trace.Apply(Operation.Product, 10, Load(12), _trace.Constant(0.5));

        Assert.Equal("Σ(Q × COD; …)",
            Write(_trace.Apply(Operation.Sum, 230, [.. Enumerable.Range(1, 11).Select(Load), adjusted])).Symbols);
    }

    [Fact]
    public void A_few_samples_are_listed()
    {
        var mean = _trace.Apply(Operation.Mean, 1500, _trace.Reading("COD", 1, 1000), _trace.Reading("COD", 2, 2000));

        Assert.Equal(("mean(COD)", "mean(1,000; 2,000)"), Write(mean));
    }

    [Fact]
    public void Unlike_terms_are_each_named()
    {
        string[] symbols = [.. Enumerable.Range(1, 10).Select(i => $"PE_{i}")];

        Assert.Equal(string.Join(" + ", symbols),
            Write(_trace.Apply(Operation.Sum, 10, symbols.Select(symbol => _trace.Default(symbol, 1)))).Symbols);
    }

    [Fact]
    public void A_comparison_is_bracketed_unless_it_is_a_choices_test()
    {
        var (a, b, c) = (_trace.Default("a", 9), _trace.Default("b", 3), _trace.Default("c", 2));
        var test = _trace.Apply(Operation.AtMost, 0, a, _trace.Apply(Operation.Sum, 5, b, c));

        Assert.Equal("a × [a ≤ b + c]", Write(_trace.Apply(Operation.Product, 0, a, test)).Symbols);
        Assert.Equal("if(a ≤ b + c; b; c)", Write(_trace.Apply(Operation.Choice, 2, test, b, c)).Symbols);
    }

    [Fact]
    public void A_formula_stays_short_though_its_operations_double_at_every_level()
    {
        var top = _trace.Default("a", 1);
        for (var level = 0; level < 200; level++)
        {
            top = _trace.Apply(Operation.Product, 1, top, top);
        }

        Assert.InRange(Write(top).Symbols.Length, 1, 150);
    }

    private int Load(int month) =>
        _trace.Apply(Operation.Product, 20, _trace.Reading("Q", month, 10), _trace.Reading("COD", month, 2));

    private (string Symbols, string Numbers) Write(int node)
    {
        var graph = new Graph(_trace.Trace);
        var writer = new FormulaWriter(graph);
        var formula = Formula.Of(graph, node, Notation.Print);
        return (FormulaWriter.Text(writer.SymbolsOf(formula)), writer.NumbersOf(formula));
    }
}
