using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>
/// The project's digester. Biogas from solid materials earns nothing, but it leaks and is flared with the rest.
/// </summary>
internal sealed class Digestion(Year y, Fact<Acm0014Facts> facts)
{
    public Tool08 Gas { get; } = new(y, facts.GasMetering);

    public Tool14 Digester => field ??= new(y, facts.Digester, Gas);

    public Tool06 Flare => field ??= new(y, facts.Flare, Gas);

    /// <summary>The methane that earns credit, in t CH4.</summary>
    public Term MethaneOfWastewater => field ??= HasSolids ? WithoutSolids() : Digester.MethaneProduced;

    /// <summary>Its share of all the methane in the year to date. Null if it is all.</summary>
    public Term? ShareOfWastewater => !HasSolids ? null : field ??= ShareOf(
        ToDate("wastewater", MethaneOfWastewater), ToDate("all", Digester.MethaneProduced));

    public bool HasSolids => facts.Value?.SolidMaterials is { Digested: not false } || Gas.Has(BiogasFromSolids);

    public Term Emissions() => Digester.ProjectEmissions(facts.Power, facts.Fuels, Flare);

    public Term Leakage() =>
        facts.Value is { Residue: Acm0014Residue.OpenLagoon, Digester.Digestates.Count: > 0 }
        && !Digester.HasFate(DigestateFate.Lagoon, DigestateFate.Unspecified)
            ? throw new BadInputException($"{facts.Path}.digester.digestates",
                "The residue goes to open lagoons, so one digestate must have the fate 'lagoon'.")
            : Digester.Leakage();

    private Term WithoutSolids()
    {
        var (all, ofSolids) = (Digester.MethaneProduced, Gas.Methane(BiogasFromSolids, Side.Project));
        if (y.ExceedsAsRead(ofSolids, all))
        {
            y.Note(Findings.Warning(Topic.Data, "SOLIDS_BIOGAS_ABOVE_TOTAL", Footnote3.ToString(),
                $"In {y.Time}, biogas_from_solids is more than biogas, which includes it. No methane is left to earn credit."));
        }

        var toDate = y.ToDate(y.Define("Q_CH4,net", "Methane that is not from solid materials", TCh4, Footnote3, all - ofSolids));
        return y.PartOf(y.Define("Q_CH4,ww", "Methane made from the wastewater", TCh4, Footnote3, Highest(toDate, 0)));
    }

    private Term ToDate(string part, Term methane) =>
        y.ToDate(y.Define("Q_CH4,share", "Methane made by the digester", TCh4, Footnote3, methane, part));
}
