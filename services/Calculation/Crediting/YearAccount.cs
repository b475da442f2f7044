namespace Cdm.Calculation.Crediting;

/// <summary>One crediting year's emissions and credits.</summary>
/// <param name="Whole">The year in its full length.</param>
/// <param name="Time">Its assessed days.</param>
/// <param name="ByMethodology">One, unless the project combines several.</param>
internal sealed record YearAccount(
    int Number, Interval Whole, Interval Time, List<MethodologyYear> ByMethodology, Emissions Emissions, Credit Credit)
{
    /// <summary>Each run of days that the equations were worked for, under each methodology.</summary>
    public IEnumerable<Year> Parts => ByMethodology.SelectMany(methodology => methodology.Parts);
}

/// <summary>What one methodology's equations give for a crediting year.</summary>
/// <param name="Parts">The runs of days that they were worked for.</param>
internal sealed record MethodologyYear(Interval Time, List<Year> Parts, Emissions Emissions)
{
    /// <summary>The sources of emissions, each added up over the year's parts.</summary>
    public List<Source> Sources { get; } = Parts is [var only] ? [.. only.Sources] :
    [
        .. Parts.SelectMany(part => part.Sources).GroupBy(source => (source.Label.Symbol, source.Label.Qualifier)).Select(parts =>
            parts.First() with { Term = Sum(parts, part => part.Term).Defined(parts.First().Label with { Time = Time }, TCo2e) }),
    ];

    public IEnumerable<Term> Indicators => Parts.SelectMany(part => part.Indicators);
}
