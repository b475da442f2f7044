namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>
/// Which treatment carries what is metered for the whole site. The text lets a plant give its power, its fuel and its own
/// wastewater each to any one treatment, so each goes to the first that can take it. Null if none can.
/// </summary>
internal sealed class SiteMeters(List<Treatment> treatments)
{
    /// <summary>The digester comes first, because TOOL14 reads the site's meters itself.</summary>
    public List<Treatment> DigesterFirst { get; } = [.. treatments.OrderBy(t => !t.Digests)];

    public Treatment? CarrierOfElectricity => DigesterFirst.Find(MetersElectricity);

    public Treatment? CarrierOfFuel => DigesterFirst.Find(t => t.Facts.Composting.Fuel.Value != CompostingMethod.Default);

    /// <summary>Only equations 19 to 21 have a term for the plant's wastewater.</summary>
    public Treatment? CarrierOfRunOff => DigesterFirst.Find(t => t.BurnsFreshWaste || t.MakesRdf);

    private static bool MetersElectricity(Treatment t) =>
        t.Facts.Digester.Electricity.Value is not (DigesterElectricity.Default or DigesterElectricity.Renewable)
        && t.Facts.Composting.Electricity.Value != CompostingMethod.Default;
}
