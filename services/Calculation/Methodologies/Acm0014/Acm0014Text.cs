using Cdm.Calculation.Models.Lagoon;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>ACM0014's clauses. Our copy of the text lost its equations and their numbers, so clauses go by heading.</summary>
internal static class Acm0014Text
{
    public static readonly Document Methodology = new("ACM0014");

    public static readonly Clause Table1 = Methodology.At("table 1");
    public static readonly Clause Footnote3 = Methodology.At("footnote 3");
    public static readonly Clause Table2 = Methodology.At("table 2");
    public static readonly Clause BaselineSection = Methodology.At("baseline emissions");
    public static readonly Clause Step1 = Methodology.At("baseline emissions, step 1");
    public static readonly Clause Step2 = Methodology.At("baseline emissions, step 2");
    public static readonly Clause Step3 = Methodology.At("baseline emissions, step 3");
    public static readonly Clause ProjectSection = Methodology.At("project emissions");
    public static readonly Clause SludgeOnLand = Methodology.At("project emissions (i)");
    public static readonly Clause WastewaterOnLand = Methodology.At("project emissions (ii)");
    public static readonly Clause LeakageSection = Methodology.At("leakage");
    public static readonly Clause DetailedFeed = Methodology.At("leakage, animal feed");
    public static readonly Clause DefaultFeed = Methodology.At("leakage, animal feed by default");
    public static readonly Clause ReductionSection = Methodology.At("emission reductions");
    public static readonly Clause Monitoring = Methodology.At("monitored parameters");

    public static readonly LagoonText Lagoon = new(LagoonClause, referenceKelvin: 303.16, gasConstant: 1.987, isRebuilt: true);

    private static Clause LagoonClause(int equationOfAcm0022) => equationOfAcm0022 switch
    {
        3 or 4 => Step1,
        5 or 6 => Methodology.At("determination of COD_BL,y"),
        7 => Methodology.At("determination of MCF_BL,y"),
        8 => Methodology.At("determination of f_d"),
        _ => Methodology.At("determination of f_T,y"),
    };
}
