using static Cdm.Calculation.Tools.Tool14Defaults;
using static Cdm.Calculation.Tools.Tool14Parameters;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL14's LE_storage, for one digestate that is not composted.</summary>
internal sealed class DigestateStorage(Year year, Tool14 digester, Fact<Digestate> digestate, Side side) : Equations(year)
{
    public static readonly Term AnaerobicLagoonFrom = Term.Constant(1, "m");
    public static readonly Term AnaerobicStockpileFrom = Term.Constant(1.5, "m");

    private const double SolidFromTotalSolids = 0.2;
    private static readonly Term DeepLagoonFrom = Term.Constant(2, "m");

    /// <summary>In t CO2e. A lagoon counts only if it is deep enough, and a stockpile only if it is compact enough.</summary>
    public Term Methane => digestate.Fate.Value switch
    {
        DigestateFate.Aerobic => Year.None(digestate.Fate, "The digestate is never stored without air."),
        DigestateFate.Lagoon => If(LagoonDepth.IsAtLeast(AnaerobicLagoonFrom), WithoutAir(), 0),
        DigestateFate.DisposalSite => WithoutAir(),
        DigestateFate.Stockpile => If(VolumeToSurface.IsAtLeast(AnaerobicStockpileFrom), WithoutAir(), 0),
        _ => y.Missing(digestate.Fate, "What becomes of the digestate"),
    };

    public Tool14 Digester => digester;

    public Fact<Digestate> Facts => digestate;

    /// <summary>By its total solids. If they are not stated, only what goes to a lagoon is liquid.</summary>
    public bool IsSolid => Fraction.ValueOf(digestate.TotalSolids.Value) is { } solids
        ? solids >= SolidFromTotalSolids
        : digestate.Fate.Value != DigestateFate.Lagoon;

    private string Qualifier => digester.Qualifier;

    private Term LagoonDepth =>
        y.Stated(digestate.LagoonDepth, "D_storage", "Depth of the digestate's lagoon", "m", Tool14.Text.Equation(6));

    private Term VolumeToSurface => y.Stated(
        digestate.StockpileVolumeToSurface, "V/A", "The stockpile's volume over its surface", "m", Tool14.Text.Equation(8));

    private Term WithoutAir()
    {
        var isMonitored = digestate.Value?.Monitored == true;
        if (IsSolid)
        {
            return isMonitored ? MonitoredSolid() : SolidByDefault();
        }

        return isMonitored ? MonitoredLiquid() : LiquidByDefault();
    }

    /// <summary>Equation 6: Q_stored x P_COD x B0 x MCF x GWP.</summary>
    private Term MonitoredLiquid()
    {
        var cod = y.Readings.Load(LiquidStored[Qualifier], LiquidCod);
        var mcf = Lookup(LagoonDepth, y[StorageMcf.Row("shallow")], (DeepLagoonFrom, y[StorageMcf.Row("deep")]));
        return DefineLiquid(Tool14.Text.Equation(6), cod * y[MethaneCapacity] * mcf * y.GwpMethane);
    }

    /// <summary>Equation 7: F_ww x Q_CH4 x GWP.</summary>
    private Term LiquidByDefault() => DefineLiquid(
        Tool14.Text.Equation(7), y.Row(LeftInLiquid, digester.Facts.Type) * digester.MethaneForEmissions * y.GwpMethane);

    /// <summary>The monitored option for solid digestate, which is TOOL04.</summary>
    private Term MonitoredSolid()
    {
        var name = Qualifier.Length == 0 ? "digestate" : $"digestate-{Qualifier}";
        var methane = Tool04.Methane(y, side, digestate.Landfill, name, days => days.Readings.Total(SolidsLandfilled[Qualifier]));
        return DefineSolid(Tool04.Clause, methane);
    }

    /// <summary>Equation 8: F_SD x Q_CH4 x GWP.</summary>
    private Term SolidByDefault()
    {
        var hasTwoPhases = digester.Facts.Type.Value is DigesterType.TwoStage or DigesterType.TwoPhaseSolidWaste;
        var share = y[LeftInSolid.Row(hasTwoPhases ? "two_phase" : "other")];
        return DefineSolid(Tool14.Text.Equation(8), share * digester.MethaneForEmissions * y.GwpMethane);
    }

    private Term DefineLiquid(Clause clause, Term formula) =>
        y.Define("E_liquid", "Methane from liquid digestate", TCo2e, clause, formula, Qualifier);

    private Term DefineSolid(Clause clause, Term formula) =>
        y.Define("E_solid", "Methane from solid digestate", TCo2e, clause, formula, Qualifier);
}
