using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

internal sealed class ResidueIsWeighedOneWay() : Check<Leakage>(
    "RESIDUE_WEIGHED_TWICE", Consequence.Refused, Eq(32), "The landfilled residue is weighed whole or by type, and not both")
{
    protected override IEnumerable<Remark> Examine(Year y, Leakage leakage)
    {
        var types = y.Readings.QualifiersOf(ResidueLandfilled);
        if (types.Count > 1 && types.Contains("") && y.DefinedSources.Any(IsLandfilledResidue))
        {
            yield return Refuse("readings", "residue_landfilled is given both whole and by type. Keep one of the two.");
        }
    }

    private static bool IsLandfilledResidue(Source source) =>
        source is { Label.Symbol: "LE_SWDS", Accounting: not (Accounting.Absent or Accounting.Excluded) };
}

internal sealed class BiomassFuelHoldsNoPlastic() : Check<OperatingLimits>(
    "RDF_NOT_ONLY_BIOMASS", Consequence.Refused, Eq(33), "Fuel that is said to be only biomass holds no plastic")
{
    protected override IEnumerable<Remark> Examine(Year y, OperatingLimits limits)
    {
        if (limits.PlasticInBiomassFuel is { } plastic && y.AsRead(plastic) > 0)
        {
            yield return Refuse(
                limits.Treatment.Facts.Rdf.BiomassOnly.Path, "The fuel is said to be only biomass, and its waste holds plastic.");
        }
    }
}

internal sealed class RdfShareIsReversed() : Check<RdfExport>(
    "RDF_SHARE_REVERSED", Consequence.Note, Eq(34), "The baseline keeps the share of the waste that does not rot")
{
    protected override IEnumerable<Remark> Examine(Year y, RdfExport rdf)
    {
        yield return Say($"The equation keeps the share of the waste that rots off site. The rest is kept instead.");
    }
}

internal sealed class NoMoreRdfIsSentThanMade() : Check<RdfExport>(
    "MORE_RDF_SENT_THAN_MADE", Consequence.Adjusted, Eq(34), "No more fuel is sent off than is made")
{
    protected override IEnumerable<Remark> Examine(Year y, RdfExport rdf)
    {
        if (rdf.Undocumented.Exceeds(rdf.Produced))
        {
            yield return Say($"In {y.Time}, rdf_undocumented is more than rdf_produced. All of the waste is taken to rot.");
        }
    }
}

internal sealed class AllRdfIsAccountedFor() : Check<RdfExport>(
    "RDF_NOT_ACCOUNTED_FOR", Consequence.Adjusted, Eq(34), "All the fuel that is made is weighed to an end use")
{
    protected override IEnumerable<Remark> Examine(Year y, RdfExport rdf)
    {
        if (rdf.Produced.Exceeds(rdf.Documented + rdf.Undocumented))
        {
            yield return Say(
                $"In {y.Time}, some of rdf_produced is not weighed to any end use. It is taken to rot, as under end use 3.");
        }
    }
}
