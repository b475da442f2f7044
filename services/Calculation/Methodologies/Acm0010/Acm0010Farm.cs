using Cdm.Calculation.Models.Manure;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>A farm under ACM0010, which counts its manure's nitrogen too, and lowers the MCF of a cold site.</summary>
internal sealed class Acm0010Farm(Year year) : Farm(year, Acm0010Parameters.Animals, year.Facts.Acm0010.Farm)
{
    private static readonly Term NoDecayBelow = Term.Constant(278.15, Kelvin, "5 °C");
    private static readonly Term InterpolatedSpan = Term.Constant(5, Kelvin);

    /// <summary>sum_LT(NEX_LT x N_LT).</summary>
    public Term Nitrogen => field ??= y.Define("N_total", "Nitrogen of the manure", "kgN", Acm0010Edition.Acm.Equation(6),
        OverHerds(herd => herd.Nitrogen));

    /// <summary>Between 5 and 10 degC, the MCF rises in a straight line from 0 to that of the table's coldest column.</summary>
    public override Term Mcf(Side side, Fact<ManureSystemKind> kind) =>
        base.Mcf(side, kind) * Lowest(Highest((Temperature.In(Kelvin) - NoDecayBelow) / InterpolatedSpan, 0), 1);

    public Term OverHerds(Func<NitrogenExcretion, Term> term) => OverGroups(group => term((NitrogenExcretion)group));

    protected override Excretion CreateGroup(string name) => new NitrogenExcretion(y, this, name);
}
