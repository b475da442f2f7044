namespace Cdm.Calculation.Tools;

/// <summary>
/// TOOL08: the mass of methane in the biogas of one plant or treatment. It is volume x share x density, and
/// <see cref="GasFlow"/> finds the volume under each of the options A to F.
/// </summary>
internal sealed class Tool08(Year year, Fact<GasMetering> metering, string qualifier = "") : Equations(year)
{
    public static readonly Document Text = new("TOOL08 v3.0");
    public static readonly Type[] Definitions = [typeof(Tool08Parameters), typeof(Tool08Defaults)];

    private readonly Memo<(GasStream, Side), Term> _methane = new();

    public static Parameter MethaneFraction => Tool08Parameters.MethaneFraction;

    public Fact<GasMetering> Metering => metering;

    public string Qualifier => qualifier;

    /// <summary>
    /// The columns that this gas has in place of another tool's, so that it is never mixed up with a second gas.
    /// </summary>
    public IReadOnlyDictionary<GasStream, GasStream>? OwnNames { get; init; }

    public MeteringOption Option => field ??= new(y, this);

    public bool IsByMass =>
        metering.Value?.Option is GasFlowOption.DryMass or GasFlowOption.WetMassDryFraction or GasFlowOption.WetMass;

    /// <summary>The share of methane is TOOL14's default, which is open only to a small-scale project.</summary>
    public bool TakesDefaultFraction => y.IsSmallScale && metering.Value?.DefaultMethaneFraction == true;

    private Fact<GasReference> Reference => y.Facts.GasReference;

    private Term NormalDensity => field ??= DensityAt(IdealGas.NormalPressure, IdealGas.NormalTemperature);

    private Term ReferenceDensity => field ??= DensityAt(
        y.Stated(Reference.Pressure, "P_ref", "Reference pressure of the gas", "Pa", Option.Clause),
        y.Stated(Reference.Temperature, "T_ref", "Reference temperature of the gas", "degC", Option.Clause));

    /// <summary>The readings of a stream: its methane if that is given, or else its gas as the project meters it.</summary>
    public Channel FlowOf(GasStream stream)
    {
        var own = OwnNames?.GetValueOrDefault(stream) ?? stream;
        if (y.Readings.Has(own.Methane[qualifier]))
        {
            return own.Methane[qualifier];
        }

        return IsByMass ? own.Mass[qualifier] : own.Volume[qualifier];
    }

    public bool Has(GasStream stream) => y.Readings.Has(FlowOf(stream));

    /// <summary>
    /// The side whose assumption a figure takes. Where water is not measured, gas that earns credit is taken as
    /// saturated, and gas that is emitted as dry. Otherwise both sides are the same figure.
    /// </summary>
    public Side Assumption(Side side) =>
        side == Side.Baseline && Option.RemovesWater && !IsRead(Tool08Parameters.Moisture) ? Side.Baseline : Side.Project;

    /// <summary>The methane in a stream, in t CH4.</summary>
    /// <param name="side">The baseline if more of it means more credits, and the project if it is emitted.</param>
    public Term Methane(GasStream stream, Side side) => _methane.Of((stream, Assumption(side)), () =>
        y.Define(stream.MethaneSymbol, "Methane in the gas", TCh4, Option.Clause, Methane(FlowOf(stream), side), qualifier));

    /// <summary>The methane in one meter's flow, or in some of its minutes.</summary>
    public Term Methane(Channel flow, Side side) => Methane(flow, GasStream.IsMethane(flow) ? [] : Steps(flow, side));

    /// <summary>F = V x v x rho, over some steps of a flow.</summary>
    public Term Methane(Channel flow, IEnumerable<GasStep> steps)
    {
        if (GasStream.IsMethane(flow))
        {
            return new StatedMethane(y, flow).Mass;
        }

        var methaneVolume = Sum(steps, step => step.Volume * step.Share);

        // Steps are in normal volumes, unless the readings are at the project's reference state.
        var isNormal = IsByMass || y.Readings.IsNormalVolume(flow) || IsAtMonitoredState(flow);
        return methaneVolume * Density(isNormal);
    }

    /// <summary>For a volume that is not converted step by step: it is in Nm3, or at the project's reference state.</summary>
    public Term DensityAsMetered(Channel volume) => Density(y.Readings.IsNormalVolume(volume));

    public List<GasStep> Steps(Channel flow, Side side) => new GasFlow(y, this, flow, side).Steps;

    /// <summary>A flow with what is read beside it. Months that lie outside the flow's times are passed over.</summary>
    public List<Step> Read(Channel flow, params Channel[] levels)
    {
        if (flow.Only is not { } times)
        {
            return y.Readings.Steps(flow, levels);
        }

        var months = y.Months.Where(month => times.Covers(month) > TimeSpan.Zero);
        return [.. months.SelectMany(month => y.Readings.Steps(month, flow, levels))];
    }

    /// <summary>The columns of a level that hold for this gas.</summary>
    public IEnumerable<Channel> ChannelsOf(Parameter level) =>
        from meter in y.Readings.QualifiersOf(level)
        where meter.Length == 0 || qualifier.Length == 0 || meter == qualifier
        select level[meter];

    public bool IsRead(Parameter level) => ChannelsOf(level).Any();

    /// <summary>Whether a flow is a volume at the temperature and pressure that are read beside it.</summary>
    public bool IsAtMonitoredState(Channel flow)
    {
        if (IsByMass || y.Readings.IsNormalVolume(flow) || Reference.IsStated)
        {
            return false;
        }

        return IsRead(Tool08Parameters.Temperature) || IsRead(Tool08Parameters.Pressure);
    }

    private Term Density(bool isNormal)
    {
        var density = isNormal ? NormalDensity : ReferenceDensity;
        return metering.Option.IsStated ? density : density * y.Missing(metering.Option, "How the biogas is metered");
    }

    private Term DensityAt(Term pressure, Term temperature) =>
        y.Define("rho_CH4", "Density of methane", "kgCH4/m3", Option.Clause, IdealGas.MethaneDensity(pressure, temperature));
}
