namespace Cdm.Calculation.Tools;

/// <summary>
/// TOOL06: what becomes of the methane that is sent to a flare, or to several of one design. The tool sums over minutes. Here
/// <see cref="FlareFeed"/> gathers the minutes into portions that each have one efficiency.
/// </summary>
internal sealed class Tool06(Year year, Fact<Flare> flare, Tool08 gas) : Equations(year)
{
    public static readonly Document Text = new("TOOL06 v4.0");
    public static readonly Clause Step1 = Text.At("step 1");
    public static readonly Clause Step2 = Text.At("step 2");
    public static readonly Clause Clause = Text.Equation(15);
    public static readonly Type[] Definitions = [typeof(Tool06Parameters), typeof(Tool06Defaults)];

    private readonly Memo<Side, List<FlarePortion>> _portions = new();
    private readonly Memo<Channel, FlareLog?> _logs = new();

    public static GasStream Flared => Tool06Parameters.Flared;

    public static GasStream Vented => Tool06Parameters.Vented;

    public Tool08 Gas => gas;

    /// <summary>Step 1: all the methane that reached the flare, burnt or not, in t CH4.</summary>
    public Term MethaneSent => field ??= y.Define("F_CH4,RG", "Methane sent to the flare", TCh4, Step1,
        Sum(Portions(Side.Project), portion => portion.Methane), gas.Qualifier);

    /// <summary>Step 2: the methane that it burnt, in t CH4.</summary>
    public Term MethaneDestroyed => field ??= y.Define("F_CH4,destroyed", "Methane destroyed by the flare", TCh4, Step2,
        Sum(Portions(Side.Baseline).Select(portion => portion.Destroyed).OfType<Term>()), gas.Qualifier);

    /// <summary>Equation 15: GWP x the sum of F_CH4,RG x (1 - eta), in t CO2e.</summary>
    public Term Emissions => field ??= y.GwpMethane * Sum(Portions(Side.Project), portion =>
        portion.Efficiency is { } efficiency ? portion.Methane * (1 - efficiency) : portion.Methane);

    private FlareEfficiencies Efficiencies => field ??= new(y, flare, gas.Qualifier);

    public Term Source() =>
        y.Source(Side.Project, "PE_flare", "Methane that the flare leaves unburnt", Clause, () => Emissions, gas.Qualifier);

    private List<FlarePortion> Portions(Side side)
    {
        var assumption = gas.Assumption(side);
        return _portions.Of(assumption, () => Divide(assumption));
    }

    private List<FlarePortion> Divide(Side side)
    {
        List<FlarePortion> portions = [];
        foreach (var flow in Flows())
        {
            var log = _logs.Of(flow, () => LogOf(flow));
            portions.AddRange(new FlareFeed(y, gas, flow, side, log, Efficiencies).Portions);
        }

        if (flare.Records.Value == FlareRecords.SortedTotals || gas.Has(Vented))
        {
            portions.Add(FlarePortion.Unburnt(gas.Methane(Vented, side)));
        }

        return portions;
    }

    // Flares that are metered apart each have a flow and a log of their own.
    private List<Channel> Flows()
    {
        var flow = gas.FlowOf(Flared);
        var meters = y.Readings.QualifiersOf(flow.Parameter);
        return flow.Qualifier.Length == 0 && meters.Count > 0 ? meters.ConvertAll(meter => flow.Parameter[meter]) : [flow];
    }

    /// <summary>Null if the flare counts as working whenever gas flows. A log that is given is always heeded.</summary>
    private FlareLog? LogOf(Channel flow)
    {
        var needsNoLog = flare.Records.Value switch
        {
            FlareRecords.SortedTotals or FlareRecords.AlwaysWorking => true,
            FlareRecords.Log => false,
            _ => y.IsEstimate,
        };
        var isAlwaysLit = needsNoLog && !IsLogged(Tool06Parameters.Flame, flow);
        var logsTemperature = Efficiencies.IsEnclosed && IsLogged(Tool06Parameters.FlareTemperature, flow);
        if (isAlwaysLit && !logsTemperature)
        {
            return null;
        }

        return new FlareLog(y, flow, Efficiencies.IsEnclosed ? flare.Limits : null, gas.IsByMass, isAlwaysLit);
    }

    private bool IsLogged(Parameter level, Channel flow) =>
        y.Readings.Has(level[flow.Qualifier]) || y.Readings.QualifiersOf(level).Contains("");
}
