namespace Cdm.Calculation.Tools;

/// <summary>Wet waste of one type that goes to a disposal site, or would have.</summary>
internal sealed record Deposit(string Type, Term Tonnes);

/// <summary>TOOL04: the methane of a solid waste disposal site. Its equation is in <see cref="FirstOrderDecay"/>.</summary>
/// <param name="name">Keeps this waste apart from the project's other waste.</param>
internal sealed class Tool04(Year y, Side side, Fact<Landfill> site, string name)
{
    public static readonly Clause Clause = Tool04Defaults.Text.At("first-order decay model");
    public static readonly Type[] Definitions = [typeof(Tool04Defaults)];

    /// <summary>The least share of the methane that is destroyed, where a methodology has rules of its own for it.</summary>
    public Term? LeastCaptured { get; init; }

    /// <summary>A methane correction factor that a methodology sets in place of the site's.</summary>
    public Term? GivenCorrectionFactor { get; init; }

    /// <summary>The methane of one stream of the site's <c>waste_type</c>, in t CO2e.</summary>
    /// <param name="wetTonnes">The waste of any days that it is asked for.</param>
    public static Term Methane(Year y, Side side, Fact<Landfill> site, string name, Func<Year, Term> wetTonnes)
    {
        var tool = new Tool04(y, side, site, name);
        if (site.WasteType.Value is { Length: > 0 } type)
        {
            return tool.Methane(days => [new Deposit(type, wetTonnes(days))]);
        }

        // The methane is unknown, and names all the other inputs that it lacks too.
        return y.Missing(site.WasteType, "The type of waste") * tool.Site().EmissionsPerTonneOfCarbon * wetTonnes(y);
    }

    /// <summary>The methane of a mixture of wastes, in t CO2e.</summary>
    /// <param name="waste">The waste of any days that it is asked for.</param>
    public Term Methane(Func<Year, IReadOnlyList<Deposit>> waste) => new FirstOrderDecay(y, Site(), waste).Methane;

    private SiteFactors Site() => new(y, side, site, name)
    {
        LeastCaptured = LeastCaptured,
        GivenCorrectionFactor = GivenCorrectionFactor,
    };
}
