namespace Cdm.Presentation.Traces;

/// <summary>How a node appears in the formulas that use it.</summary>
public enum Role
{
    /// <summary>An operation, written out in place.</summary>
    Inline,
    Constant,
    Input,
    Definition,

    /// <summary>A sum, a mean or an extreme of many like terms: one Σ in a formula, and a table with a row for each.</summary>
    Series,

    /// <summary>A lookup in more bands than a formula can list.</summary>
    Bands,
}
