using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Defaults;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>Procedures C and D: the electricity, heat and natural gas that one treatment displaces.</summary>
internal class DisplacedEnergy(Year year, Plant plant, Treatment t) : Equations(year)
{
    private readonly Fact<Acm0022Baseline> _baseline = plant.Facts.Baseline;

    public SuppliedEnergy Supplied => field ??= new(y, plant, t);

    private bool IsPowerCogenerated => _baseline.Power.Value == Acm0022Power.P2;

    private bool IsHeatCogenerated => _baseline.Heat.Value == Acm0022Heat.H2;

    /// <summary>Equation 14: BE_EN = BE_EC + BE_HG.</summary>
    public virtual BaselineSources SeparateGeneration() =>
        (Electricity() + Heat()).Named(y, new Label("BE_EN", "Energy displaced", Eq(14), t.Qualifier));

    /// <summary>Procedure C.1.1: BE_EC, by TOOL05.</summary>
    protected virtual BaselineSources Electricity()
    {
        if (IsPowerCogenerated || Supplied.Electricity is not { } generated)
        {
            return BaselineSources.None;
        }

        return Source("BE_EC", "Electricity displaced", ProcedureC11, () => _baseline.Power.Value switch
        {
            Acm0022Power.Unspecified => generated * y.Missing(_baseline.Power, "Where the electricity would have come from"),
            Acm0022Power.P4 or Acm0022Power.P6 =>
                Tool05.Emissions(y, Side.Baseline, _baseline.PowerSupply, generated, t.Qualifier),
            _ => Year.None(_baseline.Power, "No fossil fuel would have made the electricity."),
        });
    }

    /// <summary>Equation 15: BE_HG.</summary>
    protected virtual BaselineSources Heat()
    {
        if (IsHeatCogenerated || Supplied.Heat is not { } heat)
        {
            return BaselineSources.None;
        }

        return Source("BE_HG", "Heat displaced", Eq(15), () => _baseline.Heat.Value == Acm0022Heat.H4
            ? heat * FuelFactor() / Tool09.Efficiency(y, _baseline.BoilerEfficiency)
            : Year.None(_baseline.Heat, "The heat would not have come from a fossil boiler."));
    }

    /// <summary>Equation 16: BE_EN of a cogeneration plant. Taking the electricity in TJ is the text's 3.6 x 10^-3.</summary>
    public virtual BaselineSources Cogeneration()
    {
        var electricity = IsPowerCogenerated ? Supplied.Electricity?.In("TJ") : null;
        var heat = IsHeatCogenerated ? Supplied.Heat?.In("TJ") : null;
        if (electricity is null && heat is null)
        {
            return BaselineSources.None;
        }

        return Source("BE_EN,cogen", "Cogeneration displaced", Eq(16), () =>
            ((electricity ?? 0) + (heat ?? 0))
            / y.StatedOr(_baseline.CogenerationEfficiency, CogenerationEfficiency)
            * FuelFactor());
    }

    /// <summary>Equation 17: BE_NG, the gas times its calorific value, times the network's CO2 factor.</summary>
    public virtual BaselineSources NaturalGas() => Supplied.NetworkGas is { } gas
        ? Source("BE_NG", "Natural gas displaced", Eq(17),
            () => gas * Tool03.EmissionFactor(y, Side.Baseline, _baseline.NetworkGas))
        : BaselineSources.None;

    /// <summary>EF_CO2,BL. If another fuel stands in while the baseline's is short, the cleaner counts all year.</summary>
    protected virtual Term FuelFactor()
    {
        var factor = Tool03.EmissionFactor(y, Side.Baseline, _baseline.Fuel);
        return _baseline.SubstituteFuel.IsStated
            ? Lowest(factor, Tool03.EmissionFactor(y, Side.Baseline, _baseline.SubstituteFuel))
            : factor;
    }

    protected BaselineSources Source(string symbol, string title, Clause clause, Func<Term> formula) =>
        BaselineSources.Of(y, Avoided.Energy, new Label(symbol, title, clause, t.Qualifier), formula);
}
