using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.Acm0010.V3;

/// <summary>
/// ACM0010 v3.0 adds an equation for the head count, drops a misprint in LF_AD, and takes the tools for energy.
/// </summary>
internal class Version3 : Acm0010Edition
{
    public static readonly Document Third = new("ACM0010 v3.0");

    /// <summary>Equation 5: N_LT = N_da x N_p / 365.</summary>
    public static readonly HerdTurnover Turnover = new(Third.Equation(5), Frequency.Monthly);

    public override string Version => "3.0";

    public override string Source => "The official text, EB 35.";

    public override Document Text => Third;

    protected override IEnumerable<Check> Checks =>
    [
        .. base.Checks.Where(check => check is not (LeakIsThePlainShare or FactsAreOfTheEdition)),
        new FactsAreOfTheEdition(facts =>
            [facts.Digester, facts.DisplacedHeaters, facts.LeakByMethaneFraction, facts.HeatFactor]),
        .. Tool05Checks.All,
    ];

    protected override IEnumerable<Type> Definitions => [.. base.Definitions, typeof(Version3), typeof(Tool05)];

    public override Emissions Calculate(Year y) => new Version3Equations(y).Calculate();

    // The new equation 5 moves each of the next eleven on by one. Version 2.0 has no equation 16, so the rest keep their numbers.
    protected override Revision Revise(Revision earlier) => base.Revise(earlier)
        .Citing(Acm, Third, [.. Enumerable.Range(5, 11).Select(number => (Acm.Equation(number), Third.Equation(number + 1)))]);
}
