using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Parameters;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>
/// The project's digester. By footnote 3, biogas from solid materials earns nothing, but it leaks and is flared with the rest.
/// </summary>
internal class Digestion(Year year, Fact<Acm0014Facts> facts) : Equations(year)
{
    public Tool08 Gas => field ??= new(y, facts.GasMetering);

    public Tool14 Digester => field ??= new(y, facts.Digester, Gas);

    public Tool06 Flare => field ??= new(y, facts.Flare, Gas);

    public bool HasSolids => facts.SolidMaterials.Value is { Digested: not false } || Gas.Has(BiogasFromSolids);

    /// <summary>All that the digester made, in t CH4.</summary>
    public Term MethaneMade => Digester.MethaneProduced;

    public Term MethaneOfSolids => field ??= Gas.Methane(BiogasFromSolids, Side.Project);

    /// <summary>Step 1: Q_CH4,y, the methane that earns credit.</summary>
    public virtual Term MethaneOfWastewater => field ??= HasSolids ? MethaneWithoutSolids() : MethaneMade;

    /// <summary>The wastewater's share of the year's methane. Null if no solids are digested.</summary>
    public Term? ShareOfWastewater => HasSolids
        ? field ??= ShareOf(AnnualMethane("wastewater", MethaneOfWastewater), AnnualMethane("all", MethaneMade))
        : null;

    private Term MethaneWithoutSolids()
    {
        var net = y.DefineAnnual("Q_CH4,net", "Methane that is not from solid materials", TCh4, Footnote3,
            MethaneMade - MethaneOfSolids);
        return y.DefineFromAnnual("Q_CH4,ww", "Methane made from the wastewater", TCh4, Footnote3, Highest(net, 0));
    }

    private Term AnnualMethane(string part, Term methane) =>
        y.DefineAnnual("Q_CH4,share", "Methane made by the digester", TCh4, Footnote3, methane, part);
}
