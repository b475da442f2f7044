using System.Collections;

namespace Cdm.Calculation.Models.Wastewater;

/// <summary>The places at which one measure of organic matter, COD or BOD, is sampled.</summary>
internal sealed class SamplingPoints : IEnumerable<Parameter>
{
    /// <summary>The most systems in series that the points can tell apart.</summary>
    public const int MostSystems = 5;

    private readonly Parameter[] _afterLaterSystems;
    private readonly bool _inSeries;

    /// <param name="substance">"COD" or "BOD".</param>
    /// <param name="inSeries">The text allows several plants, each with several systems in series.</param>
    public SamplingPoints(string substance, Clause monitoring, bool inSeries = true)
    {
        _inSeries = inSeries;
        Mass = $"t{substance}";

        var isCod = substance == "COD";
        IsCod = isCod;
        In = Point("in", isCod ? "COD of the inflow" : "BOD of the inflow");
        Out = Point("out", isCod ? "COD after the first system" : "BOD after the first system");
        Discharged = Point("discharged", isCod ? "COD of the discharge" : "BOD of the discharge");

        var later = isCod ? "COD after a later system" : "BOD after a later system";
        _afterLaterSystems = [Point("out_2", later), Point("out_3", later), Point("out_4", later)];

        // The texts ask for regular samples and name no interval. A quarter is the longest that we accept.
        Parameter Point(string place, string title)
        {
            var name = $"{substance.ToLowerInvariant()}_{place}";
            var point = Parameter.Level(name, $"{substance}_{place}", title, $"mg{substance}/L", Frequency.Quarterly, monitoring);
            var ranges = place == "in" ? WastewaterRanges.Inflow : WastewaterRanges.Outflow;
            return point.Within(ranges) with { Max = 1e6, QualifiedBy = inSeries ? "plant" : "" };
        }
    }

    /// <summary>The unit of a load: tCOD or tBOD.</summary>
    public Unit Mass { get; }

    public bool IsCod { get; }

    public Parameter In { get; }

    public Parameter Out { get; }

    public Parameter Discharged { get; }

    /// <summary>The least COD that a load stands for. No wastewater has less COD than BOD.</summary>
    public Term LeastCod(Term load) => IsCod ? load : load * Term.Constant(1, "tCOD/tBOD");

    /// <summary>The most degradable COD that a load stands for, by the ratio of the texts' two Bo: 0.6 to 0.25.</summary>
    public Term MostCod(Term load) => IsCod ? load : load * Term.Constant(2.4, "tCOD/tBOD");

    /// <summary>The points of some systems in series: the inflow, then each one's outflow.</summary>
    public Parameter[] Around(int systems) =>
        systems <= 1 ? [In, Out] : [In, Out, .. _afterLaterSystems.Take(systems - 2), Discharged];

    public IEnumerator<Parameter> GetEnumerator() => Around(_inSeries ? MostSystems : 1).AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
