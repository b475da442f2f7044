using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>
/// What becomes of refuse-derived fuel that leaves the site, and of the residues of making it: equations 32 to 34.
/// </summary>
internal sealed class RdfLeakage(Year y, Treatment t)
{
    private static readonly (RdfEndUse Use, Parameter Tonnes)[] EndUses =
    [
        (RdfEndUse.OnSite, RdfBurnt), (RdfEndUse.NoLeakage, RdfNoLeakage),
        (RdfEndUse.BurntOffSite, RdfBurntOffSite), (RdfEndUse.Undocumented, RdfUndocumented),
    ];

    private readonly Fact<RefuseDerivedFuel> _rdf = t.Facts.Rdf;

    /// <summary>Whether the project declares an end use, or its readings show one.</summary>
    public static bool Has(Year y, Treatment t, RdfEndUse use, Parameter tonnes) =>
        t.Facts.Value?.Rdf?.EndUses.Contains(use) == true || y.Readings.Has(tonnes);

    /// <summary>
    /// Equation 34: the waste that a treatment keeps from rotting, which is all but that in fuel of unknown use.
    /// </summary>
    public static IReadOnlyList<Deposit> Avoided(Year y, Treatment t, IReadOnlyList<Deposit> waste)
    {
        // Fuel that is all shown to go to end use 1 need not be weighed.
        var uses = EndUses.Where(end => Has(y, t, end.Use, end.Tonnes)).Select(end => end.Tonnes).ToList();
        if (t.Process is not (WasteProcess.Thermal or WasteProcess.Mechanical)
            || uses.TrueForAll(tonnes => tonnes == RdfNoLeakage && !y.Readings.Has(tonnes)))
        {
            return waste;
        }

        y.NoteRuling("RDF_SHARE_REVERSED", Eq(34),
            $"The equation keeps the share of the waste that rots off site. The rest is kept instead.");
        var (undocumented, produced) = (Sum(uses.Where(tonnes => tonnes == RdfUndocumented), ToDate), ToDate(RdfProduced));
        var documented = Sum(uses.Where(tonnes => tonnes != RdfUndocumented), ToDate);
        if (Year.Exceeds(undocumented, produced))
        {
            y.Note(Findings.Warning(Topic.Data, "MORE_RDF_SENT_THAN_MADE", Eq(34).ToString(),
                $"In {y.Time}, rdf_undocumented is more than rdf_produced. All of the waste is taken to rot."));
        }

        if (Year.Exceeds(produced, documented + undocumented))
        {
            y.Note(Findings.Warning(Topic.Data, "RDF_NOT_ACCOUNTED_FOR", Eq(34).ToString(),
                $"In {y.Time}, some of rdf_produced is not weighed to any end use. It is taken to rot, as under end use 3."));
        }

        var exported = Highest(undocumented, produced - documented);
        var kept = If(exported.IsAbove(0), If(exported.IsBelow(produced), 1 - exported / produced, 0), 1);
        return [.. waste.Select(deposit => deposit with { Tonnes = Adjusted(deposit) })];

        Term Adjusted(Deposit deposit)
        {
            var toDate = y.ToDate(y.Define("W_RDF", "Waste made into fuel", Tonnes, Eq(34), deposit.Tonnes, deposit.Type));
            return y.PartOf(y.Define("W_RDF,adj", "Waste kept from rotting", Tonnes, Eq(34), toDate * kept, deposit.Type));
        }

        Term ToDate(Parameter tonnes) =>
            y.ToDate(y.Define(tonnes.Symbol, tonnes.Title, Tonnes, Eq(34), y.Readings.Total(tonnes)));
    }

    public Term Emissions() => y.Define("LE_RDF", "Leakage of refuse-derived fuel", TCo2e, Eq(32),
        y.Source(Side.Leakage, "LE_ENDUSE", "Refuse-derived fuel burnt elsewhere", Eq(33), BurntElsewhere)
        + y.Source(Side.Leakage, "LE_SWDS", "Residue sent to a disposal site", Eq(32), Landfilled));

    /// <summary>Residues that are composted emit as fresh waste does, and count as project emissions.</summary>
    public Term Composted() => !Has(RdfResidueFate.Composted) && !y.Readings.Has(ResidueComposted) ? 0 : y.Source(
        Side.Project, "PE_COMP,residue", "Residue composted", Tool13.Clause,
        () => Tool13.Unmetered(y, y.Readings.Total(ResidueComposted), "residue"));

    private bool Has(RdfResidueFate fate) => _rdf.Value?.Residues.Contains(fate) == true;

    private Term BurntElsewhere() =>
        _rdf.Value?.EndUses.Any(use => use != default) != true
            ? y.Missing(_rdf.EndUses, "Where the refuse-derived fuel goes")
        : !Has(y, t, RdfEndUse.BurntOffSite, RdfBurntOffSite)
            ? Year.None(_rdf.EndUses, "None of the fuel is burnt elsewhere.")
        : _rdf.Value.BiomassOnly ? Year.None(_rdf.BiomassOnly, "The fuel is made only of biomass residues.")
        : y.Readings.Has(RdfFactor) ? y.Readings.Load(RdfBurntOffSite, RdfCalorificValue, RdfFactor)
        : y.Readings.Load(RdfBurntOffSite, RdfCalorificValue) * y[RdfDefaultFactor];

    private Term Landfilled()
    {
        var (site, types) = (_rdf.Landfill, y.Readings.QualifiersOf(ResidueLandfilled));
        if (!Has(RdfResidueFate.Landfill) && types.Count == 0)
        {
            return _rdf.Value?.Residues.Any(fate => fate != default) == true
                ? Year.None(_rdf.Residues, "No residue goes to a disposal site.")
                : y.Missing(_rdf.Residues, "Where the residues of making the fuel go");
        }

        if (types is ["", _, ..])
        {
            throw new BadInputException("readings", "residue_landfilled is given both whole and by type. Keep one of the two.");
        }

        return types is [] or [""]
            ? Tool04.Methane(y, Side.Leakage, site, "residue", days => days.Readings.Total(ResidueLandfilled))
            : new Tool04(y, Side.Leakage, site, "residue")
                .Methane(days => types.ConvertAll(type => new Deposit(type, days.Readings.Total(ResidueLandfilled[type]))));
    }
}
