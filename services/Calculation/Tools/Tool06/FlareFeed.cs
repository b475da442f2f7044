using static Cdm.Calculation.Tools.Tool06Parameters;

namespace Cdm.Calculation.Tools;

/// <summary>Some of the methane that reached a flare, with the efficiency that it met.</summary>
/// <param name="Efficiency">Null if the flare did not work.</param>
internal sealed record FlarePortion(Term Methane, Term? Efficiency)
{
    public Term? Destroyed => Efficiency is null ? null : Methane * Efficiency;

    public static FlarePortion Unburnt(Term methane) => new(methane, null);
}

/// <summary>TOOL06, step 2: divides the methane that is sent to one flare by the efficiency that it meets.</summary>
/// <param name="log">Null if the flare works whenever gas flows.</param>
internal sealed class FlareFeed(Year year, Tool08 gas, Channel flow, Side side, FlareLog? log, FlareEfficiencies efficiencies)
    : Equations(year)
{
    public const string Idle = "the flare was out, outside its limits or not on record";

    public Channel Flow => flow;

    public Side Side => side;

    public Tool08 Gas => gas;

    public FlareLog? Log => log;

    public FlareEfficiencies Efficiencies => efficiencies;

    public List<FlarePortion> Portions => field ??= Divide();

    /// <summary>In t CH4. Null unless a complete log tells when the flare did not work.</summary>
    public Term? MethaneWhileIdle
    {
        get
        {
            if (log is null || log.Missing.Count > 0)
            {
                return null;
            }

            return field ??= y.Define("F_CH4,unlit", "Methane sent while the flare did not work", TCh4, Tool06.Step2,
                gas.Methane(flow.During(log.Working.Outside(y.Time, Idle)), side), flow.Qualifier);
        }
    }

    private List<FlarePortion> Divide()
    {
        if (log is null)
        {
            return WhileWorking(flow);
        }

        if (MethaneWhileIdle is not { } idle)
        {
            return [new(gas.Methane(flow, side), FlareEfficiencies.UnknownWithout([.. log.Missing, efficiencies.Yearly]))];
        }

        return [.. WhileWorking(flow.During(log.Working)), FlarePortion.Unburnt(idle)];
    }

    // Under option B.2 the default fills the gaps in the exhaust's record, as the tool allows.
    private List<FlarePortion> WhileWorking(Channel burnt)
    {
        if (efficiencies.AnalysedTimes(burnt.Qualifier) is not { } analysed)
        {
            return [AtYearlyEfficiency(burnt)];
        }

        var working = burnt.Only ?? new Times(FlareLog.Works, [y.Time]);
        var measured = working.And(analysed, "the flare worked and its exhaust was analysed");
        var unmeasured = working.And(analysed.Outside(y.Time, ""), "the flare worked and its exhaust was not analysed");
        var portions = AtMeasuredEfficiency(burnt.During(measured));
        if (!unmeasured.IsEmpty)
        {
            portions.Add(AtYearlyEfficiency(burnt.During(unmeasured)));
        }

        return portions;
    }

    private FlarePortion AtYearlyEfficiency(Channel burnt)
    {
        var methane = y.Define("F_CH4,lit", "Methane sent while the flare worked", TCh4, Tool06.Step2,
            gas.Methane(burnt, side), burnt.Qualifier);
        return new FlarePortion(methane, efficiencies.Yearly);
    }

    private List<FlarePortion> AtMeasuredEfficiency(Channel burnt)
    {
        var steps = gas.Steps(burnt, side);
        var exhausts = gas.Read(burnt, ExhaustMethane, ExhaustOxygen);
        List<FlarePortion> portions = [];
        foreach (var (step, exhaust) in steps.Zip(exhausts))
        {
            portions.Add(new FlarePortion(gas.Methane(burnt, [step]), efficiencies.Measured(step, exhaust)));
        }

        return portions;
    }
}
