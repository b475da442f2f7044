namespace Cdm.Calculation.Tools;

/// <summary>TOOL06: what becomes of the methane that is sent to a flare, or to several of one design.</summary>
internal sealed class Tool06(Year y, Fact<Flare> flare, Tool08 gas)
{
    private const string Idle = "the flare was out, outside its limits or not on record";

    public static readonly Document Text = new("TOOL06 v4.0");
    public static readonly Clause Clause = Text.Equation(15);

    public static readonly GasStream Flared = new("biogas_flared", "BG_flared", "Biogas sent to the flare", Text.At("step 1"));
    public static readonly GasStream Vented =
        new("biogas_vented", "BG_vented", "Biogas that passed the flare unburnt", Text.At("step 1")) { IsEmitted = true };

    /// <summary>The flare's other readings, for the list of an edition's parameters.</summary>
    public static readonly Parameter[] Logged =
        [FlareLog.Flame, FlareLog.Temperature, FlareEfficiencies.Methane, FlareEfficiencies.Oxygen];

    /// <summary>The same, for the list of its defaults.</summary>
    public static readonly Default[] Defaults =
        [.. FlareEfficiencies.ByDesign, FlareEfficiencies.LowHeight, FlareEfficiencies.Uncertainty];

    private readonly FlareEfficiencies _efficiencies = new(y, flare, gas.Qualifier);
    private readonly Dictionary<Side, List<Portion>> _portions = [];
    private readonly Dictionary<Channel, FlareLog> _logs = [];

    /// <summary>All the methane that reached the flare, burnt or not, in t CH4.</summary>
    public Term MethaneSent => field ??= y.Define("F_CH4,RG", "Methane sent to the flare", TCh4, Text.At("step 1"),
        Sum(Portions(Side.Project), portion => portion.Methane), gas.Qualifier);

    /// <summary>The methane that it burnt, in t CH4.</summary>
    public Term MethaneDestroyed => field ??= y.Define(
        "F_CH4,destroyed", "Methane destroyed by the flare", TCh4, Text.At("step 2"),
        Sum(Portions(Side.Baseline).Where(portion => portion.Efficiency is not null), portion => portion.Destroyed),
        gas.Qualifier);

    /// <summary>Equation 15, in t CO2e.</summary>
    public Term Emissions => field ??= y.GwpMethane * Sum(Portions(Side.Project), portion => portion.Unburnt);

    public Term Source() =>
        y.Source(Side.Project, "PE_flare", "Methane that the flare leaves unburnt", Clause, () => Emissions, gas.Qualifier);

    private List<Portion> Portions(Side side)
    {
        side = gas.Assumption(side);
        if (!_portions.TryGetValue(side, out var portions))
        {
            _portions[side] = portions = [.. Flares().SelectMany(flow => Divide(flow, side))];
            if (flare.Value?.Records == FlareRecords.SortedTotals || gas.Has(Vented))
            {
                portions.Add(new(gas.Methane(Vented, side), null));
            }
        }

        return portions;
    }

    // Flares that are metered apart each have a log of their own.
    private List<Channel> Flares()
    {
        var flow = gas.FlowOf(Flared);
        return flow.Qualifier.Length == 0 && y.Readings.QualifiersOf(flow.Parameter) is [_, ..] meters
            ? meters.ConvertAll(meter => flow.Parameter[meter])
            : [flow];
    }

    private IEnumerable<Portion> Divide(Channel flow, Side side)
    {
        var isAlwaysLit = !IsRead(FlareLog.Flame, flow) && flare.Value?.Records switch
        {
            FlareRecords.SortedTotals or FlareRecords.AlwaysWorking => true,
            FlareRecords.Log => false,
            _ => y.IsEstimate,
        };
        if (isAlwaysLit && !(_efficiencies.IsEnclosed && IsRead(FlareLog.Temperature, flow)))
        {
            return Burnt(flow, side);
        }

        if (!_logs.TryGetValue(flow, out var log))
        {
            var limits = _efficiencies.IsEnclosed ? flare.Limits : null;
            _logs[flow] = log = new FlareLog(y, flow, limits, gas.IsByMass, isAlwaysLit);
        }

        if (log.Missing.Count > 0)
        {
            return [new(Methane(flow, side), FlareEfficiencies.UnknownWithout([.. log.Missing, _efficiencies.Fixed]))];
        }

        var unburnt = y.Define("F_CH4,unlit", "Methane sent while the flare did not work", TCh4, Text.At("step 2"),
            Methane(flow.During(log.Working.Outside(y.Time, Idle)), side), flow.Qualifier);
        if (unburnt.Value > 0 && side == Side.Project)
        {
            y.Note(Findings.Warning(Topic.Data, "FLARE_NOT_WORKING", Text.At("step 2").ToString(),
                $"In {y.Time}, {unburnt.Number:#,0.###} t of methane counts as unburnt: {Phrases.Words(Idle)}.")
                .About(flow.Name));
        }

        return [.. Burnt(flow.During(log.Working), side), new(unburnt, null)];
    }

    private bool IsRead(Parameter level, Channel flow) =>
        y.Readings.Has(level[flow.Qualifier]) || y.Readings.QualifiersOf(level).Contains("");

    // The default fills the gaps in the exhaust's record, as the tool allows.
    private IEnumerable<Portion> Burnt(Channel flow, Side side)
    {
        if (_efficiencies.MeasuredTimes(flow.Qualifier) is not { } analysed)
        {
            return [AtFixedEfficiency(flow)];
        }

        var working = flow.Only ?? new Times("the flare worked", [y.Time]);
        var measured = flow.During(working.And(analysed, "the flare worked and its exhaust was analysed"));
        var rest = working.And(analysed.Outside(y.Time, ""), "the flare worked and its exhaust was not analysed");
        return gas.Steps(measured, side).Zip(gas.Read(measured, FlareEfficiencies.Methane, FlareEfficiencies.Oxygen),
                (step, exhaust) => new Portion(gas.Methane(measured, [step]), _efficiencies.Measured(step, exhaust)))
            .Concat(rest.IsEmpty ? [] : [AtFixedEfficiency(flow.During(rest))]);

        Portion AtFixedEfficiency(Channel part) => new(
            y.Define("F_CH4,lit", "Methane sent while the flare worked", TCh4, Text.At("step 2"),
                Methane(part, side), part.Qualifier),
            _efficiencies.Fixed);
    }

    private Term Methane(Channel flow, Side side) => gas.Methane(flow, gas.Steps(flow, side));

    /// <summary>Some of the methane, with the efficiency that it met, or null if the flare did not work.</summary>
    private sealed record Portion(Term Methane, Term? Efficiency)
    {
        public Term Destroyed => Methane * (Efficiency ?? 0);

        public Term Unburnt => Efficiency is null ? Methane : Methane * (1 - Efficiency);
    }
}
