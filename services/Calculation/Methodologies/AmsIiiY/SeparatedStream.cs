using Cdm.Calculation.Methodologies.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>The baseline of wastewater: the lower of what the separator takes out and what the baseline would digest.</summary>
internal sealed class SeparatedStream(Year y, Fact<AmsIiiYFacts> project, Solids solids)
{
    private static readonly Clause Separated = Ams.Equation(3), Digestible = Ams.Equation(4), Both = Ams.At("equations 3 and 4");

    private static readonly Parameter FlowIn =
        Parameter.Amount("flow_in", "Q_in", "Wastewater that enters the separator", "m3", Frequency.Continuous, Separated);

    private static readonly Parameter FlowOut =
        Parameter.Amount("flow_out", "Q_out", "Wastewater that leaves the separator", "m3", Frequency.Continuous, Separated);

    private static readonly Demand Cod =
        new("COD", new("Bo", "Methane that COD can give", 0.25, "tCH4/tCOD", Separated), Separated, inSeries: false);

    private static readonly Demand Bod =
        new("BOD", new("Bo_BOD", "Methane that BOD can give", 0.6, "tCH4/tBOD", Separated), Separated, inSeries: false);

    private readonly Fact<SeparatedWastewater> _facts = project.Wastewater;
    private readonly Demand _demand = project.Value?.Wastewater?.OxygenDemand == OxygenDemand.Bod ? Bod : Cod;

    public Term Baseline() => y.Source(Side.Baseline, "BE_wastewater", "Wastewater treatment", Both, () =>
    {
        Demand.CheckSamples(y, _demand.In, _demand.Out);
        solids.NoteWetSamples();
        y.NoteRuling("LOWER_ON_YEAR_TOTALS", Both, $"The lower of equations 3 and 4 is taken on the year's totals.");

        var system = _facts.Baseline;
        var mcf = Borrowed.Mcf(y, Side.Baseline, system.Kind, system.Depth);
        if (_facts.LiquidSystem is { IsStated: true } liquid)
        {
            Liquid.Indicate(y, project, liquid.Path,
                Borrowed.Mcf(y, Side.Project, liquid.Kind, liquid.Depth), mcf);
        }

        var months = y.Months.Select(Loads).ToList();
        var removal = Borrowed.AsRecorded(y, project.Records, BaselineRemoval.Of(y, system, Digestible));
        return y.LowerAnnual(
            y.Indicate(y.Define("BE_separated", "Baseline by the load that is separated", TCo2e, Separated,
                Emissions(Highest(0, Sum(months, month => month.Separated)), mcf))),
            y.Indicate(y.Define("BE_digestible", "Baseline by the load that would be digested", TCo2e, Digestible,
                Emissions(Sum(months, month => month.Entering) * removal, mcf))));
    });

    private Term Emissions(Term load, Term mcf) =>
        y[Borrowed.BaselineUncertainty] * load * y[_demand.Capacity] * mcf * y.GwpMethane;

    private (Term Entering, Term Separated) Loads(Interval month)
    {
        var (entering, leaving) = (Load("L_in", FlowIn, _demand.In, month), Load("L_out", FlowOut, _demand.Out, month));

        // A month that truly gains COD counts against the year. One that seems to, because a gap is filled with 0, does not.
        var isSpared = entering.Traits.HasFlag(Traits.Doubt) && !y.ExceedsAsRead(leaving, entering);
        return (entering, y.Define("L_separated", "Organic load removed", _demand.Mass, Separated,
            isSpared ? Highest(0, entering - leaving) : entering - leaving, time: month));
    }

    private Term Load(string symbol, Parameter flow, Parameter concentration, Interval month) => y.Define(
        symbol, "Organic load while the solids were dry enough", _demand.Mass, Separated,
        solids.WhileDry(month, time => y.Readings.Load(time, flow, concentration), isOfSolids: false), time: month);
}
