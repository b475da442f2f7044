using static Cdm.Calculation.Tools.Tool06Defaults;
using static Cdm.Calculation.Tools.Tool06Parameters;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL06, step 2: the efficiency of a flare in the minutes when it works.</summary>
internal sealed class FlareEfficiencies(Year year, Fact<Flare> flare, string qualifier) : Equations(year)
{
    private const double OxygenInAir = 0.21;
    private const double OxygenToBurnMethane = 2;

    // The enclosure's height over its diameter. A ratio that is exactly at a bound may be off by a rounding.
    private const double LowHeightFrom = 2 - 1e-9;
    private const double LowHeightUpTo = 10 + 1e-9;

    public Fact<Flare> Facts => flare;

    /// <summary>The lower class of the declared design and the one that the enclosure's shape gives.</summary>
    public FlareType Design { get; } = DesignOf(flare);

    public bool IsEnclosed => Design is FlareType.LowHeight or FlareType.Enclosed;

    /// <summary>The efficiency that holds for the whole year: the default, or that of the year's tests.</summary>
    public Term Yearly => field ??= Option switch
    {
        FlareEfficiency.Tested => TestedOrDefault(),
        FlareEfficiency.Measured when !y.IsEstimate && UnreadExhaust() is { Length: > 0 } unread => UnknownWithout(unread),
        _ => ByDefault,
    };

    /// <summary>The default for its design, or null if the design is not stated.</summary>
    public Default? Fallback => EfficiencyByDesign.Find(Design);

    private FlareEfficiency Option => Design == FlareType.Open ? FlareEfficiency.Default : flare.Efficiency.Value;

    /// <summary>An open flare, and option A.</summary>
    private Term ByDefault =>
        Design == FlareType.Unspecified ? y.Missing(flare.Type, "The design of the flare") : y[EfficiencyByDesign.Row(Design)];

    /// <summary>An efficiency that cannot be known, and that names the inputs which it lacks.</summary>
    public static Term UnknownWithout(Term[] inputs) => Term.Of(Operation.Sum, Fraction, inputs);

    /// <summary>When the exhaust was analysed, or null unless the project takes option B.2.</summary>
    public Times? AnalysedTimes(string meter)
    {
        if (Option != FlareEfficiency.Measured || !IsEnclosed)
        {
            return null;
        }

        var withMethane = y.Readings.When(ExhaustMethane[meter], _ => true, "");
        var withOxygen = y.Readings.When(ExhaustOxygen[meter], percent => percent < 100 * OxygenInAir, "");
        return withMethane.And(withOxygen, "");
    }

    /// <summary>Equation 1, option B.1: 1 - the mean of F_CH4,EG / F_CH4,RG over the tests - 0.05.</summary>
    public Term Tested(FlareTesting tests) => DefineEfficiency(1, 1 - tests.MeanUnburntShare - y[TestDeduction]);

    /// <summary>Equation 2, option B.2: 1 - F_CH4,EG / F_CH4,RG, both for a normal volume of the gas.</summary>
    public Term Measured(GasStep gas, Step exhaust)
    {
        var methaneOut = ExhaustVolume(gas, exhaust) * exhaust[ExhaustMethane];
        var methaneIn = gas.Share * IdealGas.MethaneDensity(IdealGas.NormalPressure, IdealGas.NormalTemperature);
        return DefineEfficiency(2, 1 - ShareOf(methaneOut, methaneIn), gas.Time);
    }

    private static FlareType DesignOf(Fact<Flare> flare)
    {
        var metre = Unit.Of("m");
        var declared = flare.Type.Value;
        var byShape = (metre.ValueOf(flare.EnclosureHeight.Value) / metre.ValueOf(flare.EnclosureDiameter.Value)) switch
        {
            null => declared,
            < LowHeightFrom => FlareType.Open,
            <= LowHeightUpTo => FlareType.LowHeight,
            _ => FlareType.Enclosed,
        };
        return declared == FlareType.Unspecified || byShape < declared ? byShape : declared;
    }

    /// <summary>
    /// Option B.2. With all but the methane taken as nitrogen, the tool's balance of atoms reduces to this: a volume of gas
    /// leaves one of carbon dioxide and nitrogen, plus the nitrogen of the air that burnt it, plus the air that was left over.
    /// </summary>
    private Term ExhaustVolume(GasStep gas, Step exhaust)
    {
        Term oxygenInAir = OxygenInAir;
        var nitrogenOfAir = OxygenToBurnMethane * gas.Share * (1 - oxygenInAir) / oxygenInAir;
        return y.Define("Q_EG", "Dry exhaust for each volume of gas", Fraction, Tool06.Text.At("step 2, option B.2"),
            (1 + nitrogenOfAir) / (1 - exhaust[ExhaustOxygen] / oxygenInAir), qualifier, gas.Time);
    }

    // Tests that fall short of option B.1 can lower the efficiency, but cannot raise it above the default.
    private Term TestedOrDefault()
    {
        var tests = new FlareTesting(y, flare.Tests, qualifier);
        if (tests.InYear.Count == 0)
        {
            return ByDefault;
        }

        if (!tests.AreSufficient)
        {
            return Lowest(Tested(tests), ByDefault);
        }

        return Fallback is null ? Tested(tests) : y.Preferred(Tested(tests), tests.InYear[0].MethaneOut, Fallback);
    }

    // A low-height flare loses a further 0.10 under option B.
    private Term DefineEfficiency(int equation, Term formula, Interval? time = null)
    {
        var efficiency = Design switch
        {
            FlareType.Unspecified => ByDefault,
            FlareType.LowHeight => Highest(formula - y[LowHeightDeduction], 0),
            _ => Highest(formula, 0),
        };
        var heading = EfficiencyByDesign.Heading;
        return y.Define(heading.Symbol, heading.Title, Fraction, Tool06.Text.Equation(equation), efficiency, qualifier, time);
    }

    private Term[] UnreadExhaust() =>
    [
        .. from level in new[] { ExhaustMethane, ExhaustOxygen }
           where !y.Readings.Has(level)
           select y.Readings.Missing(level[qualifier]),
    ];
}
