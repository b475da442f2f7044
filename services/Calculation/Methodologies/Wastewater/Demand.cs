using System.Collections;

namespace Cdm.Calculation.Methodologies.Wastewater;

/// <summary>One measure of organic matter, COD or BOD: its readings, and the methane that it can give.</summary>
internal sealed class Demand : IEnumerable<object>
{
    private readonly Parameter[] _between;
    private readonly bool _inSeries;

    /// <param name="substance">"COD" or "BOD".</param>
    /// <param name="inSeries">The text allows several plants, each with several systems in series.</param>
    public Demand(string substance, Default capacity, Clause monitoring, bool inSeries = true)
    {
        (Capacity, Mass, _inSeries) = (capacity, $"t{substance}", inSeries);
        var isCod = substance == "COD";
        In = Concentration("in", isCod ? "COD of the inflow" : "BOD of the inflow");
        Out = Concentration("out", isCod ? "COD after the first system" : "BOD after the first system");
        Discharged = Concentration("discharged", isCod ? "COD of the discharge" : "BOD of the discharge");
        _between =
            [.. "234".Select(n => Concentration($"out_{n}", isCod ? "COD after a later system" : "BOD after a later system"))];

        // The texts ask for regular samples and name no interval. A quarter is the longest that we accept.
        Parameter Concentration(string place, string title) => Parameter.Level(
            $"{substance.ToLowerInvariant()}_{place}", $"{substance}_{place}", title, $"mg{substance}/L", Frequency.Quarterly, monitoring) with
        {
            Max = 1e6,
            QualifiedBy = inSeries ? "plant" : "",
        };
    }

    /// <summary>The methane that a tonne of it can give: Bo.</summary>
    public Default Capacity { get; }

    public Unit Mass { get; }

    public Parameter In { get; }

    public Parameter Out { get; }

    public Parameter Discharged { get; }

    /// <summary>The most systems in series that its readings can tell apart.</summary>
    public int MostSystems => _between.Length + 2;

    /// <summary>The points at which some systems in series are sampled: the inflow, then each one's outflow.</summary>
    public Parameter[] Points(int systems) => systems <= 1 ? [In, Out] : [In, Out, .. _between[..(systems - 2)], Discharged];

    /// <summary>Says where a sample shows more leaving a system than entering it.</summary>
    public static void CheckSamples(Year y, Channel inflow, Channel outflow)
    {
        var inverted = y.Readings.Samples(inflow, outflow)
            .Where(sample => sample.Time.Overlaps(y.Time) && Year.Exceeds(sample[outflow], sample[inflow])).ToList();
        if (inverted.Count > 0)
        {
            y.Note(Findings.Warning(Topic.Data, "COD_OUT_ABOVE_IN", outflow.Parameter.Clause.ToString(),
                $"{outflow.Name} is above {inflow.Name} in {string.Join(", ", inverted.Select(sample => sample.Time))}, which no treatment can do. It is read in the way that gives fewer credits.")
                .About(outflow.Name).Remedied($"Check whether the two samples were swapped."));
        }
    }

    public IEnumerator<object> GetEnumerator() =>
        Points(_inSeries ? MostSystems : 1).Append<object>(Capacity).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
