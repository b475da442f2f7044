using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Defaults;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>Procedure A: the methane that one treatment's waste would have given off at a disposal site, by TOOL04.</summary>
internal class DisposalSite(Year year, Plant plant, Treatment t) : Equations(year)
{
    private readonly Fact<Acm0022Baseline> _baseline = plant.Facts.Baseline;

    public Fact<Landfill> Site => _baseline.Landfill;

    /// <summary>BE_CH4,t. Procedure A (2) takes the tool's application B, and no other.</summary>
    public virtual Term Methane => field ??= Site.Application.Value == LandfillApplication.A
        ? y.Missing(Site.Application, "Methane of the disposal site")
        : CreateTool().Methane(AvoidedWaste);

    /// <summary>Procedure A (1): W_j,x. Equation 34 takes off what rots after all, as fuel of unknown use.</summary>
    protected virtual IReadOnlyList<Deposit> AvoidedWaste(Year days)
    {
        var waste = plant.WasteOf(t, days).ByType;
        return MayExportRdf() ? [.. waste.Select(CreateExport(days).KeptFromRotting)] : waste;
    }

    /// <summary>Procedure A (4): the least f_y. TOOL04 raises it to the site's required or historic capture.</summary>
    protected virtual Term CapturedShare() => _baseline.LandfillGasRule.Value switch
    {
        LandfillGasRule.Unspecified => y.Missing(_baseline.LandfillGasRule, "What the law asks of the disposal site's gas"),
        LandfillGasRule.Percentage => MissingUnlessStated(Site.RequiredCapture, "Methane that must be destroyed"),
        LandfillGasRule.CaptureAndFlare => y[FlaredByLaw],
        _ when _baseline.Waste.Value == Acm0022Waste.M2 && Site.RequiredCapture.Value is null =>
            MissingUnlessStated(Site.HistoricCapture, "Methane that was destroyed in the past"),
        _ => 0,
    };

    /// <summary>Fuel that is all shown to go to end use 1 need not be weighed.</summary>
    protected virtual bool MayExportRdf() => t.MakesRdf
        && (y.Readings.Has(Acm0022Parameters.RdfNoLeakage)
            || Array.Exists(RdfExport.EndUses, use => use != RdfEndUse.NoLeakage && plant.HasEndUse(t, use)));

    protected virtual RdfExport CreateExport(Year days) => new(days, plant, t);

    private Tool04 CreateTool() => new(y, Side.Baseline, Site, t.Name)
    {
        LeastCaptured = CapturedShare(),
        GivenCorrectionFactor = _baseline.SuppressedDemand.IsStated ? y[SuppressedMcf] : null,
    };

    private Term MissingUnlessStated(Fact<Quantity> share, string title) => share.IsStated ? 0 : y.Missing(share, title);
}
