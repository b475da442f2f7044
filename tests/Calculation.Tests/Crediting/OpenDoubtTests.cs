using Cdm.Calculation.Accounts;
using Cdm.Calculation.Crediting;
using Cdm.Calculation.Formulas;
using static Cdm.Calculation.Tests.Bench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Crediting;

/// <summary>The lower of a baseline and the metered methane, less a leak of a tenth of it. The meter errs by 10%.</summary>
public class OpenDoubtTests
{
    private static readonly Bench Digester = new(y =>
    {
        var error = y.Readings.StatedError(Methane, Term.Constant(0.1, Unit.One), Paper.Equation(1));
        var made = Define(y, "MD", AsTonnes(y.Readings.Total(Methane), "tCH4") * (1 + error));
        return y.LowerAnnual(Define(y, "BE", AsTonnes(y.Readings.Total(Flow), "m3")), made) - made * 0.1;
    });

    [Theory]
    [InlineData("2021-04-01")]
    [InlineData("2021-04-01", "2021-07-01")]
    [InlineData("2021-04-01", "2021-07-01", "2021-10-01")]
    public void A_year_in_parts_earns_what_the_whole_does(params string[] cuts)
    {
        // Alone, the first quarter rests on its baseline, so its meter is read high. The year rests on the 800 t of methane.
        const double whole = 800 * 0.9 * (1 - 0.1);
        var ends = cuts.Append("2022-01-01").Select(day => Interval.DayOf(Day(day)));
        var dossier = new Dossier
        {
            Project = Monitored("2021-01-01", "2021-12-31"),
            Readings = { Quarterly("flow [m3]", 100, 300, 300, 300), Quarterly("methane [t]", 200, 200, 200, 200) },
        };

        var start = new DateTime(2021, 1, 1);
        var earned = 0.0;
        foreach (var end in ends)
        {
            dossier.Project.Period = new Interval(start, end).ToPeriod();
            var part = Digester.Run(dossier);
            earned += part.Tonnes();
            dossier.Carryover = part.Carryover;
            start = end;
        }

        Assert.Equal(whole, earned, 6);
        Assert.Empty(dossier.Carryover.OpenDoubts);
    }

    private static Series Quarterly(string header, params double[] totals) =>
        Column(header, "2021-01", [.. totals.SelectMany(total => Enumerable.Repeat(total / 3, 3))]);

    private static Term Define(Year y, string symbol, Term formula) =>
        y.Define(symbol, symbol, Formula.TCo2e, Paper.Equation(1), formula);
}
