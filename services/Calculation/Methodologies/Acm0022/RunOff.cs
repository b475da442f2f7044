using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Defaults;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The methane of the wastewater that the plant gives off. Every term is taken in t CO2e.</summary>
internal class RunOff(Year year, Plant plant) : Equations(year)
{
    public Plant Plant => plant;

    public Fact<Acm0022RunOff> Facts { get; } = plant.Facts.RunOff;

    /// <summary>Equation 29: PE_ww, in its three cases. Aerobic treatment has none, and a digester's is in PE_AD.</summary>
    public virtual Term Emissions => field ??= Facts.Value switch
    {
        null => y.Missing(Facts, "The wastewater that the plant gives off"),
        { None: true } => Year.None(Facts.None, "The plant gives off no wastewater."),
        { Pathway: EffluentPathway.ProjectDigester } =>
            Year.None(Facts.Pathway, "The wastewater goes to the project's digester."),
        { Pathway: EffluentPathway.AerobicWellManaged, MethaneCorrectionFactor: null } =>
            Year.None(Facts.Pathway, "The wastewater is treated aerobically."),
        { Burning: RunOffBurning.Partial } => PartlyBurnt(),
        { Burning: RunOffBurning.Complete } => WhollyBurnt(),
        _ => NotBurnt(),
    };

    /// <summary>Q_ww x P_COD x Bo x MCF_ww, in t CH4.</summary>
    public virtual Term MethaneMade => field ??= y.Define("CH4_ww", "Methane that the wastewater makes", TCh4, Eq(29),
        y.Readings.Load(RunOffVolume, RunOffCod) * y[RunOffBo] * MethaneCorrectionFactor());

    public Term MadeInYear => field ??=
        y.DefineAnnual("PE_ww,made", "Methane that the wastewater makes", TCo2e, Eq(29), MethaneMade * y.GwpMethane);

    public Term DestroyedInYear => field ??=
        y.DefineAnnual("PE_ww,destroyed", "Methane of the wastewater that is destroyed", TCo2e, Eq(29), Gas.Destroyed);

    public Term UnburntInYear => field ??= y.Annual(Gas.Unburnt);

    /// <summary>The IPCC's factor for the pathway, or its highest if none is stated.</summary>
    public Default McfOfPathway =>
        Tool13.EffluentMcf.Find(Facts.Pathway.Value) ?? Tool13.EffluentMcf.Row(EffluentPathway.DeepLagoon);

    private RunOffGas Gas => field ??= CreateGas();

    /// <summary>The first case: all that is made.</summary>
    protected virtual Term NotBurnt() => MethaneMade * y.GwpMethane;

    /// <summary>
    /// The second case: what is made, plus PE_flare, less F_CH4,flare. That is what is made less what is destroyed, and it is
    /// never less than what the flare leaves.
    /// </summary>
    protected virtual Term PartlyBurnt() => y.DefineFromAnnual(
        "PE_ww,partial", "Methane of the plant's wastewater", TCo2e, Eq(29),
        Highest(MadeInYear - DestroyedInYear, UnburntInYear));

    /// <summary>The third case: PE_flare.</summary>
    protected virtual Term WhollyBurnt() => Gas.Unburnt;

    protected virtual RunOffGas CreateGas() => new(y, plant);

    /// <summary>MCF_ww. The project's or the country's own comes before the IPCC's.</summary>
    private Term MethaneCorrectionFactor()
    {
        var stated = Facts.MethaneCorrectionFactor;
        return stated.IsStated
            ? y.StatedOr(stated, McfOfPathway with { Clause = Eq(29), Row = "" })
            : y.Row(Tool13.EffluentMcf, Facts.Pathway);
    }
}
