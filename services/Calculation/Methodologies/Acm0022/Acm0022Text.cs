using Cdm.Calculation.Models.Lagoon;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>ACM0022 v1.0's clauses.</summary>
internal static class Acm0022Text
{
    public static readonly Document Methodology = new("ACM0022 v1.0");

    public static readonly Clause Table1 = Methodology.At("table 1");
    public static readonly Clause Table2 = Methodology.At("table 2");
    public static readonly Clause Table3 = Methodology.At("table 3");
    public static readonly Clause Table4 = Methodology.At("table 4");
    public static readonly Clause Table5 = Methodology.At("table 5");
    public static readonly Clause Table6 = Methodology.At("table 6");
    public static readonly Clause ProcedureA = Methodology.At("procedure A");
    public static readonly Clause ProcedureA4 = Methodology.At("procedure A (4)");
    public static readonly Clause SuppressedDemandSection = Methodology.At("suppressed demand");
    public static readonly Clause ProcedureC11 = Methodology.At("procedure C.1.1");

    public static readonly LagoonText Lagoon = new(Eq, referenceKelvin: 303.15, gasConstant: 1.986, isRebuilt: false);

    public static Clause Eq(int number) => Methodology.Equation(number);
}
