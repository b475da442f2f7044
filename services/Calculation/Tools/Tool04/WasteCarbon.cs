using static Cdm.Calculation.Tools.Tool04Defaults;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL04, parameter DOC: the degradable organic carbon in one type of waste.</summary>
internal sealed class WasteCarbon(Year year, SiteFactors site, string type) : Equations(year)
{
    public SiteFactors Site => site;

    public string Type => type;

    /// <summary>What the project states of this type.</summary>
    public Fact<WasteProperties> Facts => field ??= site.Facts.Wastes[type];

    /// <summary>The tool has no row for it and the project states no carbon, so a baseline does without.</summary>
    public bool IsTakenAsInert => site.Side == Side.Baseline && Unlisted.Contains(type) && !Facts.DegradableCarbon.IsStated;

    public bool Decays => Facts.DegradableCarbon.Value is { HasValue: true } stated
        ? stated.Value > 0
        : !IsTakenAsInert && !Inert.Contains(type);

    /// <summary>The tool's value, or null if the project states its own or the tool has none.</summary>
    public Default? DefaultTaken => Facts.DegradableCarbon.IsStated ? null : DegradableCarbon.Find(type);

    /// <summary>In tonnes of carbon for each wet tonne. A sludge's default is scaled by its organic dry matter.</summary>
    public Term Doc
    {
        get
        {
            var heading = DegradableCarbon.Heading;
            if (DefaultTaken is not { } row)
            {
                return y.Stated(Facts.DegradableCarbon, heading.Symbol, heading.Title, heading.Unit, heading.Clause, type);
            }

            if (Facts.OrganicDryMatter.IsStated && AssumedDryMatter.TryGetValue(type, out var assumed))
            {
                var dryMatter = y.Stated(Facts.OrganicDryMatter, "ODM", "Organic dry matter", "%", heading.Clause, type);
                return y[row] * dryMatter / Term.Constant(assumed, "%");
            }

            return y[row];
        }
    }
}
