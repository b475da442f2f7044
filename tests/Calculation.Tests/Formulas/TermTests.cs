using Cdm.Calculation.Formulas;
using CsCheck;
using static Cdm.Calculation.Formulas.Formula;

namespace Cdm.Calculation.Tests.Formulas;

public class TermTests
{
    [Fact]
    public void Methane_cannot_be_added_to_co2e() =>
        Assert.Throws<UnitMismatchException>(() => Input(1, "tCH4") + Input(1, "tCO2e"));

    [Fact]
    public void Methane_cannot_be_compared_with_co2e_or_defined_as_it()
    {
        Assert.Throws<UnitMismatchException>(() => Lowest(Input(1, "tCH4"), Input(1, "tCO2e")));
        Assert.Throws<UnitMismatchException>(() => Input(1, "tCH4").Defined(new Label("BE", "", default), TCo2e));
    }

    [Fact]
    public void A_celsius_temperature_cannot_be_multiplied() => Assert.Throws<UnitMismatchException>(() => Input(20, "degC") * 2);

    [Fact]
    public void A_definition_converts_to_its_own_unit()
    {
        // 1,000 m3 at 5,000 mg/L is 5 t of COD; at 0.25 and 25 that is 31.25 t.
        var methane = Input(1000, "m3") * Input(5000, "mgCOD/L") * Input(0.25, "kgCH4/kgCOD") * Input(25, "tCO2e/tCH4");

        Assert.Equal(31.25, methane.Defined(new Label("BE", "", default), TCo2e).Number, 1e-12);
    }

    [Fact]
    public void Kelvin_is_celsius_plus_273_15() => Assert.Equal(293.15, Input(20, "degC").In(Kelvin).Number, 1e-12);

    [Fact]
    public void A_missing_input_leaves_the_result_unknown_even_when_multiplied_by_zero()
    {
        var missing = Input(null, "t");
        var result = missing * 0 + Input(5, "t");

        Assert.Null(result.Value);
        Assert.Same(missing, Assert.Single(new Unknowns(result).MissingInputs));
    }

    [Fact]
    public void The_side_that_a_choice_does_not_take_may_be_missing() =>
        Assert.Equal(3, If(Input(1, "m").IsBelow(Input(200, "cm")), Input(3, "t"), Input(null, "t")).Value);

    [Fact]
    public void A_division_by_zero_is_unknown_and_names_its_definition()
    {
        var ratio = (Input(1, "t") / Input(0, "t")).Defined(new Label("ratio", "", default), Fraction);

        Assert.Null(ratio.Value);
        Assert.Same(ratio, Assert.Single(new Unknowns(ratio * 2).Undefined));
    }

    [Theory]
    [InlineData(0.99, 0)]
    [InlineData(1, 0.5)]
    [InlineData(1.99, 0.5)]
    [InlineData(2, 0.7)]
    public void A_band_includes_its_lower_bound(double depth, double expected) =>
        Assert.Equal(expected, Lookup(Input(depth, "m"), 0, (Input(1, "m"), 0.5), (Input(200, "cm"), 0.7)).Value);

    [Fact]
    public void Derivatives_agree_with_finite_differences() => Gen.Double[0.5, 3].Array[3].Sample(
        x =>
        {
            Term a = Input(x[0], ""), b = Input(x[1], ""), c = Input(x[2], "");
            var f = Lowest(a * b * c, 100) + Exp(a / b) - SquareRoot(c) * Mean(a, c)
                + StandardDeviation([a, b + 5, c]) + If(a.IsBelow(9), b, c);
            var graph = new Graph(f);
            var exact = graph.Derivatives(f, graph.Values());
            foreach (var input in new[] { a, b, c })
            {
                Assert.Equal((At(input, 1e-6) - At(input, -1e-6)) / 2e-6, exact[graph[input]], 1e-4);
            }

            double At(Term input, double shift)
            {
                var values = graph.Values();
                values[graph[input]] += shift;
                graph.Evaluate(values);
                return values[graph[f]];
            }
        },
        seed: "0000000000010", iter: 50, threads: 1);

    [Fact]
    public void The_trace_puts_operands_first_and_shares_a_node_that_is_used_twice()
    {
        var mass = Input(2, "t");
        var trace = new Graph((mass + mass).Defined(new Label("M", "Mass", new Clause("Text", "equation 1")), "kg")).ToTrace();

        Assert.Single(trace.Nodes, node => node.Operation == Operation.Input);
        Assert.All(trace.Nodes.Index(), entry => Assert.All(entry.Item.Operands, operand => Assert.True(operand < entry.Index)));
        var top = trace.Nodes[^1];
        Assert.Equal(("M", "kg", "Text, equation 1", 4000), (top.Symbol, top.Unit, top.Clause, top.Value));
    }

    [Fact]
    public void A_chain_of_factors_is_one_product_and_leaves_its_start_as_it_was()
    {
        Term a = Input(2, "m3"), b = Input(3, "t/m3"), c = Input(5, "");
        var start = a * b;
        var chain = start * c;

        Assert.Equal([a, b, c], chain.Operands);
        Assert.Equal([a, b], start.Operands);
        Assert.Equal(30, chain.Number);
    }

    [Fact]
    public void A_large_graph_holds_each_term_once_and_after_its_operands()
    {
        // Each of 1,000 inputs is used twice, in a product of its own: 1,000 inputs, 1,000 products and their sum.
        var inputs = Enumerable.Range(1, 1000).Select(value => Input(value, "")).ToList();
        var sum = Sum(inputs, input => input * input);
        var graph = new Graph(sum);

        Assert.Equal(2001, graph.Terms.Count);
        Assert.Equal(2000, graph[sum]);
        Assert.All(inputs, input => Assert.Equal([graph[input], graph[input]], graph.OperandsOf(graph[input] + 1).ToArray()));
        Assert.False(graph.Contains(Input(1, "")));
    }

    private static Term Input(double? value, string unit) =>
        Term.Input(value, Unit.Of(unit), new Label("x", "", default), new Provenance(OriginKind.Fact, "x"));
}
