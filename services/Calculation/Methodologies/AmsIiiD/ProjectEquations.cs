using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

/// <summary>AMS-III.D's project emissions: equations 6 to 8, with power and transport.</summary>
internal class ProjectEquations(Year year, AmsIiiDEquations equations) : Equations(year)
{
    private static readonly Term HoursOfAYear = Term.Constant(8_760, "h");

    /// <summary>Equation 6: PE = PE_PL + PE_flare + PE_power + PE_transp + PE_storage.</summary>
    public virtual Term Total => field ??= y.Define("PE", "Project emissions", TCo2e, Ams.Equation(6), Sum(
    [
        PhysicalLeak(),
        equations.Gas.FlareSource(),
        Power,
        y.Source(Side.Project, "PE_transport", "Added transport", Ams.Equation(6), Transport),
        y.Source(Side.Project, "PE_manure_storage", "Manure that waits for the digester", Ams.Equation(9), Storage.Emissions),
        .. equations.Systems.OpenSources(OpenSystems),
        .. AfterTheDigester,
    ]));

    /// <summary>Paragraph 23: PE_power is TOOL14's PE_EC + PE_FC.</summary>
    public Term Power => field ??= y.Define("PE_power", "Electricity and fuel", TCo2e, Ams.At("paragraph 23"),
        (TakesRatedCapacity ? RatedElectricity() : Operation.Electricity) + Tool03.Source(y, Side.Project, Facts.Fuels));

    /// <summary>
    /// Digestate that is stored inside the boundary, and the upgrading of gas. Equation 6 has no term for them.
    /// </summary>
    public List<Term> AfterTheDigester => field ??=
        [.. new DigestateSources(y, equations.Digester, Side.Project).Terms(), .. equations.Upgrading?.ProjectSources ?? []];

    public virtual StorageEquations Storage => field ??= new StorageEquations(y, Facts, equations.Farm);

    private Fact<AmsIiiDFacts> Facts => equations.Facts;

    private DigesterOperation Operation => field ??= new(y, equations.Digester, Facts.Power, Facts.Fuels, equations.Gas.Flare);

    private bool TakesRatedCapacity => Facts.RatedCapacity.IsStated && !y.Readings.Has(Tool05.Electricity);

    // TOOL14 counts what follows a digester, if the digestate is said to be stored.
    private List<Stage> OpenSystems => equations.Systems.All.FindAll(system =>
        !system.IsDigester && !(system.FollowsADigester && equations.Digester.HasFate(Tool14.StorageFates)));

    /// <summary>Equation 7: PE_PL = 0.10 x GWP x D x sum_i,LT(B0_LT x N_LT x VS_LT x MS_i).</summary>
    public virtual Term LeakOfCountedAnimals() => y[LeakingShare] * y.GwpMethane * y[equations.Farm.Text.Density]
        * Sum(equations.Systems.Digesters, digester => equations.Farm.Potential * digester.SolidsIn);

    /// <summary>Equation 8: PE_PL = 0.10 x GWP x D x sum_i,LT(B0_LT x Q_LT x SVS_LT x MS_i).</summary>
    /// <remarks>It is equation 7 with <see cref="WeighedManure"/>'s Q x SVS for N x VS.</remarks>
    public virtual Term LeakOfWeighedManure() => LeakOfCountedAnimals();

    /// <summary>PE_transp, by AMS-III.AO: the sum of Q / CT x DAF x EF over the journeys that the project adds.</summary>
    public virtual Term Transport() => Facts.Transport.IsStated
        ? Sum(Facts.Transport, journey =>
            Journeys.Emissions(y, journey, y.Readings.Total(Transported[journey.Name.Value ?? ""]), Ams.Equation(6)))
        : y.Missing(Facts.Transport, "The journeys that the project adds");

    private Term PhysicalLeak()
    {
        const string title = "Methane that leaks from the digester";
        if (Facts.Leak.Value == PhysicalLeakMethod.Digester)
        {
            return y.Source(Side.Project, "PE_PL", title, Ams.At("paragraph 21(b)"), Operation.Leaks);
        }

        return equations.IsWeighed
            ? y.Source(Side.Project, "PE_PL", title, Ams.Equation(8), LeakOfWeighedManure)
            : y.Source(Side.Project, "PE_PL", title, Ams.Equation(7), LeakOfCountedAnimals);
    }

    /// <summary>Parameter table 14: all the equipment runs at its rated capacity, plus 10%, for 8,760 hours.</summary>
    private Term RatedElectricity() => y.Source(Side.Project, "PE_EC", "Electricity used", DistributionLosses.Clause, () =>
    {
        var capacity = y.Stated(Facts.RatedCapacity, "CP", "Rated capacity of the equipment", "MW", DistributionLosses.Clause);
        var used = capacity * (1 + y[DistributionLosses]) * HoursOfAYear * y.Share;
        return Tool05.Emissions(y, Side.Project, Facts.Power, used.In("MWh"));
    });
}
