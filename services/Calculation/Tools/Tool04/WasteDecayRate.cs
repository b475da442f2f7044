using static Cdm.Calculation.Tools.Tool04Defaults;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL04, parameter k: how fast one type of waste decays.</summary>
internal sealed class WasteDecayRate(Year year, SiteFactors site, string type) : Equations(year)
{
    public static readonly Clause Clause = Text.At("parameter k");

    private const int MonthsInYear = 12;

    public Fact<Quantity> Stated => site.Facts.Wastes[type].DecayRate;

    /// <summary>The climate that picks the default rate. Null for a type that has no default.</summary>
    public SiteClimate? Climate { get; } = HasDecayRate(type) ? site.Climate : null;

    /// <summary>k: the project's own rate, or else the default.</summary>
    public Term PerYear => field ??= Climate is null
        ? y.Stated(Stated, "k", "Decay rate for a year", Fraction, Clause, type)
        : OfListedType(Climate);

    /// <summary>k in the yearly model, and k/12 in the monthly one.</summary>
    public Term PerStep => site.IsMonthly ? PerYear / MonthsInYear : PerYear;

    /// <summary>e^-k.</summary>
    public Term SurvivingShare =>
        field ??= y.Define("e^-k", "Share of the carbon that outlasts a step", Fraction, site.Model, Exp(0 - PerStep), type);

    private Term OfListedType(SiteClimate climate)
    {
        if (!Stated.IsStated)
        {
            return climate.Pick(zone => y[DecayRates(zone).Row(type)]);
        }

        // The rows of the four climates differ only in their values.
        var heading = DecayRates(LandfillClimate.TropicalWet).Row(type) with { Clause = Clause };
        return y.StatedInPlaceOf(Stated, heading, printed: climate.Pick(zone => DecayRates(zone)[type]));
    }
}
