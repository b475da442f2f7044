using static Cdm.Calculation.Methodologies.Acm0022.V3.Version3Text;

namespace Cdm.Calculation.Methodologies.Acm0022.V3;

/// <summary>Appendix 2: the elements of biogenic or of fossil matter, without its water and ash.</summary>
internal sealed class OrganicComposition(Year year, Fact<OrganicMatter> stated, bool isFossil) : Equations(year)
{
    public static readonly Term CarbonMass = Term.Constant(12.0107, "kg/kmol", "M_C");
    public static readonly Term HydrogenMass = Term.Constant(1.00794, "kg/kmol", "M_H");

    private static readonly Term OxygenMass = Term.Constant(15.9994, "kg/kmol", "M_O");
    private static readonly Term NitrogenMass = Term.Constant(14.0067, "kg/kmol", "M_N");
    private static readonly Term SulphurMass = Term.Constant(32.065, "kg/kmol", "M_S");
    private static readonly Term ChlorineOverHydrogen = Term.Constant(35.4527, Fraction, "M_Cl");

    private readonly Memo<string, Term> _measured = new();
    private readonly Memo<string, Term> _shares = new();

    public Fact<OrganicMatter> Facts => stated;

    public DefaultTable<string> Table => isFossil ? BalanceDefaults.Fossil : BalanceDefaults.Biogenic;

    /// <summary>Paragraph 15: what the measured elements add up to.</summary>
    public Term MeasuredTotal => field ??= Sum(Table, row => Measured(row.Row));

    /// <summary>
    /// Paragraphs 16 and 17: the table stands where fossil carbon is 10% below it, or biogenic carbon 10% above.
    /// </summary>
    public Term IsSetAside => field ??= isFossil
        ? Normalised("carbon").IsAtMost(0.9 * Table["carbon"])
        : Normalised("carbon").IsAtLeast(1.1 * Table["carbon"]);

    public Term Carbon => ShareOfElement("carbon");

    /// <summary>The bracket of appendix equation 4: the lower calorific value.</summary>
    public Term CalorificValue => field ??= y.Define("HV", "Calorific value of the matter", "MJ/kg", AppendixEquation(4),
        Term.Constant(1, "MJ/kg") * (34.8 * Carbon + 93.9 * FreeHydrogen - 10.8 * ShareOfElement("oxygen")
            + 6.3 * ShareOfElement("nitrogen") + 10.5 * ShareOfElement("sulphur")),
        Name);

    /// <summary>The bracket of appendix equation 6: the oxygen that burning takes, beyond what leaves as CO2.</summary>
    public Term ExtraOxygen => field ??= y.Define(
        "d_O2-CO2", "Oxygen that burning takes, beyond its CO2", "kmol/kg", AppendixEquation(6),
        FreeHydrogen / (4 * HydrogenMass) - ShareOfElement("oxygen") / (2 * OxygenMass)
            + ShareOfElement("nitrogen") / (2 * NitrogenMass) + ShareOfElement("sulphur") / SulphurMass,
        Name);

    private string Name => isFossil ? "fossil" : "biogenic";

    // Chlorine leaves as hydrogen chloride.
    private Term FreeHydrogen =>
        isFossil ? ShareOfElement("hydrogen") - ShareOfElement("chlorine") / ChlorineOverHydrogen : ShareOfElement("hydrogen");

    public Fact<Quantity> FactOf(string element) => element switch
    {
        "carbon" => stated.Carbon,
        "hydrogen" => stated.Hydrogen,
        "oxygen" => stated.Oxygen,
        "nitrogen" => stated.Nitrogen,
        "sulphur" => stated.Sulphur,
        _ => stated.Chlorine,
    };

    private Term ShareOfElement(string element) => _shares.Of(element, () =>
        stated.IsStated ? If(IsSetAside, y[Table.Row(element)], Normalised(element)) : y[Table.Row(element)]);

    /// <summary>Paragraph 15: each element over the sum of them all.</summary>
    private Term Normalised(string element) => Measured(element) / MeasuredTotal;

    private Term Measured(string element) => _measured.Of(element, () =>
    {
        var row = Table.Row(element);
        var own = y.Stated(FactOf(element), $"{row.Symbol},measured", row.Title, Fraction, InAppendix("paragraph 14"), element);
        return y.Preferred(own, FactOf(element), fallback: row);
    });
}
