using Cdm.Calculation.Models.Manure;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Defaults;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Edition;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Parameters;
using static Cdm.Calculation.Methodologies.Acm0010.NitrogenTables;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>The leakage of spreading treated manure on land, net of the baseline's.</summary>
internal class Leakage(Year year, Acm0010Equations equations) : Equations(year)
{
    public Term Total => field ??= y.Define("LE", "Leakage", TCo2e, Acm.Equation(18), Sum(Sources()));

    public Stages Baseline => equations.BaselineSystems;

    public Stages Project => equations.ProjectSystems;

    /// <summary>The project weighs what it spreads, and tests its nitrogen.</summary>
    public bool IsNitrogenMeasured => y.Readings.Has(ManureSpread);

    /// <summary>Q_DM x N_DM.</summary>
    public Term MeasuredNitrogen => field ??= y.Readings.Load(ManureSpread, SpreadNitrogen);

    /// <summary>prod_n(1 - R_N,n) x sum_LT(NEX_LT x N_LT).</summary>
    public Term NitrogenLeftBy(Stages systems) =>
        systems.Over(system => system.NitrogenOut * system.Released) * equations.Farm.Nitrogen;

    /// <summary>
    /// Equation 18: LE = (LE_P,N2O - LE_B,N2O) + (LE_P,CH4 - LE_B,CH4). Each gas counts only if it is positive.
    /// </summary>
    protected virtual List<Term> Sources() =>
    [
        y.Source(Side.Leakage, "LE_N2O", "Nitrous oxide of manure on land, above the baseline's", Acm.Equation(18),
            () => Net(NitrousOxideOf(Project), NitrousOxideOf(Baseline))),
        y.Source(Side.Leakage, "LE_CH4", "Methane of manure on land, above the baseline's", Acm.Equation(18),
            () => Net(MethaneOf(Project), MethaneOf(Baseline))),
        .. equations.Project.SludgeSources(Side.Leakage),
    ];

    /// <summary>Equations 19 and 23: GWP_N2O x 44/28 x (LE_land + LE_runoff + LE_vol).</summary>
    protected virtual Term NitrousOxideOf(Stages systems)
    {
        var isBaseline = systems.Side == Side.Baseline;
        var first = isBaseline ? 19 : 23;
        var side = isBaseline ? "B" : "P";
        var nitrogen = y.Define($"N_land,{side}", "Nitrogen spread on land", "kgN", Acm.Equation(first + 1),
            !isBaseline && IsNitrogenMeasured ? MeasuredNitrogen : NitrogenLeftBy(systems));
        return y.Define($"LE_{side},N2O", "Nitrous oxide of manure on land", TCo2e, Acm.Equation(first),
            y.GwpNitrousOxide * NitrousOxide.OfItsNitrogen * (FromSoil(nitrogen) + FromRunOff(nitrogen) + FromTheAir(nitrogen)));
    }

    /// <summary>Equations 20 and 24: LE_land = EF1 x the nitrogen that is spread.</summary>
    protected virtual Term FromSoil(Term nitrogen) => y[OfSoil] * nitrogen;

    /// <summary>Equations 21 and 25: LE_runoff = EF5 x F_leach x that nitrogen.</summary>
    protected virtual Term FromRunOff(Term nitrogen) => y[OfRunOff] * y[Leached] * nitrogen;

    /// <summary>Equations 22 and 26: LE_vol = EF4 x F_gasm x that nitrogen.</summary>
    protected virtual Term FromTheAir(Term nitrogen) => y[OfDeposition] * y[VolatilisedOnLand] * nitrogen;

    /// <summary>Equations 27 and 28: GWP x D x MCF_d x prod_n(1 - R_VS,n) x sum_j,LT(B0_LT x N_LT x VS_LT x MS_j).</summary>
    protected virtual Term MethaneOf(Stages systems)
    {
        var isBaseline = systems.Side == Side.Baseline;
        return y.Define(
            isBaseline ? "LE_B,CH4" : "LE_P,CH4", "Methane of manure on land", TCo2e, Acm.Equation(isBaseline ? 27 : 28),
            y.GwpMethane * y[Animals.Density] * y[LandMcf] * systems.Over(system => system.SolidsOut * system.Released)
            * equations.Farm.Potential);
    }

    private Term Net(Term project, Term baseline) => project - y.LowerAnnual(project, baseline);
}
