using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>The plants and the sludge of an AMS-III.H project, and which of their systems recover biogas.</summary>
internal class RecoverySite(Year year, Fact<AmsIiiHFacts> facts) : WastewaterSite(year)
{
    public Fact<AmsIiiHFacts> Facts => facts;

    public override Parameter Flow => WastewaterFlow;

    public bool MeasuresBod => facts.Value?.OxygenDemand == OxygenDemand.Bod;

    public override SamplingPoints Points => MeasuresBod ? Bod : Cod;

    public override CorrectionFactorTable Factors => CorrectionFactors;

    public override Clause RemovalClause => Ams.Equation(2);

    public override SludgeAmounts Sludge => field ??= new SludgeAmounts(y, SludgeColumns, facts.Sludge);

    public override bool IsUntreated => facts.Measure.Value == RecoveryMeasure.TreatUntreatedStream;

    public RecordedBaseline Records => field ??= new RecordedBaseline(y, facts.Records, CampaignDiscount);

    /// <summary>The methane that a tonne of the wastewater's organic matter can give.</summary>
    public Term Bo => y[MeasuresBod ? BodCapacity : CodCapacity];

    /// <summary>The degradable organic carbon in a tonne of the dry sludge.</summary>
    public Term SludgeCarbon => y.Row(DegradableCarbon, facts.Sludge.Origin);

    protected override IEnumerable<string> DeclaredNames => facts.Plants.Select(plant => plant.Name.Value ?? "");

    public bool Recovers(Stage stage) => new SystemRecovery(y, stage.Facts.RecoversBiogas, stage.IsAerobic).Recovers;

    public bool Recovers(Fact<SludgeSystem> system) =>
        new SystemRecovery(y, system.RecoversBiogas, system.Kind.Value.IsAerobic).Recovers;

    /// <summary>A plant has the project's common systems, unless it states its own.</summary>
    protected override Plant NewPlant(string name)
    {
        var own = facts.Plants.Find(plant => plant.Name.Value == name);
        var baseline = own?.Baseline.IsStated == true ? own.Baseline : facts.Baseline;
        var project = own?.Project.IsStated == true ? own.Project : facts.Project;
        return new Plant(y, this, name, baseline, project);
    }
}

/// <summary>What one of the project's systems says of its biogas.</summary>
internal sealed class SystemRecovery(Year year, Fact<bool?> stated, bool isAerobic) : Equations(year)
{
    public Fact<bool?> Stated => stated;

    public bool IsAerobic => isAerobic;

    /// <summary>A system that does not say so recovers nothing, which gives fewer credits.</summary>
    public bool Recovers => stated.Value == true;
}
