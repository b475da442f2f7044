using Cdm.Calculation.Models.Wastewater;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

internal sealed class BaselinePowerFitsItsTreatment() : BalanceCheck<RecoverySite>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "BASELINE_POWER_ABOVE_NEED", Consequence.Reservation, WastewaterBalances.Energy,
        "The baseline uses no more electricity than its kind of treatment needs",
        Amount: "Electricity that the baseline would use", Limit: "Most that pumps and aerators need", "MWh", Tolerance: 0.1);

    private static readonly Term MostForPumps = Term.Constant(1, "kWh/m3");
    private static readonly Term MostForAeration = Term.Constant(2, "MWh/tCOD");
    private static readonly Term MostForMixing = Term.Constant(0.1, "MWh/tCOD");

    protected override IEnumerable<Weighing> Weigh(Year y, RecoverySite subject)
    {
        if (y.Defined("EC_BL").FirstOrDefault() is { } used)
        {
            yield return new Weighing(used, Sum(subject.Plants, plant => MostFor(y, subject, plant)))
            {
                StakeOfExcess = (stakes, excess) => stakes.IfCorrected(new Correction(used, used.Number - excess)),
            };
        }
    }

    private static Term MostFor(Year y, RecoverySite site, Plant plant)
    {
        var forTreatment = site.Points.MostCod(plant.InflowLoad()) * (plant.WouldBeAerated ? MostForAeration : MostForMixing);
        return forTreatment + (y.Readings.Total(plant.Flow) * MostForPumps);
    }
}

internal sealed class LoadComesFromThePigs() : BalanceCheck<RecoverySite>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "LOAD_ABOVE_HERD", Consequence.Withheld, WastewaterBalances.Mass,
        "A pig farm's wastewater holds no more organic matter than its pigs excrete",
        Amount: "Organic load as read", Limit: "Most that the animals excrete", TCod, Tolerance: 0.25);

    // The IPCC's highest volatile solids for swine, 0.5 kg, at 1.5 kg of COD each.
    private static readonly Term MostCodOfAPig = Term.Constant(0.75, "kgCOD/head/d");

    protected override IEnumerable<Weighing> Weigh(Year y, RecoverySite subject)
    {
        foreach (var farm in subject.Facts.Plants.FindAll(plant => plant.Pigs.IsStated))
        {
            var plant = subject.Plants.First(one => one.Name == farm.Name.Value);
            var pigs = y.Stated(farm.Pigs, "P", "Pigs kept", "head", PigStudyFigures.Study.Equation(8), plant.Name);
            yield return new Weighing(subject.Points.LeastCod(plant.InflowLoad()), pigs * MostCodOfAPig * y.Days, plant.Name);
        }
    }
}
