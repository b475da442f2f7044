using Cdm.Languages;
using Cdm.Presentation.Traces;

namespace Cdm.Presentation.Tests.Traces;

public class NodeTitlesTests
{
    private readonly MadeUpTrace _trace = new();

    [Fact]
    public void A_sum_of_loads_is_named_by_what_is_multiplied() => Assert.Equal(
        "Sum of: Flow × COD", TitleOf(_trace.Apply(Operation.Sum, 240, [.. Enumerable.Range(1, 12).Select(Load)])));

    [Fact]
    public void What_is_no_product_only_lists_its_parts() => Assert.Equal(
        "Worked out from: Flow; COD", TitleOf(_trace.Apply(Operation.Quotient, 5, Reading("Flow", 1), Reading("COD", 1))));

    private int Load(int month) => _trace.Apply(Operation.Product, 20, Reading("Flow", month), Reading("COD", month));

    private int Reading(string title, int month)
    {
        var node = _trace.Reading(title, month, 10);
        _trace.Trace.Nodes[node].Title = title;
        return node;
    }

    private string TitleOf(int node) => Catalogue.Of(Language.En).TitleOf(new Graph(_trace.Trace), node);
}
