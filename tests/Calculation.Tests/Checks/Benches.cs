using Cdm.Calculation.Formulas;
using static Cdm.Calculation.Tests.Bench;

namespace Cdm.Calculation.Tests.Checks;

/// <summary>Made-up methodologies in which each cubic metre earns a tonne, and each megawatt-hour costs one.</summary>
internal static class Benches
{
    public static readonly Bench Net = new(y => AsTonnes(y.Readings.Total(Flow), "m3") - AsTonnes(y.Readings.Total(Power), "MWh"));

    public static readonly Bench OfFlow = new(y => AsTonnes(y.Readings.Total(Flow), "m3"));

    public static readonly Bench OfLoad = new(y => AsTonnes(y.Readings.Load(Flow, Sampled), Formula.TCod));

    public static Project Year2021 => Dossiers.Monitored("2021-01-01", "2021-12-31");

    /// <summary>What followed from the findings of one code, or null if there are none.</summary>
    public static Consequence? ConsequenceOf(this CalculationResult result, string code) =>
        result.Findings.Where(finding => finding.Code == code).Min(finding => finding switch
        {
            { Outcome: Outcome.EvidenceMissing } => Consequence.Withheld,
            { Reservation: true } => Consequence.Reservation,
            _ => (Consequence?)Consequence.Warning,
        });

    public static double[] Months(Func<int, double> value) => [.. Enumerable.Range(1, 12).Select(value)];
}
