namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>One of the plant's treatments: the "t" of the equations.</summary>
/// <param name="isOnly">The plant has no other.</param>
internal sealed class Treatment(Fact<WasteTreatment> facts, bool isOnly)
{
    public const string Composting = "composting";
    public const string Digestion = "digestion";
    public const string Rdf = "rdf";
    public const string Gasification = "gasification";
    public const string Incineration = "incineration";

    public static readonly string[] Names = [Composting, Digestion, Rdf, Gasification, Incineration];

    public Fact<WasteTreatment> Facts => facts;

    public WasteProcess Process => facts.Value?.Process ?? default;

    /// <summary>Its name in the readings. Empty if it states no process.</summary>
    public string Name => Process switch
    {
        WasteProcess.Composting or WasteProcess.CoComposting => Composting,
        WasteProcess.Digestion => Digestion,
        WasteProcess.Thermal or WasteProcess.Mechanical => Rdf,
        WasteProcess.Gasification => Gasification,
        WasteProcess.Incineration => Incineration,
        _ => "",
    };

    /// <summary>Its name, or empty if it is the plant's only treatment.</summary>
    public string Qualifier => isOnly ? "" : Name;

    public bool Composts => Name == Composting;

    public bool Digests => Name == Digestion;

    public bool MakesRdf => Name == Rdf;

    public bool BurnsFreshWaste => Name is Gasification or Incineration;

    public bool TakesSolidWaste =>
        !facts.Feeds.IsStated || facts.Feeds.Exists(feed => feed.Value is not (WasteFeed.Wastewater or WasteFeed.RunOff));

    public bool TakesWastewater =>
        Process is WasteProcess.CoComposting or WasteProcess.Digestion && facts.Feeds.Contains(WasteFeed.Wastewater);

    public static List<Treatment> AllOf(Fact<Acm0022Facts> plant) =>
        plant.Treatments.ConvertAll(treatment => new Treatment(treatment, isOnly: plant.Treatments.Count == 1));

    public bool Makes(WasteProduct product) => facts.Products.Contains(product);
}
