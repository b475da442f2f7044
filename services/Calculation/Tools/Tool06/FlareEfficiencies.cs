namespace Cdm.Calculation.Tools;

/// <summary>TOOL06, step 2: the efficiency of a flare in the minutes when it works.</summary>
internal sealed class FlareEfficiencies(Year y, Fact<Flare> flare, string qualifier)
{
    private const string Symbol = "eta_flare", Title = "Efficiency of the flare";
    private const double OxygenInAir = 0.21;
    private static readonly Document Text = Tool06.Text;

    public static readonly Parameter Methane =
        FlareLog.Logged("exhaust_methane", "fc_CH4,EG", "Methane in the dry exhaust", "mgCH4/m3") with { Max = 716_000 };

    public static readonly Parameter Oxygen =
        FlareLog.Logged("exhaust_oxygen", "v_O2,EG", "Oxygen in the dry exhaust", "%") with { Max = 21 };

    public static readonly DefaultTable<FlareType> ByDesign = new(Symbol, Title, Fraction, Text.At("step 2"))
    {
        [FlareType.Open] = 0.5,
        [FlareType.LowHeight] = 0.8,
        [FlareType.Enclosed] = 0.9,
    };

    public static readonly Default LowHeight =
        new("d_low", "Taken off a low flare's measured efficiency", 0.1, Fraction, Text.At("step 2"));
    public static readonly Default Uncertainty =
        new("d_test", "Taken off a flare's tested efficiency", 0.05, Fraction, Text.Equation(1));

    public bool IsEnclosed => Design is FlareType.LowHeight or FlareType.Enclosed;

    /// <summary>The efficiency that holds for the whole year: the default, or that of the year's tests.</summary>
    public Term Fixed => field ??= Option switch
    {
        FlareEfficiency.Tested => Tested(),
        FlareEfficiency.Measured when !y.IsEstimate && Unread is [_, ..] unread => UnknownWithout(unread),
        _ => Default,
    };

    private Term[] Unread =>
        [.. from level in new[] { Methane, Oxygen } where !y.Readings.Has(level) select y.Readings.Missing(level[qualifier])];

    private Term Default =>
        Design == FlareType.Unspecified ? y.Missing(flare.Type, "The design of the flare") : y[ByDesign.Row(Design)];

    private FlareEfficiency Option => flare.Value?.Efficiency switch
    {
        FlareEfficiency.Tested or FlareEfficiency.Measured when Design == FlareType.Open =>
            throw new BadInputException($"{flare.Path}.efficiency", "An open flare takes the default efficiency."),
        var option => option ?? FlareEfficiency.Default,
    };

    // The lower class of the declared design and the one that the enclosure's shape gives.
    private FlareType Design
    {
        get
        {
            var (metre, declared) = (Unit.Of("m"), flare.Value?.Type ?? FlareType.Unspecified);
            var byShape = (metre.ValueOf(flare.Value?.EnclosureHeight) / metre.ValueOf(flare.Value?.EnclosureDiameter)) switch
            {
                null => declared,
                < 2 - 1e-9 => FlareType.Open,
                <= 10 + 1e-9 => FlareType.LowHeight,
                _ => FlareType.Enclosed,
            };
            return declared == FlareType.Unspecified || byShape < declared ? byShape : declared;
        }
    }

    /// <summary>An efficiency that cannot be known, and that names the inputs which it lacks.</summary>
    public static Term UnknownWithout(Term[] inputs) => Term.Of(Operation.Sum, Fraction, inputs);

    /// <summary>When the exhaust was analysed, or null unless the project takes option B.2.</summary>
    public Times? MeasuredTimes(string meter) => Option != FlareEfficiency.Measured || !IsEnclosed ? null
        : y.Readings.When(Methane[meter], _ => true, "")
            .And(y.Readings.When(Oxygen[meter], value => value < 100 * OxygenInAir, ""), "");

    /// <summary>
    /// Option B.2. With all but the methane taken as nitrogen, the tool's balance of atoms reduces to this: a volume of gas
    /// leaves one of carbon dioxide and nitrogen, plus the nitrogen of the air that burnt it, plus the air that was left over.
    /// </summary>
    public Term Measured(GasStep gas, Step exhaust)
    {
        var nitrogenOfAir = 2 * gas.Share * (1 - (Term)OxygenInAir) / OxygenInAir;
        var volume = y.Define("Q_EG", "Dry exhaust for each volume of gas", Fraction, Text.At("step 2, option B.2"),
            (1 + nitrogenOfAir) / (1 - exhaust[Oxygen] / OxygenInAir), qualifier, gas.Time);
        var sent = gas.Share * IdealGas.MethaneDensity(IdealGas.NormalPressure, IdealGas.NormalTemperature);
        return y.Define(Symbol, Title, Fraction, Text.Equation(2), LessIfLow(1 - ShareOf(volume * exhaust[Methane], sent)),
            qualifier, gas.Time);
    }

    private Term Tested()
    {
        var tests = flare.Tests.FindAll(test => y.Crediting.Contains(DayOf(test)));
        var hourLong = tests.FindAll(test => Unit.Of("h").ValueOf(test.Value?.Duration) >= 1);
        var days = hourLong.ConvertAll(DayOf);
        var tested = tests.Count == 0 ? null
            : y.Define(Symbol, Title, Fraction, Text.Equation(1),
                LessIfLow(1 - MeanUnburnt(tests, hourLong) - y[Uncertainty]), qualifier);
        if (tested is not null && days.Count > 0 && days.Min().AddMonths(6) <= days.Max())
        {
            return tested;
        }

        y.Note(Findings.Warning(Topic.Data, "FLARE_TESTS_INSUFFICIENT", Text.Equation(1).ToString(),
            $"{y.Crediting} lacks two hour-long tests of the flare, six months apart. Its efficiency is at most the default.")
            .About(qualifier));
        return tested is null ? Default : Lowest(tested, Default);
    }

    private static DateTime DayOf(Fact<FlareTest> test) =>
        Interval.DayOf(test.Value?.Date ?? throw new BadInputException($"{test.Path}.date", "Expected the day of the test."));

    // Shorter tests count only against the flare, or a bad result could be dropped by cutting its test short.
    private Term MeanUnburnt(List<Fact<FlareTest>> all, List<Fact<FlareTest>> hourLong) =>
        hourLong.Count == 0 || hourLong.Count == all.Count
            ? Mean(all.Select(Unburnt))
            : Highest(Mean(hourLong.Select(Unburnt)), Mean(all.Select(Unburnt)));

    private Term Unburnt(Fact<FlareTest> test)
    {
        var (day, clause) = (test.Date.ToString(), Text.Equation(1));
        return y.Stated(test.MethaneOut, "F_CH4,EG,t", "Methane in the exhaust during a test", "kgCH4", clause, day)
            / y.Stated(test.MethaneIn, "F_CH4,RG,t", "Methane sent during a test", "kgCH4", clause, day);
    }

    private Term LessIfLow(Term efficiency) => Design switch
    {
        FlareType.Unspecified => Default,
        FlareType.LowHeight => Highest(efficiency - y[LowHeight], 0),
        _ => Highest(efficiency, 0),
    };
}
