using System.Collections;

namespace Cdm.Calculation.Models.Wastewater;

/// <summary>The rows of the table of methane correction factors.</summary>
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

/// <summary>The IPCC's methane correction factors for wastewater and sludge, which each text prints in its own table.</summary>
internal sealed class CorrectionFactorTable(Clause table) : IEnumerable<Default>
{
    private readonly DefaultTable<Pathway> _rows = new DefaultTable<Pathway>("MCF", "Methane correction factor", Fraction, table)
    {
        [Pathway.SeaRiverLake] = 0.1,
        [Pathway.AerobicWellManaged] = 0,
        [Pathway.AerobicOverloaded] = 0.3,
        [Pathway.SludgeDigester] = 0.8,
        [Pathway.AnaerobicReactor] = 0.8,
        [Pathway.ShallowLagoon] = 0.2,
        [Pathway.DeepLagoon] = 0.8,
        [Pathway.SepticSystem] = 0.5,
    }.Fixed(TypicalRanges.Share);

    public Clause Clause => _rows.Heading.Clause;

    /// <summary>The factor of wastewater that is spread on land, if the text has one.</summary>
    public Default? LandApplication { get; init; }

    public Default this[Pathway pathway] => _rows.Row(pathway);

    public Term OfDischarge(Year y, Fact<DischargeRoute> route) => new DischargeFactor(y, this, route).Mcf;

    public Term OfWastewater(Year y, Side side, Fact<WastewaterSystemKind> kind, Fact<Quantity> depth) => kind.Value switch
    {
        WastewaterSystemKind.AerobicWellManaged => y[this[Pathway.AerobicWellManaged]],
        WastewaterSystemKind.AerobicOverloaded => y[this[Pathway.AerobicOverloaded]],
        WastewaterSystemKind.AnaerobicReactor => y[this[Pathway.AnaerobicReactor]],
        WastewaterSystemKind.Lagoon => new LagoonFactor(y, this, side, depth).Mcf,
        WastewaterSystemKind.SepticSystem => y[this[Pathway.SepticSystem]],
        _ => y.Missing(kind, "Kind of treatment system"),
    };

    public Term OfSludge(Year y, Side side, Fact<SludgeSystem> system) => system.Kind.Value switch
    {
        SludgeSystemKind.AerobicWellManaged => y[this[Pathway.AerobicWellManaged]],
        SludgeSystemKind.AerobicOverloaded => y[this[Pathway.AerobicOverloaded]],
        SludgeSystemKind.AnaerobicDigester => y[this[Pathway.SludgeDigester]],
        SludgeSystemKind.Lagoon => new LagoonFactor(y, this, side, system.Depth).Mcf,
        SludgeSystemKind.SepticSystem => y[this[Pathway.SepticSystem]],
        _ => y.Missing(system.Kind, "Kind of treatment system"),
    };

    public IEnumerator<Default> GetEnumerator() => _rows.Append(LandApplication).OfType<Default>().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>The row for the place to which treated wastewater goes.</summary>
internal sealed class DischargeFactor(Year year, CorrectionFactorTable table, Fact<DischargeRoute> route) : Equations(year)
{
    public Fact<DischargeRoute> Route => route;

    public Term Mcf => route.Value switch
    {
        DischargeRoute.SeaRiverLake => y[table[Pathway.SeaRiverLake]],
        DischargeRoute.LandApplication when table.LandApplication is { } factor => y[factor],
        _ => y.Missing(route, "Where the treated wastewater goes"),
    };
}

/// <summary>The row for a lagoon, by its depth. One of exactly 2 m takes the row that gives fewer credits.</summary>
internal sealed class LagoonFactor(Year year, CorrectionFactorTable table, Side side, Fact<Quantity> depth) : Equations(year)
{
    public const double DividingDepthInMetres = 2;

    public Term Depth => y.Stated(depth, "depth", "Depth of the lagoon", "m", table.Clause);

    public Term Mcf
    {
        get
        {
            var limit = Term.Constant(DividingDepthInMetres, "m");
            var isDeep = side == Side.Baseline ? Depth.IsAbove(limit) : Depth.IsAtLeast(limit);
            return If(isDeep, y[table[Pathway.DeepLagoon]], y[table[Pathway.ShallowLagoon]]);
        }
    }
}
