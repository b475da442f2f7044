using System.Collections;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.Wastewater;

/// <summary>The rows of the table of methane correction factors, which AMS-III.H and AMS-III.I both take from the IPCC.</summary>
internal enum Pathway
{
    SeaRiverLake,
    AerobicWellManaged,
    AerobicOverloaded,
    SludgeDigester,
    AnaerobicReactor,
    ShallowLagoon,
    DeepLagoon,
    SepticSystem,
}

/// <summary>The factors that AMS-III.H, III.I and III.Y share in form. Each edition has its own, citing its own text.</summary>
/// <param name="table">Where the text lists its methane correction factors.</param>
/// <param name="decay">Where it gives the methane of decaying sludge.</param>
/// <param name="isSecondHand">The factors of decay were not seen in the text itself.</param>
internal sealed class Factors(Clause table, Clause decay, bool isSecondHand = false) : IEnumerable<Default>
{
    private readonly DefaultTable<Pathway> _mcf = new("MCF", "Methane correction factor", Fraction, table)
    {
        [Pathway.SeaRiverLake] = 0.1,
        [Pathway.AerobicWellManaged] = 0,
        [Pathway.AerobicOverloaded] = 0.3,
        [Pathway.SludgeDigester] = 0.8,
        [Pathway.AnaerobicReactor] = 0.8,
        [Pathway.ShallowLagoon] = 0.2,
        [Pathway.DeepLagoon] = 0.8,
        [Pathway.SepticSystem] = 0.5,
    };

    private readonly DefaultTable<SludgeOrigin> _carbon =
        new("DOC_s", "Degradable carbon in dry sludge", "tC/t", decay, isSecondHand)
        {
            [SludgeOrigin.Domestic] = 0.5,
            [SludgeOrigin.Industrial] = 0.257,
        };

    private readonly Default _decaying =
        new("DOC_F", "Share of degradable carbon that becomes biogas", 0.5, Fraction, decay) { Unconfirmed = isSecondHand };

    private readonly Default _methane =
        new("F_sludge", "Methane in the biogas of sludge", 0.5, Fraction, decay) { Unconfirmed = isSecondHand };

    public required Default BaselineUncertainty { get; init; }

    public required Default ProjectUncertainty { get; init; }

    /// <summary>The discount on what a measurement campaign found.</summary>
    public required Default Campaign { get; init; }

    /// <summary>The factor of wastewater that is spread on land, if the text has one.</summary>
    public Default? LandApplication { get; init; }

    public Default Uncertainty(Side side) => side == Side.Baseline ? BaselineUncertainty : ProjectUncertainty;

    public Term Mcf(Year y, Fact<DischargeRoute> route) => route.Value switch
    {
        DischargeRoute.SeaRiverLake => y[_mcf.Row(Pathway.SeaRiverLake)],
        DischargeRoute.LandApplication => y[LandApplication
            ?? throw new BadInputException(route.Path, $"{table} has no factor for land application. Expected sea_river_lake.")],
        _ => y.Missing(route, "Where the treated wastewater goes"),
    };

    public Term Mcf(Year y, Side side, Fact<WastewaterSystemKind> kind, Fact<Quantity> depth) => kind.Value switch
    {
        WastewaterSystemKind.AerobicWellManaged => y[_mcf.Row(Pathway.AerobicWellManaged)],
        WastewaterSystemKind.AerobicOverloaded => y[_mcf.Row(Pathway.AerobicOverloaded)],
        WastewaterSystemKind.AnaerobicReactor => y[_mcf.Row(Pathway.AnaerobicReactor)],
        WastewaterSystemKind.Lagoon => Lagoon(y, side, depth),
        WastewaterSystemKind.SepticSystem => y[_mcf.Row(Pathway.SepticSystem)],
        _ => y.Missing(kind, "Kind of treatment system"),
    };

    public Term Mcf(Year y, Side side, Fact<SludgeSystem> system) => system.Value?.Kind switch
    {
        SludgeSystemKind.AerobicWellManaged => y[_mcf.Row(Pathway.AerobicWellManaged)],
        SludgeSystemKind.AerobicOverloaded => y[_mcf.Row(Pathway.AerobicOverloaded)],
        SludgeSystemKind.AnaerobicDigester => y[_mcf.Row(Pathway.SludgeDigester)],
        SludgeSystemKind.Lagoon => Lagoon(y, side, system.Depth),
        SludgeSystemKind.SepticSystem => y[_mcf.Row(Pathway.SepticSystem)],
        _ => y.Missing(system.Kind, "Kind of treatment system"),
    };

    /// <summary>The methane of dry sludge that decays, in a treatment system or a landfill.</summary>
    public Term Decay(Year y, Side side, Term sludge, Term mcf, Fact<SludgeOrigin> origin) =>
        sludge * mcf * y.Row(_carbon, origin) * y[Uncertainty(side)] * y[_decaying] * y[_methane]
        * Term.Constant(16.0 / 12, "tCH4/tC", "16/12");

    /// <summary>The emissions of sludge at its end. Only a landfill that recovers no gas has any.</summary>
    public Term FinalDecay(Year y, Side side, Func<Term> sludge, Fact<SludgeHandling> handling, Fact<SludgeOrigin> origin)
    {
        var use = handling.FinalUse;
        return use.Value switch
        {
            SludgeUse.Landfill =>
                Decay(y, side, sludge(), y.Row(Tool04Defaults.Mcf, handling.Landfill), origin) * y.GwpMethane,
            SludgeUse.Soil => Year.None(use, "It is spread on soil."),
            SludgeUse.Burnt or SludgeUse.RefuseDerivedFuel => Year.None(use, "It is burnt."),
            SludgeUse.LandfillWithRecovery => Year.None(use, "Its landfill recovers the gas."),
            SludgeUse.AnimalFeed => Year.None(use, "It is fed to animals."),
            _ => y.Missing(use, "Where the sludge or the solids end"),
        };
    }

    /// <summary>A baseline figure as it counts: whole if it rests on a year's records, and discounted after a campaign.</summary>
    public Term AsRecorded(Year y, Fact<BaselineRecords> records, Term figure) =>
        records.History.IsStated ? figure
        : records.Campaign.IsStated ? figure * y[Campaign]
        : figure * y.Missing(records, "The history or the campaign that the baseline rests on");

    public IEnumerator<Default> GetEnumerator() =>
        new[] { BaselineUncertainty, ProjectUncertainty, Campaign }.Concat(_mcf).Append(LandApplication).Concat(_carbon)
            .Concat([_decaying, _methane]).Concat(Tool04Defaults.Mcf).OfType<Default>().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Term Lagoon(Year y, Side side, Fact<Quantity> stated)
    {
        var (depth, limit) = (y.Stated(stated, "depth", "Depth of the lagoon", "m", table), Term.Constant(2, "m"));
        if (depth.Value == limit.Value)
        {
            y.NoteRuling("LAGOON_AT_TWO_METRES", table,
                $"A lagoon of exactly 2 m falls between the table's rows. It counts as shallow in the baseline, and as deep in the project.");
        }

        var isDeep = side == Side.Baseline ? depth.IsAbove(limit) : depth.IsAtLeast(limit);
        return If(isDeep, y[_mcf.Row(Pathway.DeepLagoon)], y[_mcf.Row(Pathway.ShallowLagoon)]);
    }
}
