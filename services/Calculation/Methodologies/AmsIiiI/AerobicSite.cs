using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>The plants and the sludge of an AMS-III.I project. All its plants have the same systems.</summary>
internal class AerobicSite(Year year, Fact<AmsIiiIFacts> facts) : WastewaterSite(year)
{
    public Fact<AmsIiiIFacts> Facts => facts;

    public override Parameter Flow => WastewaterFlow;

    public override SamplingPoints Points => MeasuresBod ? Bod : Cod;

    public override CorrectionFactorTable Factors => CorrectionFactors;

    public override Clause RemovalClause => Ams.At("paragraph 7");

    public override SludgeAmounts Sludge => field ??= new SludgeAmounts(y, SludgeColumns, facts.Sludge);

    public RecordedBaseline Records => field ??= new RecordedBaseline(y, facts.Records, CampaignDiscount);

    /// <summary>The methane that a tonne of the wastewater's organic matter can give.</summary>
    public Term Bo => y[MeasuresBod ? BodCapacity : CodCapacity];

    /// <summary>The degradable organic carbon in a tonne of the dry sludge.</summary>
    public Term SludgeCarbon => y.Row(DegradableCarbon, facts.Sludge.Origin);

    private bool MeasuresBod => facts.Value?.OxygenDemand == OxygenDemand.Bod;

    protected override Plant NewPlant(string name) => new(y, this, name, facts.Baseline, facts.Project);
}
