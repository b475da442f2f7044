using static Cdm.V1.GasFlowOption;

namespace Cdm.Calculation.Tools;

/// <summary>The gas of one step of time.</summary>
/// <param name="Volume">On the same basis as the share, wet or dry.</param>
/// <param name="Share">Methane's share of that volume.</param>
internal sealed record GasStep(Interval Time, Term Volume, Term Share);

/// <summary>TOOL08: the mass of methane in the biogas of one plant or treatment.</summary>
internal sealed class Tool08(Year y, Fact<GasMetering> metering, string qualifier = "")
{
    private const double HottestDry = 60, WettestDry = 50_000;
    private static readonly Document Text = new("TOOL08 v3.0");

    public static readonly Parameter MethaneFraction =
        Level("methane_fraction", "w_CH4", "Methane in the biogas, by volume", "%");

    public static readonly Default DefaultFraction =
        new("f_CH4", "Default share of methane in biogas", 0.6, Fraction,
            new Clause("TOOL14 v3.0", "equation 2"))
        { InPlaceOfMeasuring = true };

    private static readonly Parameter CarbonDioxideFraction =
        Level("co2_fraction", "w_CO2", "Carbon dioxide in the biogas, by volume", "%");
    private static readonly Parameter Temperature =
        Level("gas_temperature", "T_gas", "Temperature of the biogas", "degC") with { Min = -50, Max = 200 };
    private static readonly Parameter Pressure =
        Level("gas_pressure", "P_gas", "Absolute pressure of the biogas", "Pa") with { Min = 3e4, Max = 3e7 };
    private static readonly Parameter Moisture =
        Level("gas_moisture", "C_H2O", "Water in a normal volume of dry biogas", "mg/m3") with { Max = 5e6 };

    private readonly Dictionary<(GasStream, Side), Term> _methane = [];
    private readonly Dictionary<bool, Term> _densities = [];
    private GasFlowOption? _option;

    public string Qualifier => qualifier;

    public bool IsByMass => metering.Value?.Option is DryMass or WetMassDryFraction or WetMass;

    public bool TakesDefaultFraction => metering.Value?.DefaultMethaneFraction switch
    {
        true when !y.IsSmallScale =>
            throw new BadInputException($"{metering.Path}.default_methane_fraction",
                "Only a small-scale project may take the default."),
        var takes => takes == true,
    };

    private GasFlowOption Option => _option ??= metering.Value?.Option switch
    {
        DryVolume when IsWet() => WetVolumeDryFraction,
        DryMass when IsWet() => WetMassDryFraction,
        var stated => stated ?? Unspecified,
    };

    private Clause Clause => Text.At(Option == Unspecified ? "options A to F" : $"option {(char)('A' + (int)Option - 1)}");

    private bool RemovesWater => Option is WetVolumeDryFraction or WetMassDryFraction;

    private Fact<GasReference> Reference => y.Facts.GasReference;

    /// <summary>The readings of a stream, by volume or by mass as the project meters it.</summary>
    /// <exception cref="BadInputException">Gas that is emitted is given the other way.</exception>
    public Channel FlowOf(GasStream stream)
    {
        var (metered, other) = IsByMass ? (stream.Mass, stream.Volume) : (stream.Volume, stream.Mass);
        return stream.IsEmitted && metering.Value is { Option: not Unspecified } && y.Readings.Shows(other[qualifier])
            ? throw new BadInputException(other.Name,
                $"{metering.Path}.option does not read this column, and its gas would go uncounted. Give it as {metered.Name}.")
            : metered[qualifier];
    }

    public bool Has(GasStream stream) => y.Readings.Has(FlowOf(stream));

    /// <summary>
    /// The side whose assumption a figure takes. Where water is not measured, gas that earns credit is taken as
    /// saturated, and gas that is emitted as dry. Otherwise both sides are the same figure.
    /// </summary>
    public Side Assumption(Side side) =>
        side == Side.Baseline && RemovesWater && !IsRead(Moisture) ? Side.Baseline : Side.Project;

    /// <summary>The methane in a stream, in t CH4.</summary>
    /// <param name="side">The baseline if more of it means more credits, and the project if it is emitted.</param>
    public Term Methane(GasStream stream, Side side)
    {
        var key = (stream, Assumption(side));
        return _methane.TryGetValue(key, out var term) ? term : _methane[key] =
            y.Define(stream.MethaneSymbol, "Methane in the gas", TCh4, Clause,
                Methane(FlowOf(stream), Steps(FlowOf(stream), side)), qualifier);
    }

    public Term Methane(Channel flow, IEnumerable<GasStep> steps) => Sum(steps, step => step.Volume * step.Share) * Density(flow);

    /// <summary>For a volume that is not converted step by step: it is in Nm3, or at the project's reference state.</summary>
    public Term DensityAsMetered(Channel volume) => Density(y.Readings.IsNormalVolume(volume));

    /// <summary>A flow with what is read beside it. Months that lie outside the flow's times are passed over.</summary>
    public List<Step> Read(Channel flow, params Channel[] levels) => flow.Only is not { } only
        ? y.Readings.Steps(flow, levels)
        : [.. y.Months.Where(month => only.Covers(month) > TimeSpan.Zero)
            .SelectMany(month => y.Readings.Steps(month, flow, levels))];

    public List<GasStep> Steps(Channel flow, Side side)
    {
        var (isSaturated, isActual) = (Assumption(side) == Side.Baseline, IsAtMonitoredState(flow));
        List<Channel> levels = TakesDefaultFraction ? [] : [MethaneFraction];
        levels.AddRange(IsByMass && IsRead(CarbonDioxideFraction) ? [CarbonDioxideFraction] : []);
        levels.AddRange(RemovesWater && IsRead(Moisture) ? [Moisture] : []);
        levels.AddRange(isSaturated || isActual ? [Pressure, Temperature] : []);
        return Read(flow, [.. levels]).ConvertAll(step =>
        {
            var fraction = TakesDefaultFraction ? y[DefaultFraction] : Analysed(step[MethaneFraction]);
            var water = !RemovesWater ? null : IsRead(Moisture) ? MeasuredWater(step) : isSaturated ? SaturatedWater(step) : null;
            var volume = IsByMass ? VolumeOfMass(step, step[flow], fraction, water)
                : isActual ? step[flow] * IdealGas.ToNormal(step[Pressure], step[Temperature])
                : step[flow];
            return new GasStep(step.Time, IsByMass || water is null ? volume : volume / (1 + water), fraction);
        });
    }

    private static Parameter Level(string name, string symbol, string title, Unit unit) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Continuous, Text.At("monitored parameters")) with
        {
            QualifiedBy = Parameter.Meter,
        };

    private IEnumerable<Channel> ChannelsOf(Parameter level) =>
        y.Readings.QualifiersOf(level).Where(own => own.Length == 0 || qualifier.Length == 0 || own == qualifier)
            .Select(own => level[own]);

    private bool IsRead(Parameter level) => ChannelsOf(level).Any();

    private bool IsAtMonitoredState(Channel flow) =>
        !IsByMass && !y.Readings.IsNormalVolume(flow) && !Reference.IsStated && (IsRead(Temperature) || IsRead(Pressure));

    // Options A and D hold only for gas that is shown to be dry, by its moisture or else by its temperature.
    private bool IsWet()
    {
        var isWet = IsRead(Moisture) ? Readings(Moisture).Any(value => value > WettestDry)
            : Readings(Temperature).Any(value => value >= HottestDry);
        if (isWet)
        {
            y.Note(Findings.Warning(Topic.Data, "GAS_NOT_DRY", Text.At("option A").ToString(),
                $"In {y.Time} the biogas is declared dry, but is too moist or too hot for that. It is taken as wet.")
                .About(qualifier));
        }

        return isWet;

        IEnumerable<double> Readings(Parameter level) =>
            ChannelsOf(level).SelectMany(channel => y.Readings.Each(channel)).Select(reading => reading.Value);
    }

    private Term Analysed(Term fraction) => metering.AnalyserError is { IsStated: true } stated
        ? fraction * (1 + y.Readings.StatedError(MethaneFraction[qualifier],
            y.Stated(stated, "error", "Instrument's stated error", "%", Clause), Clause))
        : fraction;

    private Term MeasuredWater(Step step) => Water(step, step[Moisture] / IdealGas.NormalDensity(IdealGas.Water));

    private Term SaturatedWater(Step step)
    {
        var vapour = IdealGas.SaturationPressure(step[Temperature]);
        return Water(step, vapour / Highest(step[Pressure] - vapour, 0));
    }

    private Term Water(Step step, Term formula) =>
        y.Define("v_H2O", "Water for each volume of dry gas", Fraction, Text.At("absolute humidity"),
            formula, qualifier, step.Time);

    private Term VolumeOfMass(Step step, Term mass, Term methane, Term? water)
    {
        var molarMass =
            y.Define("MM", "Molar mass of the gas", "kg/kmol", Clause, MolarMass(step, methane), qualifier, step.Time);
        var dry = water is null ? mass : mass / (1 + water * IdealGas.Water / molarMass);
        return dry / IdealGas.NormalDensity(molarMass);
    }

    private Term MolarMass(Step step, Term methane)
    {
        if (!IsRead(CarbonDioxideFraction))
        {
            y.Note(Findings.Warning(Topic.Data, "GAS_REST_TAKEN_AS_NITROGEN", Clause.ToString(),
                $"All but the methane is taken as nitrogen, as the tool allows. If it is CO2, the methane is overstated.")
                .About(qualifier).Remedied($"Add readings of co2_fraction."));
            return methane * IdealGas.Methane + (1 - methane) * IdealGas.Nitrogen;
        }

        var carbonDioxide = step[CarbonDioxideFraction];
        if (Year.Exceeds(methane + carbonDioxide, Term.Constant(100.5, "%")))
        {
            throw new BadInputException("readings",
                $"In {step.Time}, methane_fraction and co2_fraction add up to more than 100%.");
        }

        return methane * IdealGas.Methane + carbonDioxide * IdealGas.CarbonDioxide
            + (1 - methane - carbonDioxide) * IdealGas.Nitrogen;
    }

    // Steps are in normal volumes, unless the readings are at the project's reference state.
    private Term Density(Channel flow) => Density(IsByMass || y.Readings.IsNormalVolume(flow) || IsAtMonitoredState(flow));

    private Term Density(bool isNormal)
    {
        if (!_densities.TryGetValue(isNormal, out var density))
        {
            var (pressure, temperature) = isNormal ? (IdealGas.NormalPressure, IdealGas.NormalTemperature) : (
                y.Stated(Reference.Pressure, "P_ref", "Reference pressure of the gas", "Pa", Clause),
                y.Stated(Reference.Temperature, "T_ref", "Reference temperature of the gas", "degC", Clause));
            _densities[isNormal] = density =
                y.Define("rho_CH4", "Density of methane", "kgCH4/m3", Clause, IdealGas.MethaneDensity(pressure, temperature));
        }

        return Option == Unspecified ? density * y.Missing(metering.Option, "How the biogas is metered") : density;
    }
}
