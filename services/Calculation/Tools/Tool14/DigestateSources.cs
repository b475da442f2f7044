namespace Cdm.Calculation.Tools;

/// <summary>
/// TOOL14's two sources from digestate, on one side. They are project emissions inside the boundary, and leakage outside it.
/// </summary>
internal sealed class DigestateSources(Year year, Tool14 digester, Side side) : Equations(year)
{
    public Tool14 Digester => digester;

    private FactList<Digestate> Digestates => digester.Facts.Digestates;

    /// <summary>Storage and composting, where this side has them. With no digestate listed, the leakage is unknown.</summary>
    public List<Term> Terms()
    {
        var onThisSide = Digestates.FindAll(digestate => SideOf(digestate) == side);
        var composted = onThisSide.FindAll(digestate => digestate.Fate.Value == DigestateFate.Composted);
        var stored = onThisSide.FindAll(digestate => digestate.Fate.Value != DigestateFate.Composted);

        List<Term> sources = [];
        if (Digestates.Count == 0 && side == Side.Leakage)
        {
            sources.Add(Storage(() => y.Missing(Digestates, "What becomes of the digestate")));
        }

        if (stored.Count > 0)
        {
            sources.Add(Storage(() => Sum(stored, digestate => new DigestateStorage(y, digester, digestate, side).Methane)));
        }

        if (composted.Count > 0)
        {
            sources.Add(y.Source(side, side.Symbol("comp"), "Composting of digestate", Tool14.Text.Equation(5),
                () => Sum(composted, Composting), digester.Qualifier));
        }

        return sources;
    }

    private static Side SideOf(Fact<Digestate> digestate) =>
        digestate.Value?.InsideBoundary == true ? Side.Project : Side.Leakage;

    private Term Storage(Func<Term> methane) => y.Source(
        side, side.Symbol("storage"), "Methane from stored digestate", Tool14.Text.At("equations 6 to 8"),
        methane, digester.Qualifier);

    /// <summary>LE_comp: the project emissions and the leakage of TOOL13.</summary>
    private Term Composting(Fact<Digestate> digestate)
    {
        var tonnes = y.Readings.Total(Tool14Parameters.SolidsComposted[digester.Qualifier]);
        return Tool13.Elsewhere(y, digestate.Composting, tonnes, digester.Qualifier);
    }
}
