using Cdm.Calculation.Tools;
using static Cdm.V1.WasteProcess;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>One of the plant's treatments: the "t" of the equations.</summary>
/// <param name="Qualifier">Its name in the readings, or empty if it is the plant's only treatment.</param>
internal sealed record Treatment(Fact<WasteTreatment> Facts, WasteProcess Process, string Name, string Qualifier)
{
    public bool TakesSolidWaste =>
        Facts.Value is not { Feeds: [_, ..] feeds } || feeds.Any(feed => feed is not (WasteFeed.Wastewater or WasteFeed.RunOff));

    public bool TakesWastewater =>
        Process is CoComposting or Digestion && Facts.Value?.Feeds.Contains(WasteFeed.Wastewater) == true;

    public bool Makes(WasteProduct product) => Facts.Value?.Products.Contains(product) == true;
}

/// <summary>The plant's treatments, and what the baseline and the project emissions both read of them.</summary>
internal sealed class Plant
{
    public static readonly string[] Names = ["composting", "digestion", "rdf", "gasification", "incineration"];

    private readonly Year _y;
    private readonly Dictionary<(string, Interval), IReadOnlyList<Deposit>> _waste = [];

    public Plant(Year y)
    {
        (_y, Facts) = (y, y.Facts.Acm0022);
        var listed = Facts.Treatments;
        foreach (var facts in listed)
        {
            var process = facts.Process;
            var name = NameOf(process);
            Treatments.Add(Treatments.Exists(other => other.Name == name)
                ? throw new BadInputException(process.Path,
                    $"The plant has a treatment for {name} already. List its lines as one.")
                : new Treatment(facts, process.Value, name, listed.Count == 1 ? "" : name));
            if (ForeignOptions(facts.Value, name) is { } field)
            {
                throw new BadInputException($"{facts.Path}.{field}", $"This does not belong to a treatment by {name}.");
            }
        }

        // Its waste would otherwise be added to another treatment's, and escape its own emissions.
        var unlisted = Names.Except(Treatments.Select(t => t.Name))
            .FirstOrDefault(name => y.Readings.Has(Acm0022Text.Waste[name]));
        if (unlisted is not null && Treatments.Count > 0)
        {
            throw new BadInputException($"{Facts.Path}.treatments",
                $"The readings have waste:{unlisted}, which is not listed here.");
        }
    }

    public Fact<Acm0022Facts> Facts { get; }

    public List<Treatment> Treatments { get; } = [];

    public bool Digests => Treatments.Exists(t => t.Process == Digestion);

    /// <summary>With a second flare for the run-off, the digester's readings must say whose they are.</summary>
    public bool IsMeteredApart => Digests && Facts.Value?.RunOff?.Burning is RunOffBurning.Partial or RunOffBurning.Complete;

    public Tool08 Gas => field ??= new(_y, Digesting.GasMetering, IsMeteredApart ? "digestion" : "");

    public Tool14 Digester => field ??= new(_y, Digesting.Digester, Gas);

    public Tool06 Flare => field ??= new(_y, Digesting.Flare, Gas);

    private Fact<WasteTreatment> Digesting => Treatments.Single(t => t.Process == Digestion).Facts;

    /// <summary>The fresh waste that a treatment takes in some days, by type.</summary>
    public IReadOnlyList<Deposit> WasteOf(Treatment t, Year days) =>
        _waste.TryGetValue((t.Name, days.Time), out var waste) ? waste
        : _waste[(t.Name, days.Time)] = new FreshWaste(days, t).ByType();

    /// <summary>A product's readings, which name their treatment only if several make it.</summary>
    public Channel Output(Treatment t, WasteProduct product, Parameter parameter) =>
        parameter[Treatments.Count(other => other.Makes(product)) > 1 ? t.Name : ""];

    /// <summary>The same for the wastewater that is taken in.</summary>
    public string WastewaterOf(Treatment t) => Treatments.Count(other => other.TakesWastewater) > 1 ? t.Name : "";

    /// <summary>A gas volume that the text takes in normal cubic metres, as it does the contents beside it.</summary>
    public Channel Normal(Channel volume) => _y.Readings.Has(volume) && !_y.Readings.IsNormalVolume(volume)
        ? throw new BadInputException("readings", $"Expected {volume.Name} in Nm3, at 0 degC and 101,325 Pa.")
        : volume;

    private static string? ForeignOptions(WasteTreatment? treatment, string name) => (treatment, name) switch
    {
        ({ Composting: not null }, not "composting") => "composting",
        ({ Combustor: not null }, "composting" or "digestion") => "combustor",
        ({ Rdf: not null }, not "rdf") => "rdf",
        ({ Digester: not null }, not "digestion") => "digester",
        ({ GasMetering: not null }, not "digestion") => "gas_metering",
        ({ Flare: not null }, not "digestion") => "flare",
        _ => null,
    };

    private static string NameOf(Fact<WasteProcess> process) => process.Value switch
    {
        WasteProcess.Composting or CoComposting => "composting",
        Digestion => "digestion",
        Thermal or Mechanical => "rdf",
        Gasification => "gasification",
        Incineration => "incineration",
        _ => throw new BadInputException(process.Path, "Expected the treatment's process, such as composting or incineration."),
    };
}
