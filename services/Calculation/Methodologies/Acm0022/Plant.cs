using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The plant's treatments, and what the baseline and the project emissions both read of them.</summary>
internal class Plant(Year year) : Equations(year)
{
    private readonly Memo<(Treatment, Interval), FreshWaste> _waste = new();
    private readonly Memo<Treatment, Tool13> _composting = new();

    public Fact<Acm0022Facts> Facts { get; } = year.Facts.Acm0022;

    public List<Treatment> Treatments => field ??= Treatment.AllOf(Facts);

    public bool Digests => Treatments.Exists(t => t.Digests);

    /// <summary>With a second gas line for the run-off, the digester's readings must say whose they are.</summary>
    public bool IsMeteredApart => Digests && Facts.RunOff.Burning.Value is RunOffBurning.Partial or RunOffBurning.Complete;

    public Tool08 Gas => field ??= new(y, DigestionFacts.GasMetering, IsMeteredApart ? Treatment.Digestion : "");

    public Tool14 Digester => field ??= new(y, DigestionFacts.Digester, Gas);

    public Tool06 Flare => field ??= new(y, DigestionFacts.Flare, Gas);

    private Fact<WasteTreatment> DigestionFacts => Treatments.First(t => t.Digests).Facts;

    public Tool13 CompostingOf(Treatment t) => _composting.Of(t, () => new Tool13(y, t.Facts.Composting, WasteOf(t).Total));

    public FreshWaste WasteOf(Treatment t) => WasteOf(t, y);

    /// <summary>The same for other days, since TOOL04 also asks for earlier years and for single months.</summary>
    public FreshWaste WasteOf(Treatment t, Year days) => _waste.Of((t, days.Time), () => CreateWaste(t, days));

    /// <summary>A product's readings, which name their treatment only if several make it.</summary>
    public Channel Output(Treatment t, WasteProduct product, Parameter parameter) =>
        parameter[Treatments.Count(other => other.Makes(product)) > 1 ? t.Name : ""];

    /// <summary>The qualifier of the wastewater that a treatment takes in, by the same rule.</summary>
    public string WastewaterQualifier(Treatment t) => Treatments.Count(other => other.TakesWastewater) > 1 ? t.Name : "";

    /// <summary>Whether the project declares an end use of its refuse-derived fuel, or its readings show one.</summary>
    public bool HasEndUse(Treatment t, RdfEndUse use) =>
        t.Facts.Rdf.EndUses.Contains(use) || y.Readings.Has(RdfExport.WeightOf(use));

    protected virtual FreshWaste CreateWaste(Treatment t, Year days) => new(days, t);
}
