namespace Cdm.Presentation.Traces;

/// <summary>What the numbers of a trace are called.</summary>
public static class NodeTitles
{
    /// <summary>A node's own title, or else what kind of number it is.</summary>
    public static string TitleOf(this Catalogue catalogue, TraceNode node)
    {
        if (node.Title.Length > 0)
        {
            return catalogue.Words(node.Title);
        }

        return node.Operation == Operation.Constant ? catalogue.Words("Constant") : catalogue.Words("Intermediate result");
    }
}
