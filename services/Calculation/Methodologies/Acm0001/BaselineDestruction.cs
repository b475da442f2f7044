using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Defaults;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Parameters;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>Section 5.4.1.3: the methane that would have been captured and destroyed without the project, in t CH4.</summary>
internal class BaselineDestruction(Year year, LandfillGas gas) : Equations(year)
{
    private const string Title = "Methane that the baseline would destroy";

    public Fact<Acm0001Baseline> Facts { get; } = gas.Facts.Baseline;

    public LandfillGas Gas => gas;

    public bool IsRequired => Facts.Requirement.Value != DestructionRequirement.None;

    public bool HasExistingSystem => Facts.ExistingFlaring.Value != ExistingFlaring.None;

    /// <summary>F_CH4,BL, by its four cases.</summary>
    public virtual Term Methane => field ??= (IsRequired, HasExistingSystem) switch
    {
        (false, false) => WithNeither(),
        (true, false) => y.Define("F_CH4,BL", Title, TCh4, Section, Required),
        (false, true) => y.Define("F_CH4,BL", Title, TCh4, Section, OfSystem),
        (true, true) => y.Define("F_CH4,BL", Title, TCh4, Section, HigherOfBoth()),
    };

    /// <summary>Case 2: F_CH4,BL,R.</summary>
    protected virtual Term Required => y.Define("F_CH4,BL,R", "Methane that must be destroyed", TCh4, Section,
        Facts.Requirement.Value switch
        {
            DestructionRequirement.Amount =>
                y.Stated(Facts.RequiredAmount, "F_reg", "Methane that must be destroyed", TCh4, Section) * y.Share,
            DestructionRequirement.Share =>
                y.Stated(Facts.RequiredShare, "rho_reg", "Methane that must be destroyed", Fraction, Section)
                    * gas.MethaneCaptured,
            DestructionRequirement.CaptureOnly => 0,
            DestructionRequirement.CaptureAndFlare => y[DestroyedByDefault] * gas.MethaneCaptured,
            _ => y.Missing(Facts.Requirement, "What the law asks of the disposal site's gas"),
        });

    /// <summary>
    /// Case 3: F_CH4,BL,sys. Our source has both the captured and the used methane here. The captured earns less.
    /// </summary>
    protected virtual Term OfSystem => y.Define("F_CH4,BL,sys", "Methane that the existing system would destroy", TCh4, Section,
        Facts.ExistingFlaring.Value switch
        {
            ExistingFlaring.Metered => gas.Meters.Methane(OfExistingSystem, Side.Project),
            ExistingFlaring.Records => DestroyedBefore / GeneratedBefore * gas.MethaneCaptured,
            ExistingFlaring.NoRecords => y[DestroyedByDefault] * gas.MethaneCaptured,
            _ => y.Missing(Facts.ExistingFlaring, "Whether gas was flared before the project"),
        });

    private Term DestroyedBefore =>
        y.Stated(Facts.MethaneDestroyed, "F_CH4,BL,x-1", "Methane that was destroyed in the past", TCh4, Section);

    private Term GeneratedBefore =>
        y.Stated(Facts.MethaneGenerated, "F_CH4,x-1", "Methane that the site gave off in the past", TCh4, Section);

    /// <summary>Equation 6: case 1.</summary>
    protected virtual Term WithNeither() => y.Define("F_CH4,BL", Title, TCh4, Eq(6), 0);

    /// <summary>Case 4: the higher of the two, over the year.</summary>
    protected virtual Term HigherOfBoth() =>
        y.DefineFromAnnual("F_CH4,BL,max", Title, TCh4, Section, Highest(y.Annual(Required), y.Annual(OfSystem)));
}
