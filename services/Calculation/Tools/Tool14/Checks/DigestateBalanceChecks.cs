using static Cdm.Calculation.Checks.BalanceRules;
using static Cdm.Calculation.Tools.Tool14Parameters;

namespace Cdm.Calculation.Tools;

/// <summary>Monitored digestate replaces a default share of the gas, so a trace of it would all but remove a source.</summary>
internal sealed class DigesterLeavesSolids() : BalanceCheck<Tool14>(new(
    "DIGESTATE_BELOW_GAS", Consequence.Reservation, Mass, "The solid digestate that is weighed is in step with the gas",
    Amount: "Least solid digestate that comes with so much gas", Limit: "Solid digestate on record", Tonnes, Tolerance: 0.1))
{
    // Solids may be taken out only once in a season.
    private const int FewestDays = 180;

    // Our own bounds. A digester of solid waste commonly leaves 5 to 10 t, and one of wastewater about 1.
    private static readonly Term LeastOfSolidWaste = Term.Constant(1.5, "t/tCH4");
    private static readonly Term LeastOfWastewater = Term.Constant(0.2, "t/tCH4");

    protected override IEnumerable<Weighing> Weigh(Year y, Tool14 digester)
    {
        var weighed = new[] { SolidsComposted[digester.Qualifier], SolidsLandfilled[digester.Qualifier] }
            .Where(y.Readings.Has)
            .ToList();
        if (weighed.Count > 0 && y.Time.Days >= FewestDays && digester.Facts.Digestates.Exists(IsWeighed))
        {
            var takesSolids = digester.Facts.Type.Value is DigesterType.SolidWaste or DigesterType.TwoPhaseSolidWaste;
            var least = digester.MethaneForEmissions * (takesSolids ? LeastOfSolidWaste : LeastOfWastewater);
            yield return new Weighing(least, Sum(weighed, amount => y.Readings.Total(amount)), digester.Qualifier);
        }
    }

    private static bool IsWeighed(Fact<Digestate> digestate) => digestate.Value
        is { Fate: DigestateFate.Composted } or { Fate: DigestateFate.DisposalSite or DigestateFate.Stockpile, Monitored: true };
}

internal sealed class DigesterLeavesCod() : BalanceCheck<DigestateStorage>(new(
    "DIGESTATE_COD_BELOW_GAS", Consequence.Reservation, Mass, "The liquid digestate that is monitored is in step with the gas",
    Amount: "Least COD that is left beside so much gas", Limit: "COD of the liquid digestate", TCod, Tolerance: 0.1))
{
    // Our own bound: few digesters remove over 98% of the COD.
    private const double LeastShareLeft = 0.02;

    protected override IEnumerable<Weighing> Weigh(Year y, DigestateStorage storage)
    {
        if (storage is { IsSolid: false, Facts.Value: { Fate: DigestateFate.Lagoon, Monitored: true } })
        {
            var digester = storage.Digester;
            var removed = digester.MethaneForEmissions / MostMethaneOfCod;
            var left = y.Readings.Load(LiquidStored[digester.Qualifier], LiquidCod);
            yield return new Weighing(removed * LeastShareLeft, left, digester.Qualifier);
        }
    }
}
