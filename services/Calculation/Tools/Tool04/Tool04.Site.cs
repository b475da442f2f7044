using static Cdm.Calculation.Tools.Tool04Defaults;
using static Cdm.V1.LandfillClimate;

namespace Cdm.Calculation.Tools;

// The factors that belong to the site.
internal sealed partial class Tool04
{
    /// <summary>The least share of the methane that is destroyed, where a methodology has rules of its own for it.</summary>
    public Term? LeastCaptured { get; init; }

    /// <summary>A methane correction factor that a methodology sets in place of the site's.</summary>
    public Term? GivenCorrectionFactor { get; init; }

    private Term Depth => y.Stated(site.Depth, "d", "Depth of the disposal site", "m", Mcf.Heading.Clause);

    private bool HasWaterTable => !IsApplicationA && site.Value?.WaterTable?.Value > 0;

    private Term ModelCorrectionFactor()
    {
        var (heading, own) = (ModelCorrection.Heading, site.Uncertainty);
        if (side != Side.Baseline)
        {
            return 1;
        }

        if (!own.IsStated)
        {
            return IsApplicationA ? y[ModelCorrection.Row("application_a")]
                : ByClimate(climate => y[ModelCorrection.Row(climate is TemperateWet or TropicalWet ? "humid" : "dry")]);
        }

        var ofCorrection = own.CorrectionFactor;
        Term[] factors =
        [
            Factor(own.Mass, "a"),
            Factor(own.DegradableCarbon, "b"),
            Factor(own.DecomposingShare, "c"),
            Factor(own.MethaneFraction, "d"),
            ofCorrection.IsStated ? Highest(Factor(ofCorrection, "e"), UncertaintyOfCorrection()) : UncertaintyOfCorrection(),
            Factor(own.Decay, "g"),
        ];
        return y.Define(heading.Symbol, heading.Title, Fraction, heading.Clause,
            1 / (1 + SquareRoot(Sum(factors, factor => factor * factor))), name);

        Term Factor(Fact<Quantity> stated, string letter) =>
            y.Stated(stated, $"u_{letter}", "Uncertainty in the decay model", Fraction, heading.Clause);
    }

    private Term UncertaintyOfCorrection() =>
        HasWaterTable ? Term.Constant(2, "m") / Depth
        : site.Value?.Kind is LandfillKind.ManagedAnaerobic or LandfillKind.ManagedSemiAerobic ? 0
        : 0.5;

    // With nothing stated none is captured, which is safe only where the methane counts against the project.
    private Term CapturedShare()
    {
        var (clause, required, historic) =
            (Text.At("parameter f"), site.RequiredCapture, site.HistoricCapture);
        List<Term> shares = LeastCaptured is null ? [] : [LeastCaptured];
        if (required.IsStated || (side == Side.Baseline && LeastCaptured is null && !historic.IsStated))
        {
            shares.Add(y.Stated(required, "f_required", "Methane that must be destroyed", Fraction, clause));
        }

        if (historic.IsStated)
        {
            shares.Add(y.Stated(historic, "f_historic", "Methane that was destroyed in the past", Fraction, clause));
        }

        return shares.Count == 0 ? 0
            : y.Define("f", "Methane that is captured and destroyed", Fraction, clause, Highest(shares), name);
    }

    private Term CorrectionFactor()
    {
        if (GivenCorrectionFactor is not null)
        {
            return GivenCorrectionFactor;
        }

        var (heading, kind) = (Mcf.Heading, site.Kind);
        if ((kind.Value, Depth.Value) is (LandfillKind.UnmanagedDeep, < 5) or (LandfillKind.UnmanagedShallow, >= 5))
        {
            throw new BadInputException(kind.Path,
                "An unmanaged site is deep from 5 m, and shallow below that. Its depth says otherwise.");
        }

        if (!HasWaterTable)
        {
            return y.Row(Mcf, kind);
        }

        var water = y.Stated(site.WaterTable, "h_w", "Height of the water table above the base", "m", heading.Clause);
        return Year.Exceeds(water, Depth)
            ? throw new BadInputException($"{site.Path}.water_table", "Expected no more than the site's depth.")
            : y.Define(heading.Symbol, heading.Title, Fraction, heading.Clause,
                Highest(1 - Term.Constant(2, "m") / Depth, water / Depth), name);
    }

    private Term ByClimate(Func<LandfillClimate, Term> value)
    {
        var (climate, weather, clause) = (site.Climate, site.Weather, Text.At("parameter k"));
        if (!weather.IsStated)
        {
            return climate.IsStated ? value(climate.Value) : y.Missing(climate, "The disposal site's climate");
        }

        if (climate.IsStated)
        {
            throw new BadInputException(climate.Path, "Expected either a climate or the weather, not both.");
        }

        var temperature = y.Stated(weather.Temperature, "MAT", "Mean yearly temperature", "degC", clause);
        var rain = y.Stated(weather.Precipitation, "MAP", "Mean yearly precipitation", "mm", clause);
        var evaporation = y.Stated(weather.Evapotranspiration, "PET", "Potential evapotranspiration", "mm", clause);
        return If(temperature.IsAtMost(Term.Constant(20, "degC")),
            If(rain.IsAbove(evaporation), value(TemperateWet), value(TemperateDry)),
            If(rain.IsAbove(Term.Constant(1000, "mm")), value(TropicalWet), value(TropicalDry)));
    }
}
