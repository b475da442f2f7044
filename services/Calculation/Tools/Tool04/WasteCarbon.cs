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

    public bool Decays => Facts.DegradableCarbon.IsStated ? Doc.Value > 0 : !IsTakenAsInert && !Inert.Contains(type);

    /// <summary>The tool's value, or null if the project states its own or the tool has none.</summary>
    public Default? DefaultTaken => Facts.DegradableCarbon.IsStated ? null : DegradableCarbon.Find(type);

    /// <summary>The tool has a value for it, if only 0.</summary>
    public bool IsInTable => Inert.Contains(type) || DegradableCarbon.Find(type) is not null;

    /// <summary>In tonnes of carbon for each wet tonne.</summary>
    public Term Doc => DefaultTaken is { } row ? ByDefault(row) : Measured();

    /// <summary>A sludge's default is scaled by its organic dry matter.</summary>
    private Term ByDefault(Default row)
    {
        if (!Facts.OrganicDryMatter.IsStated || !AssumedDryMatter.TryGetValue(type, out var assumed))
        {
            return y[row];
        }

        var dryMatter = y.Stated(Facts.OrganicDryMatter, "ODM", "Organic dry matter", "%", row.Clause, type);
        var fallback = new Default("ODM", "Organic dry matter", assumed, "%", row.Clause);
        return y[row] * y.Preferred(dryMatter, Facts.OrganicDryMatter, fallback) / Term.Constant(assumed, "%");
    }

    private Term Measured()
    {
        var row = DegradableCarbon.Find(type) ?? DegradableCarbon.Heading with { Row = type };
        return IsInTable
            ? y.StatedInPlaceOf(Facts.DegradableCarbon, row, Term.Constant(row.Value, row.Unit))
            : y.Stated(Facts.DegradableCarbon, row.Symbol, row.Title, row.Unit, row.Clause, type);
    }
}
