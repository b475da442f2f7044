using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>AMS-III.Y's baseline for wastewater: the lower of equations 3 and 4.</summary>
internal class WastewaterEquations(Year year, Fact<AmsIiiYFacts> project, SeparatedSolids solids) : Equations(year)
{
    private readonly Memo<Interval, Term> _inflowLoads = new();

    /// <summary>Those of COD or of BOD, as the project measures its organic matter.</summary>
    public SamplingPoints Points => MeasuresBod ? Bod : Cod;

    public SeparatedSolids Solids => solids;

    /// <summary>The least COD that the water loses in the separator, however wet the solids were.</summary>
    public Term CodRemoved =>
        field ??= Points.LeastCod(y.Readings.Load(FlowIn, Points.In) - y.Readings.Load(FlowOut, Points.Out));

    private bool MeasuresBod => project.Value?.Wastewater?.OxygenDemand == OxygenDemand.Bod;

    private Fact<BaselineSystem> BaselineSystem => field ??= project.Wastewater.Baseline;

    private Term Bo => y[MeasuresBod ? BodCapacity : CodCapacity];

    private Term Mcf => field ??= CorrectionFactors.OfWastewater(y, Side.Baseline, BaselineSystem.Kind, BaselineSystem.Depth);

    private DryMatterRule Rule => field ??= new DryMatterRule(y, solids);

    /// <summary>Section 4: the lower of the two equations, on the year's totals.</summary>
    public virtual Term Baseline()
    {
        IndicateLiquid();
        return y.LowerAnnual(y.Indicate(BySeparatedLoad()), y.Indicate(ByDigestibleLoad()));
    }

    /// <summary>Equation 3: BE = UF_b * (Q_in * COD_in - Q_out * COD_out) * Bo * MCF * GWP.</summary>
    /// <remarks>A month that gains COD counts against the others, and the total stops at 0.</remarks>
    public virtual Term BySeparatedLoad()
    {
        var separated = Sum(y.Months, month => y.Define("L_separated", "Organic load removed", Points.Mass, Ams.Equation(3),
            y.Decrease(InflowLoad(month), OutflowLoad(month)), time: month));
        return y.Define("BE_separated", "Baseline by the load that is separated", TCo2e, Ams.Equation(3),
            y[WastewaterUncertainty] * Highest(0, separated) * Bo * Mcf * y.GwpMethane);
    }

    /// <summary>Equation 4: BE = UF_b * Q_in * COD_in * eta_COD,BL * Bo * MCF * GWP.</summary>
    public virtual Term ByDigestibleLoad()
    {
        var records = new RecordedBaseline(y, project.Records, CampaignDiscount);
        var removal = records.Counted(new BaselineRemoval(y, BaselineSystem, Ams.Equation(4)).Efficiency);
        return y.Define("BE_digestible", "Baseline by the load that would be digested", TCo2e, Ams.Equation(4),
            y[WastewaterUncertainty] * (Sum(y.Months, InflowLoad) * removal) * Bo * Mcf * y.GwpMethane);
    }

    /// <summary>Q_in * COD_in, while the solids were dry enough.</summary>
    public Term InflowLoad(Interval month) => _inflowLoads.Of(month, () => Load("L_in", FlowIn, Points.In, month));

    /// <summary>Q_out * COD_out, while the solids were dry enough.</summary>
    public Term OutflowLoad(Interval month) => Load("L_out", FlowOut, Points.Out, month);

    private Term Load(string symbol, Parameter flow, Parameter concentration, Interval month) => y.Define(
        symbol, "Organic load while the solids were dry enough", Points.Mass, Ams.Equation(3),
        Rule.CountedLoad(month, time => y.Readings.Load(time, flow, concentration)), time: month);

    private void IndicateLiquid()
    {
        var system = project.Wastewater.LiquidSystem;
        if (system.IsStated)
        {
            var mcf = CorrectionFactors.OfWastewater(y, Side.Project, system.Kind, system.Depth);
            new SeparatedLiquid(y, system).Indicate(mcf, Mcf);
        }
    }
}
