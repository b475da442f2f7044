using Cdm.BackOffice.Sources;

namespace Cdm.BackOffice.Tests.Sources;

public class WorkingsTests
{
    private readonly Assessment _assessment = new() { Trace = new() };

    [Fact]
    public void Brackets_stand_only_where_the_arithmetic_needs_them()
    {
        var (a, b, c) = (Input("a"), Input("b"), Input("c"));
        var (sum, product) = (Step(Operation.Sum, b, c), Step(Operation.Product, b, c));

        Assert.Equal("a − (b + c)", Written(Step(Operation.Difference, a, sum)));
        Assert.Equal("b + c − a", Written(Step(Operation.Difference, sum, a)));
        Assert.Equal("a / (b × c)", Written(Step(Operation.Quotient, a, product)));
        Assert.Equal("a × (b + c)", Written(Step(Operation.Product, a, sum)));
        Assert.Equal("a × (b < c)", Written(Step(Operation.Product, a, Step(Operation.Below, b, c))));
        Assert.Equal("if(a ≤ b + c; b × c; a)", Written(Step(Operation.Choice, Step(Operation.AtMost, a, sum), product, a)));
    }

    [Fact]
    public void A_long_sum_leaves_its_terms_to_a_table()
    {
        int[] days = [.. Enumerable.Range(1, 365).Select(day => Input($"d{day}"))];
        var total = Step(Operation.Sum, days);

        Assert.Equal("Σ(…)", Written(total));
        Assert.Equal(days, new Workings(_assessment).PartsOf(total));
    }

    [Fact]
    public void A_formula_stays_short_though_its_steps_double_at_every_level()
    {
        var top = Enumerable.Range(0, 200).Aggregate(Input("a"), (below, _) => Step(Operation.Product, below, below));

        Assert.InRange(Written(top).Length, 1, 150);
    }

    private int Input(string symbol) => Add(new TraceNode { Operation = Operation.Input, Symbol = symbol });

    private int Step(Operation operation, params int[] operands) =>
        Add(new TraceNode { Operation = operation, Operands = { operands } });

    private int Add(TraceNode node)
    {
        _assessment.Trace.Nodes.Add(node);
        return _assessment.Trace.Nodes.Count - 1;
    }

    private string Written(int node) => string.Concat(
        new Workings(_assessment).FormulaOf(node)
            .Select(token => token.Node is { } part ? _assessment.Trace.Nodes[part].Symbol : token.Text));
}
