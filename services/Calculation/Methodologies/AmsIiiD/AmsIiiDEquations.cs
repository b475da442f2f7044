using Cdm.Calculation.Methodologies.AmsIiiH;
using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

/// <summary>AMS-III.D's equations for one year, section by section.</summary>
internal class AmsIiiDEquations(Year year) : Equations(year)
{
    public Fact<AmsIiiDFacts> Facts => field ??= y.Facts.AmsIiiD;

    /// <summary>Paragraph 17(b).</summary>
    public bool IsWeighed => Facts.Manure.Value == ManureAmount.Weighed;

    public virtual Farm Farm => field ??= IsWeighed
        ? new WeighingFarm(y, Facts.Farm)
        : new Farm(y, AmsIiiDParameters.Animals, Facts.Farm) { Turnover = AmsIiiDParameters.Turnover };

    /// <summary>The project's systems. A project that lists none has one digester.</summary>
    public Stages Systems => field ??= new Stages(y, Farm, Side.Project, Facts.Project,
        Facts.Project.IsStated ? Facts.Project : [OneDigester()]);

    public virtual DestroyedGas Gas => field ??= new DestroyedGas(y, Facts, Systems)
    {
        Uses = Facts.BiogasUses,
        ListsFlare = Facts.BiogasUses.Contains(BiogasUse.Flared) || HasOneMeter,
        ListsEnergy = Facts.BiogasUses.Contains(BiogasUse.Burnt) && !HasOneMeter,
    };

    public Tool14 Digester => field ??= Gas.Digester(Facts.Digester);

    /// <summary>Paragraph 32. Null if no biogas is upgraded.</summary>
    public UpgradingEquations? Upgrading => field ??= Gas.Upgraded.IsUsed
        ? new UpgradingEquations(y, Facts.Upgrading, Gas.Upgraded, Gas.MethaneMade)
        : null;

    public virtual BaselineEquations Baseline => field ??= new BaselineEquations(y, this);

    public virtual ProjectEquations Project => field ??= new ProjectEquations(y, this);

    public virtual ReductionEquations Reduction => field ??= new ReductionEquations(y, this);

    /// <summary>
    /// Paragraph 26: the digestate, by TOOL14. Paragraph 38 adds equipment, and paragraph 32 the bottling of gas.
    /// </summary>
    public virtual Term Leakage => field ??= y.Define("LE", "Leakage", TCo2e, Ams.At("paragraph 26"),
        Sum([Digester.Leakage(), .. Equipment(), .. Upgrading?.LeakageSources ?? []]));

    // Paragraph 33: gas for energy that shares the flare's meter is taken as flared.
    private bool HasOneMeter => Facts.Destruction.Value == DestructionMethod.OneMeter;

    public Emissions Calculate() => new(Baseline.Total, Project.Total, Leakage, Reduction.Total);

    private Fact<ManureStage> OneDigester() =>
        new(new ManureStage { Kind = ManureSystemKind.AnaerobicDigester }, Facts.Project.Path, y.Facts.Value ?? new());

    private List<Term> Equipment() =>
        Facts.Equipment.IsStated ? [EquipmentLeakage.Source(y, Facts.Equipment, Ams.At("paragraph 38"))] : [];
}
