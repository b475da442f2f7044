namespace Cdm.Calculation.Models.Lagoon;

/// <summary>
/// The methane that an open lagoon or a sludge pit would have given off. The numbers are those of ACM0022 v1.0's procedure B.
/// ACM0014 has the same equations under its step 1.
/// </summary>
/// <param name="qualifier">The treatment that takes this wastewater, if several take some.</param>
/// <param name="methaneMade">What the digester makes of this wastewater, in t CH4. Null if no digester takes it.</param>
internal class LagoonModel(Year year, LagoonText text, Fact<OpenLagoon> lagoon, string qualifier, Term? methaneMade)
    : Equations(year)
{
    private static readonly Term OneMetre = Term.Constant(1, "m");
    private static readonly Term TwoMetres = Term.Constant(2, "m");

    // 278 K and 302.5 K. They are written in Celsius, as the readings are, so that a month on a bound is not lost in converting.
    private static readonly Term Cold = Term.Constant(4.85, "degC");
    private static readonly Term Hot = Term.Constant(29.35, "degC");

    private readonly Memo<Interval, Term> _treatedCod = new();
    private readonly Memo<Interval, Term> _temperatureFactors = new();

    public Fact<OpenLagoon> Facts => lagoon;

    public LagoonText Text => text;

    public string Qualifier => qualifier;

    public Term? MethaneMade => methaneMade;

    /// <summary>Equation 3: BE_ww, the lower of the methane that was made and the conversion factor method's.</summary>
    public virtual Term Emissions => field ??= methaneMade is null
        ? ByConversionFactor
        : y.LowerAnnual(ByConversionFactor, ByMethaneMade(methaneMade));

    /// <summary>Equation 4: BE_CH4,MCF.</summary>
    public virtual Term ByConversionFactor => field ??= y.Indicate(
        Define("BE_CH4,MCF", "Methane by the conversion factor method", TCo2e, 4,
            y.GwpMethane * y.DefineFromAnnual("CH4_MCF", "Methane that the lagoon would have made", TCh4, text.Equation(4),
                MethaneConversionFactor * y[text.Bo] * BaselineCod, qualifier)));

    /// <summary>Equation 5: COD_BL,y.</summary>
    public virtual Term BaselineCod => field ??= Define("COD_BL", "COD that the lagoon would have kept", TCod, 5,
        y.Row(text.RecordsDiscount, lagoon.Records) * Removal * TreatedCod);

    /// <summary>The bracket of equations 5 and 10. A lagoon with no outflow keeps all of its COD, whatever came in.</summary>
    public Term Removal => field ??= Define("removal_BL", "Share of the COD that stays in the lagoon", Fraction, 5,
        lagoon.CodIn.IsStated ? HistoricRemoval : If(HistoricCodOut.IsAbove(0), HistoricRemoval, 1));

    private Term HistoricRemoval => Highest(1 - HistoricCodOut / HistoricCodIn, 0);

    public Term HistoricCodIn =>
        y.Stated(lagoon.CodIn, "COD_in,x", "COD into the lagoon in the reference period", TCod, text.Equation(5));

    public Term HistoricCodOut =>
        y.Stated(lagoon.CodOut, "COD_out,x", "COD out of the lagoon in the reference period", TCod, text.Equation(5));

    /// <summary>Equation 6: COD_PJ,y, the sum of each month's flow times its COD.</summary>
    public virtual Term TreatedCod => field ??= y.DefineAnnual("COD_PJ", "COD that the project treats", TCod, text.Equation(6),
        CodInflow, qualifier);

    /// <summary>The COD that the project treats in the days being calculated.</summary>
    public Term CodInflow => field ??= Sum(CodStock.Months, TreatedCodIn);

    /// <summary>Equation 7: MCF_BL,y.</summary>
    public virtual Term MethaneConversionFactor => field ??= Define("MCF_BL", "Methane conversion factor", Fraction, 7,
        DepthFactor * TemperatureFactor * y[text.Conservativeness]);

    /// <summary>Equation 8: f_d.</summary>
    public virtual Term DepthFactor => field ??= Define("f_d", text.DepthFactor.Heading.Title, Fraction, 8,
        Lookup(
            y.Stated(lagoon.Depth, "D", "Mean depth of the lagoon", "m", text.Equation(8)),
            0,
            (OneMetre, y[text.DepthFactor.Row("from_1_m")]),
            (TwoMetres, y[text.DepthFactor.Row("from_2_m")])));

    /// <summary>Equation 9: COD_available,m = COD_BL,m + (1 - f_T,m-1) x COD_available,m-1.</summary>
    public virtual IReadOnlyDictionary<Interval, Term> AvailableCod => field ??= CodStock.Roll(
        available: new Label("COD_available,m", "COD that could degrade", text.Equation(9), qualifier),
        left: new Label("COD_left", "COD left for the next month", text.Equation(9), qualifier),
        TCod,
        added: BaselineCodIn,
        shareLeft: m => 1 - TemperatureFactorIn(m));

    /// <summary>Equation 10: COD_BL,m.</summary>
    protected virtual Term BaselineCodIn(Interval m) =>
        Define("COD_BL,m", "COD that the lagoon would have kept", TCod, 10, Removal * TreatedCodIn(m), m);

    /// <summary>Equation 11: COD_PJ,m, the flow times its COD.</summary>
    public virtual Term TreatedCodIn(Interval m) => _treatedCod.Of(m, () =>
        Define("COD_PJ,m", "COD that the project treats", TCod, 11, y.Readings.Load(m, text.Flow[qualifier], text.Cod), m));

    /// <summary>Equation 12: f_T,m, by van 't Hoff and Arrhenius.</summary>
    public virtual Term TemperatureFactorIn(Interval m) => _temperatureFactors.Of(m, () =>
    {
        var celsius = TemperatureIn(m);
        var t2 = celsius.In(Kelvin);
        var t1 = text.ReferenceTemperature;
        return Define("f_T,m", "Effect of temperature in a month", Fraction, 12,
            If(celsius.IsBelow(Cold), y[text.TemperatureFactor.Row("below_278_K")],
                If(celsius.IsAbove(Hot), y[text.TemperatureFactor.Row("above_302.5_K")],
                    Exp(text.ActivationEnergy * (t2 - t1) / (text.GasConstant * t1 * t2)))), m);
    });

    /// <summary>Equation 13: f_T,y. By equation 10, the divisor is the sum of COD_BL,m.</summary>
    public virtual Term TemperatureFactor => field ??= y.Indicate(
        Define("f_T,y", "Effect of temperature over the year", Fraction, 13, ShareOf(
            y.DefineAnnual("COD_degraded", "COD that would have degraded", TCod, text.Equation(13),
                Sum(CodStock.Months, m => TemperatureFactorIn(m) * AvailableCod[m]), qualifier),
            Removal * TreatedCod)));

    private MonthlyStock CodStock => field ??= new MonthlyStock(y, Emptyings());

    /// <summary>Procedure B.1: Q_CH4, which TOOL14 gives in t CH4.</summary>
    private Term ByMethaneMade(Term methane) =>
        y.Indicate(Define("BE_CH4,made", "Methane that the digester made", TCo2e, 3, methane * y.GwpMethane));

    /// <summary>T_2,m. The monitoring table takes off the stated error of a thermometer on the site.</summary>
    private Term TemperatureIn(Interval m)
    {
        var temperature = y.Readings.Mean(text.Temperature, m);
        if (!lagoon.ThermometerError.IsStated)
        {
            return temperature;
        }

        var clause = text.Temperature.Clause;
        var error = y.Stated(lagoon.ThermometerError, "error", "Instrument's stated error", "ΔK", clause);
        return temperature + y.Readings.StatedError(text.Temperature, error, clause);
    }

    // The texts are silent on the turn of the year, so the lagoon starts it empty unless the project asks otherwise.
    private List<DateTime> Emptyings()
    {
        List<DateTime> days = [.. lagoon.Value?.Emptied.Select(Interval.DayOf) ?? []];
        if (lagoon.CarryStockOver.Value != true)
        {
            days.Add(y.Crediting.Start);
        }

        days.Sort();
        return days;
    }

    private Term Define(string symbol, string title, Unit unit, int equation, Term formula, Interval? time = null) =>
        y.Define(symbol, title, unit, text.Equation(equation), formula, qualifier, time);
}
