namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>
/// ACM0001 v19.0's clauses. The official text was not seen, so each is as a filing or another registry cites it.
/// </summary>
internal static class Acm0001Text
{
    public static readonly Document Methodology = new("ACM0001 v19.0");

    /// <summary>The methane that the baseline would have destroyed.</summary>
    public static readonly Clause Section = Methodology.At("section 5.4.1.3");

    public static Clause Eq(int number) => Methodology.Equation(number);

    /// <summary>An equation that a source gives without its number.</summary>
    public static Clause Recalled(int number) => Methodology.At($"equation {number}, number recalled");

    public static Clause Paragraph(int number) => Methodology.At($"paragraph {number}");
}
