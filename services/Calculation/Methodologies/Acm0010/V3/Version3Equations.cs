using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0010.V3.Version3;

namespace Cdm.Calculation.Methodologies.Acm0010.V3;

internal class Version3Equations(Year year) : Acm0010Equations(year)
{
    protected override Acm0010Farm CreateFarm() => new(y) { Turnover = Turnover };

    protected override ProjectEmissions CreateProject() => new Version3Project(y, this);
}

internal class Version3Project(Year year, Acm0010Equations equations) : ProjectEmissions(year, equations)
{
    private static readonly Term HoursOfAYear = Term.Constant(8_760, "h");

    protected bool TakesRatedCapacity => Facts.RatedCapacity.IsStated && !y.Readings.Has(Tool05.Electricity);

    /// <summary>Equation 11: LF_AD is a plain 0.15.</summary>
    protected override Term LeakFactor() => y[Acm0010Defaults.LeakingShare];

    /// <summary>Equation 17: PE_elec/heat = PE_Elec + sum_j(PE_heat,j), by TOOL05 and TOOL03.</summary>
    protected override List<Term> Energy() =>
    [
        y.Source(Side.Project, "PE_EC", "Electricity used", Third.Equation(17), Electricity),
        Tool03.Source(y, Side.Project, Facts.Fuels),
    ];

    /// <summary>Electricity that is not metered is EC_PJ = sum_i(CP_i) x 8,760 h.</summary>
    protected Term Electricity()
    {
        var used = TakesRatedCapacity
            ? y.Stated(Facts.RatedCapacity, "CP", "Rated capacity of the equipment", "MW", Third.Equation(17))
                * HoursOfAYear * y.Share
            : y.Readings.Total(Tool05.Electricity);
        return Tool05.Emissions(y, Side.Project, Facts.Power, used.In("MWh"));
    }
}
