using Cdm.Calculation.Models.Manure;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Parameters;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>Annex 2: the nitrogen that one group of animals excretes, beside its volatile solids.</summary>
internal sealed class NitrogenExcretion(Year year, Farm farm, string name) : Excretion(year, farm, name)
{
    private static readonly Clause Annex = Acm0010Edition.Acm.At("annex 2");
    private static readonly Term EnergyOfFeed = Term.Constant(18.45, "MJ/kg", "18.45");
    private static readonly Term ProteinOfNitrogen = Term.Constant(6.25, "kg/kgN", "6.25");

    /// <summary>The annex asks for the feed's protein first.</summary>
    public bool GoesByProtein => IsRead(CrudeProtein);

    /// <summary>NEX_LT x N_LT. Unlike volatile solids, it counts on every day of the year.</summary>
    public Term Nitrogen => field ??= y.Define("N_total", "Nitrogen of the manure", "kgN", Annex,
        Sum(Steps, step => Head(step) * PerHead(step) * DaysOf(step)), Name);

    protected override bool NeedsWeight => base.NeedsWeight || !(GoesByProtein || Facts.ExcretedNitrogen.IsStated);

    protected override bool NeedsFeed => base.NeedsFeed || GoesByProtein;

    private Default? Rate => NitrogenTables.RateOf(Kind, Farm.Facts.Region);

    protected override IEnumerable<Parameter> Levels() => GoesByProtein ? [.. base.Levels(), CrudeProtein] : base.Levels();

    private Term PerHead(Step step)
    {
        if (Facts.ExcretedNitrogen.IsStated && !GoesByProtein)
        {
            return Published();
        }

        return y.Define("NEX", "Nitrogen that one animal excretes", "kgN/head/yr", Annex,
            GoesByProtein ? FromProtein(step) : ByWeight(step), Name, step.Time);
    }

    /// <summary>The annex's equations 1 and 1a: NEX = GE / 18.45 x CP / 6.25 x (1 - N_retention), which gives a day's.</summary>
    private Term FromProtein(Step step) =>
        step[Text.GrossEnergy] / EnergyOfFeed * step[CrudeProtein] / ProteinOfNitrogen
        * (1 - FromTable(NitrogenTables.RetentionOf(Kind)));

    /// <summary>The annex's equation 2: NEX = W_site / W_default x NEX_default. Table 10.19 gives the last two's ratio.</summary>
    private Term ByWeight(Step step)
    {
        var heading = NitrogenTables.Rate.Heading with { Row = Name };
        var rate = Facts.NitrogenPerTonne.IsStated
            ? y.StatedInPlaceOf(Facts.NitrogenPerTonne, heading, Printed(Rate))
            : Rate is { } printed ? y[printed] : y.Missing(Farm.Facts.Region, "The IPCC's region");
        return rate * WeightPerHead(step);
    }

    private Term Published()
    {
        var heading = new Default("NEX", "Nitrogen that one animal excretes", 0, "kgN/head/yr", Annex) { Row = Name };
        var printed = Printed(Rate) * Printed(LiveWeightTable.Of(Row)) / Term.Constant(1, "head");
        return y.StatedInPlaceOf(Facts.ExcretedNitrogen, heading.Open(TypicalRanges.Estimated((0, 300), (0.1, 170))), printed);
    }
}
