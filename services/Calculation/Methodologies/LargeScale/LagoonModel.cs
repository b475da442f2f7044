using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.LargeScale;

/// <summary>
/// The methane that an open lagoon or a sludge pit would have given off. The numbers are those of ACM0022's equations
/// 3 to 13, which ACM0014 shares. The year's figures run from its first day, so that its parts add up to the whole.
/// </summary>
/// <param name="qualifier">The treatment that takes this wastewater, if several take some.</param>
internal sealed class LagoonModel(Year y, LagoonText text, Fact<OpenLagoon> lagoon, string qualifier)
{
    /// <summary>Equation 3, in t CO2e.</summary>
    /// <param name="methaneMade">In t CH4. Null if no digester takes the wastewater.</param>
    public Term Emissions(Term? methaneMade)
    {
        var byFactor = y.Indicate(ByConversionFactor());
        if (methaneMade is null)
        {
            y.NoteRuling("CONVERSION_FACTOR_ALONE", text.Equation(3),
                $"No digester makes methane from this wastewater, so the conversion factor method alone gives its baseline.");
            return byFactor;
        }

        y.NoteRuling("METHANE_MADE_IN_CO2E", text.Equation(3),
            $"The digester's methane is in t CH4, so it is multiplied by its warming potential before the lower of the two is taken.");
        return y.LowerAnnual(
            y.Indicate(Define("BE_CH4,made", "Methane that the digester made", TCo2e, 3, methaneMade * y.GwpMethane)), byFactor);
    }

    private Term ByConversionFactor()
    {
        var removal = Removal();
        var (treatedByMonth, degradedByMonth) = Months(removal);
        var treated = y.ToDate(Define("COD_PJ", "COD that the project treats", TCod, 6, Sum(treatedByMonth)));
        var degraded = y.ToDate(Define("COD_degraded", "COD that would have degraded", TCod, 13, Sum(degradedByMonth)));
        var cod = Define("COD_BL", "COD that the lagoon would have kept", TCod, 5,
            y.Row(text.Discount, lagoon.Records) * removal * treated);
        var temperature = y.Indicate(
            Define("f_T,y", "Effect of temperature over the year", Fraction, 13, ShareOf(degraded, removal * treated)));
        var mcf =
            Define("MCF_BL", "Methane conversion factor", Fraction, 7, DepthFactor() * temperature * y[text.Conservativeness]);
        var methane = Define("CH4_MCF", "Methane that the lagoon would have made", TCh4, 4, mcf * y[text.Bo] * cod);
        return Define("BE_CH4,MCF", "Methane by the conversion factor method", TCo2e, 4, y.GwpMethane * y.PartOf(methane));
    }

    // A lagoon with no outflow keeps all of its COD, whatever came in.
    private Term Removal()
    {
        var (clause, inflow) = (text.Equation(5), lagoon.CodIn);
        var codIn = y.Stated(inflow, "COD_in,x", "COD into the lagoon in the reference period", TCod, clause);
        var codOut =
            y.Stated(lagoon.CodOut, "COD_out,x", "COD out of the lagoon in the reference period", TCod, clause);
        if (codOut.Value >= codIn.Value)
        {
            y.Note(Findings.Warning(Topic.Data, "COD_OUT_NOT_BELOW_IN", clause.ToString(),
                $"The lagoon let out {codOut.Number:#,0.###} t of COD and took in {codIn.Number:#,0.###} t. It removed nothing, so its methane earns nothing.")
                .About(lagoon.Path).Remedied($"Check the lagoon's cod_in and cod_out."));
        }

        var removal = Highest(1 - codOut / codIn, 0);
        return Define("removal_BL", "Share of the COD that stays in the lagoon", Fraction, 5,
            inflow.IsStated ? removal : If(codOut.IsAbove(0), removal, 1));
    }

    private Term DepthFactor() => Define("f_d", text.DepthFactor.Heading.Title, Fraction, 8, Lookup(
        y.Stated(lagoon.Depth, "D", "Mean depth of the lagoon", "m", text.Equation(8)),
        0,
        (Term.Constant(1, "m"), y[text.DepthFactor.Row("from_1_m")]),
        (Term.Constant(2, "m"), y[text.DepthFactor.Row("from_2_m")])));

    private (List<Term> Treated, List<Term> Degraded) Months(Term removal)
    {
        var stock =
            new Stock(y, new Label("COD_left", "COD left for the next month", text.Equation(9), qualifier), TCod, Interval.Month);
        var emptyings = Emptyings();
        var months = emptyings.Exists(day => day.Day > 1)
            ? y.Time.Split(day =>
                Interval.Month(day).Within(new(day, emptyings.FirstOrDefault(next => next > day, DateTime.MaxValue))))
            : y.Months;
        var (treated, degraded) = (new List<Term>(), new List<Term>());
        foreach (var m in months)
        {
            treated.Add(Define("COD_PJ,m", "COD that the project treats", TCod, 11,
                y.Readings.Load(m, text.Flow[qualifier], text.Cod), m));
            var kept = Define("COD_BL,m", "COD that the lagoon would have kept", TCod, 10, removal * treated[^1], m);
            var available = Define("COD_available,m", "COD that could degrade", TCod, 9,
                stock.Available(m, kept, emptied: emptyings.LastOrDefault(day => day <= m.Start)), m);
            var factor = TemperatureFactor(m);
            degraded.Add(factor * available);
            stock.Leave(m, (1 - factor) * available);
        }

        return (treated, degraded);
    }

    // The texts are silent on the turn of the year, so the stock starts empty unless the project asks otherwise.
    private List<DateTime> Emptyings()
    {
        List<DateTime> days = [.. lagoon.Value?.Emptied.Select(Interval.DayOf) ?? []];
        if (lagoon.Value?.CarryStockOver == true)
        {
            y.NoteRuling("LAGOON_STOCK_CARRIED", text.Equation(9),
                $"The project carries the lagoon's COD from one crediting year into the next, which gives more credits than starting each empty.");
        }
        else
        {
            days.Add(y.Crediting.Start);
        }

        days.Sort();
        return days;
    }

    // The bounds are written in Celsius, as the readings are, so that a month at exactly 278 K is not lost in converting.
    private Term TemperatureFactor(Interval month)
    {
        var celsius = y.Readings.Mean(text.Temperature, month);
        if (lagoon.Value?.ThermometerError is { HasValue: true })
        {
            var error =
                y.Stated(lagoon.ThermometerError, "error", "Instrument's stated error", "ΔK", text.Temperature.Clause);
            celsius += y.Readings.StatedError(text.Temperature, error, text.Temperature.Clause);
        }

        var (t2, t1) = (celsius.In(Kelvin), text.ReferenceTemperature);
        return Define("f_T,m", "Effect of temperature in a month", Fraction, 12,
            If(celsius.IsBelow(Term.Constant(4.85, "degC")), y[text.TemperatureFactor.Row("below_278_K")],
                If(celsius.IsAbove(Term.Constant(29.35, "degC")), y[text.TemperatureFactor.Row("above_302.5_K")],
                    Exp(text.ActivationEnergy * (t2 - t1) / (text.GasConstant * t1 * t2)))), month);
    }

    private Term Define(string symbol, string title, Unit unit, int equation, Term formula, Interval? time = null) =>
        y.Define(symbol, title, unit, text.Equation(equation), formula, qualifier, time);
}
