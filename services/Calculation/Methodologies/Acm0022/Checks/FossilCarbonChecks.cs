namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>However the fossil carbon is found, it is at least that of the plastic which the samples show.</summary>
/// <param name="co2OfPlastic">In tonnes, for each tonne of wet plastic.</param>
/// <param name="leftBySorting">The share of the plastic that is burnt where some is sorted out unweighed.</param>
internal abstract class PlasticAgainstFossilCarbon(BalanceRule rule, double co2OfPlastic, double leftBySorting)
    : BalanceCheck<Plant>(rule)
{
    protected static readonly BalanceRule Least = new(
        "FOSSIL_CARBON_BELOW_PLASTIC", Consequence.Withheld, BalanceRules.Mass,
        "The fossil carbon of the plastic that is burnt is counted",
        Amount: "Least CO2 of the plastic that is burnt", Limit: "Fossil CO2 that is counted", TCo2e, Tolerance: 0.25);

    protected sealed override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        // A fuel of biomass has a check of its own.
        foreach (var t in plant.Treatments.Where(t => (t.BurnsFreshWaste || t.MakesRdf) && !t.Facts.Rdf.BiomassOnly.Value))
        {
            var counted = y.DefinedSources.Where(source => CountsCarbonOf(source, t)).Select(source => source.Term).ToList();
            if (counted.Count > 0 && PlasticBurnt(y, plant, t) is { Value: > 0 } plastic)
            {
                yield return new Weighing(plastic * Term.Constant(co2OfPlastic, "tCO2/t"), Sum(counted), t.Qualifier);
            }
        }
    }

    private static bool CountsCarbonOf(Source source, Treatment t) => source.Accounting != Accounting.Excluded
        && ((source.Label.Symbol == "PE_COM,CO2" && source.Label.Qualifier == t.Qualifier)
            || (source.Label.Symbol == "LE_ENDUSE" && t.MakesRdf));

    private Term PlasticBurnt(Year y, Plant plant, Treatment t)
    {
        var plastic = t.MakesRdf
            ? RdfAmounts.InFuel(y, plant, t, "plastic") * RdfAmounts.ShareBurnt(y)
            : WasteBounds.TonnesOf(plant.WasteOf(t), "plastic");
        return t.Facts.ByProducts.Contains(WasteByProduct.Plastics) ? plastic * leftBySorting : plastic;
    }
}

/// <summary>Our own bound: 0.3 t of carbon in a tonne of wet and dirty plastic, where table 4 gives 0.85.</summary>
internal sealed class PlasticIsCounted() : PlasticAgainstFossilCarbon(Least, co2OfPlastic: 1.1, leftBySorting: 0);

/// <summary>Our own estimate: about half of what tables 3 and 4 give.</summary>
internal sealed class FossilCarbonIsUsualForThePlastic() : PlasticAgainstFossilCarbon(
    Least with
    {
        Code = "FOSSIL_CARBON_UNUSUAL",
        Consequence = Consequence.Reservation,
        Title = "The fossil carbon is usual for the plastic that is burnt",
        Amount = "Usual CO2 of the plastic that is burnt",
        Tolerance = 0.1,
    },
    co2OfPlastic: 1.6,
    leftBySorting: 0.5);

/// <summary>Plastic is most of a furnace's fossil carbon, and its column is easily left out or booked as inert.</summary>
internal sealed class MunicipalWasteHoldsPlastic() : BalanceCheck<Plant>(new(
    "PLASTIC_BELOW_WASTE", Consequence.Reservation, BalanceRules.Mass, "Municipal waste that is burnt holds plastic",
    Amount: "Plastic in municipal waste that has little", Limit: "Plastic on record", Tonnes, Tolerance: 1))
{
    // Soc Son's share. Most cities have three to five times as much.
    private const double LowShare = 0.03;

    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        if (plant.Facts.Baseline.Landfill.MunicipalWaste.Value != true)
        {
            yield break;
        }

        foreach (var t in plant.Treatments.Where(t => IsBurntUnsorted(plant, t)))
        {
            var waste = plant.WasteOf(t);
            yield return new Weighing(waste.Total * LowShare, WasteBounds.TonnesOf(waste, "plastic").In(Tonnes), t.Qualifier)
            {
                StakeOfExcess = (_, tonnes) => tonnes * Acm0022Defaults.CarbonShare["plastic"] * 44 / 12,
                Remedy = $"Give a share for every type of waste, the inert ones too.",
            };
        }
    }

    private static bool IsBurntUnsorted(Plant plant, Treatment t) =>
        !t.Facts.ByProducts.Contains(WasteByProduct.Plastics)
        && !t.Facts.Rdf.BiomassOnly.Value
        && (t.BurnsFreshWaste || (t.MakesRdf && RdfAmounts.IsBurnt(plant, t)));
}
