using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Defaults;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Edition;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Parameters;
using static Cdm.V1.ManureSystemKind;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>The project emissions. Equations 13 to 15 are in <see cref="NitrousOxide"/>.</summary>
internal class ProjectEmissions(Year year, Acm0010Equations equations) : Equations(year)
{
    private const double ShortPipeInMetres = 1_000;

    private static readonly Clause Pipes = Acm.At("project emissions (iv)");

    /// <summary>Equation 9: PE = PE_AD + PE_Aer + PE_N2O + PE_PL + PE_flare + PE_elec/heat.</summary>
    public virtual Term Total => field ??= y.Define("PE", "Project emissions", TCo2e, Acm.Equation(9),
        Sum([.. DigesterAndEnergy(), .. AerobicSources(), .. Systems.OpenSources(OpenSystems), NitrousOxideSource()]));

    /// <summary>What the cap on the reduction takes off the baseline's methane: PE_AD + PE_PL.</summary>
    public virtual Term Leaks => field ??= Gas is null ? 0 : Sum(
        y.Source(Side.Project, "PE_AD", "Methane that leaks from the digester", Acm.Equation(10), DigesterLeak),
        y.Source(Side.Project, "PE_PL", "Methane that leaks from the gas pipes", Pipes, () => PipeLeak(Gas)));

    public Fact<Acm0010Facts> Facts => equations.Facts;

    public RecoveredGas? Gas => equations.Gas;

    /// <summary>All the gas is flared, through less than 1 km of pipe.</summary>
    public bool HasShortPipe =>
        Gas is { IsFlared: true, IsBurnt: false } && Unit.Of("m").ValueOf(Facts.PipelineLength.Value) < ShortPipeInMetres;

    /// <summary>Composting works with air too, and the text's factor is for all types of aerobic treatment.</summary>
    public List<Stage> AerobicSystems => field ??= Systems.All.FindAll(system => system.Kind is AerobicTreatment
        or CompostingInVessel or CompostingStaticPile or CompostingIntensiveWindrow or CompostingPassiveWindrow);

    /// <summary>The systems that neither capture their methane nor work with air.</summary>
    protected virtual List<Stage> OpenSystems =>
        Systems.All.FindAll(system => !system.IsDigester && !AerobicSystems.Contains(system));

    private Stages Systems => equations.ProjectSystems;

    /// <summary>GWP x D x sum_LT(B0_LT x N_LT x VS_LT), of which each equation takes a share.</summary>
    private Term Potential => y.GwpMethane * equations.Farm.MethanePotential;

    /// <summary>PE_Sl, if the project has aerobic treatment and its sludge is stored on this side of the boundary.</summary>
    public List<Term> SludgeSources(Side side)
    {
        var own = Facts.SludgeOutsideBoundary.Value == true ? Side.Leakage : Side.Project;
        var hasSludge = Facts.SludgeStorage.IsStated || Systems.All.Exists(system => system.Kind == AerobicTreatment);
        return side == own && hasSludge
            ? [y.Source(side, side.Symbol("Sl"), "Methane of stored sludge", Acm.Equation(12), Sludge)]
            : [];
    }

    /// <summary>PE_AD, PE_PL, PE_flare and PE_elec/heat.</summary>
    protected virtual List<Term> DigesterAndEnergy() => Gas is null ? Energy() : [Leaks, Gas.FlareSource(), .. Energy()];

    /// <summary>Equation 10: PE_AD = GWP x D x LF_AD x F_AD x prod_n(1 - R_VS,n) x sum_LT(B0_LT x N_LT x VS_LT x MS_j).</summary>
    /// <remarks>That is 10.b. With a digester alone it becomes 10.a.</remarks>
    protected virtual Term DigesterLeak() => Potential * LeakFactor() * Sum(Systems.Digesters, digester => digester.SolidsIn);

    /// <summary>
    /// LF_AD. The text has a plain 0.15 in two places, and under equation 10 multiplies it by the share of methane.
    /// </summary>
    protected virtual Term LeakFactor()
    {
        var option = Facts.LeakByMethaneFraction;
        if (option.Value != true)
        {
            return y[LeakingShare];
        }

        var lower = y.Define(LeakingShare.Symbol, LeakingShare.Title, Fraction, Acm.Equation(10),
            y[LeakingShare] * y.Readings.Mean(Tool08.MethaneFraction));
        return y.WorkedInPlaceOf(lower, option, LeakingShare, LeakingShare.Value);
    }

    /// <summary>
    /// Equation 11: PE_Aer = GWP x D x 0.001 x F_Aer x prod_n(1 - R_VS,n) x sum_LT(B0_LT x N_LT x VS_LT x MS_j).
    /// </summary>
    /// <remarks>It adds PE_Sl, which is a source of its own here.</remarks>
    protected virtual Term Aerobic() => Potential * y[AerobicMcf] * Sum(AerobicSystems, system => system.SolidsIn);

    /// <summary>
    /// Equation 12: PE_Sl = GWP x D x MCF_sl x F_Aer x prod_n(1 - R_VS,n) x sum_LT(B0_LT x N_LT x VS_LT x MS_j).
    /// </summary>
    protected virtual Term Sludge() => Potential * equations.Farm.Mcf(Side.Project, Facts.SludgeStorage)
        * Sum(AerobicSystems.Where(system => system.Kind == AerobicTreatment), system => system.SolidsIn);

    /// <summary>Project emissions (iv): PE_PL is the year's methane at the digester's outlet, less what its uses read.</summary>
    protected virtual Term PipeLeak(RecoveredGas gas)
    {
        var isMetered = gas.IsOutletMetered && gas.IsEachUseMetered;
        if (!isMetered && HasShortPipe)
        {
            return Year.None(Facts.PipelineLength, "All the gas is flared, through less than 1 km of pipe.");
        }

        if (!isMetered && Facts.PipelineTight.Value == true)
        {
            return Year.None(Facts.PipelineTight, "The gas pipes are shown not to leak.");
        }

        var made = y.Define("F_CH4,outlet", "Methane collected", TCh4, Pipes, gas.Meters.Methane(Outlet, Side.Project));
        var used = y.Define("F_CH4,used", "Methane sent to all uses", TCh4, Pipes, gas.MethaneUsed(Side.Project));
        return (made - y.LowerAnnual(made, used)) * y.GwpMethane;
    }

    /// <summary>
    /// Equation 17: PE_elec/heat = EL_Pr x CEF_d + HG_Pr x CEF_Pr,therm. Energy from the biogas counts for nothing.
    /// </summary>
    protected virtual List<Term> Energy() =>
    [
        y.Source(Side.Project, "PE_EC", "Electricity used", Acm.Equation(17),
            () => y.Readings.Total(ElectricityUsed) * PowerFactor()),
        y.Source(Side.Project, "PE_FC", "Fossil fuel burnt", Acm.Equation(17), Heat),
    ];

    private Term NitrousOxideSource() => equations.CreateNitrousOxide(Systems).Source();

    private List<Term> AerobicSources() => AerobicSystems.Count == 0 ? [] :
    [
        y.Source(Side.Project, "PE_Aer", "Methane of aerobic treatment", Acm.Equation(11), Aerobic),
        .. SludgeSources(Side.Project),
    ];

    /// <summary>CEF_d: the grid's, with no losses, or 0.8 for a plant at the site.</summary>
    private Term PowerFactor()
    {
        var supply = Facts.Power;
        return supply.Source.Value switch
        {
            PowerSource.Grid or PowerSource.BothGridAffected => Tool07.CombinedMargin(y, supply.Grid),
            PowerSource.CaptivePlant or PowerSource.BothPlantAffected => y[DieselFactor],
            PowerSource.Both => Highest(Tool07.CombinedMargin(y, supply.Grid), y[DieselFactor]),
            _ => y.Missing(supply.Source, "Where the electricity comes from"),
        };
    }

    // Fuel that is given by its amount becomes energy times a factor by TOOL03.
    private Term Heat()
    {
        var burnsFuel = Tool03.IsBurnt(y, Facts.Fuels);
        List<Term> parts = burnsFuel ? [Tool03.Emissions(y, Side.Project, Facts.Fuels)] : [];
        if (!burnsFuel || y.Readings.Has(HeatUsed))
        {
            var factor = y.Stated(Facts.HeatFactor, "CEF_Pr,therm", "CO2 of the heat", "tCO2/GJ", Acm.Equation(17));
            parts.Add(y.Readings.Total(HeatUsed) * factor);
        }

        return Sum(parts);
    }
}
