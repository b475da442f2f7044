namespace Cdm.Calculation.Methodologies.Acm0022.V3;

/// <summary>ACM0022 v3.0's clauses.</summary>
internal static class Version3Text
{
    public static readonly Document Methodology = new("ACM0022 v3.0");
    public static readonly Clause Appendix = Methodology.At("appendix 2");

    /// <summary>Where it prints what it keeps of v1.0.</summary>
    public static (Clause From, Clause To)[] Moved =>
    [
        // The earlier equation 2 is gone, and the three cases of equation 29 each have a number.
        .. Enumerable.Range(2, 27).Select(number => (Acm0022Text.Eq(number), Eq(number - 1))),
        (Acm0022Text.Eq(29), Methodology.At("equations 28 to 30")),
        .. Enumerable.Range(30, 6).Select(number => (Acm0022Text.Eq(number), Eq(number + 1))),
        (Acm0022Text.Table1, Methodology.At("table 2")),
        (Acm0022Text.Table2, Methodology.At("table 3")),
        (Acm0022Text.Table3, Methodology.At("table 4")),
        (Acm0022Text.Table4, Methodology.At("table 5")),
        (Acm0022Text.Table5, Methodology.At("table 6")),
        (Acm0022Text.Table6, Methodology.At("table 7")),
        (Acm0022Text.ProcedureA, Methodology.At("paragraph 33")),
        (Acm0022Text.ProcedureA4, Methodology.At("paragraph 33")),
        (Acm0022Text.SuppressedDemandSection, Methodology.At("paragraph 34")),
        (Acm0022Text.ProcedureC11, Methodology.At("paragraph 47")),
    ];

    public static Clause Eq(int number) => Methodology.Equation(number);

    public static Clause AppendixEquation(int number) => InAppendix($"equation {number}");

    public static Clause InAppendix(string place) => Methodology.At($"appendix 2, {place}");
}
