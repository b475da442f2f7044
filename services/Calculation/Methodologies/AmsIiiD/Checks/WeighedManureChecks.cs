using Cdm.Calculation.Models.Manure;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

internal sealed class ManureIsGivenOnce() : Check<WeighedManure>(
    "MANURE_GIVEN_TWICE", Consequence.Refused, Ams.At("parameter table 10"), "A group's manure is given in one way only")
{
    protected override IEnumerable<Remark> Examine(Year y, WeighedManure manure) =>
        from column in manure.Farm.NamingColumns
        where column != manure.Amount && manure.IsRead(column)
        select Refuse(column[manure.Name].Name, $"This manure is also given as {manure.Amount.Name}. Keep one of the two.");
}

/// <summary>Option (b) needs no head count. One that is given bounds the manure.</summary>
internal sealed class WeighedManureComesFromTheHerd() : BalanceCheck<WeighedManure>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "SOLIDS_ABOVE_HERD", Consequence.Withheld, BalanceRules.Mass,
        "No more volatile solids are weighed than the herd can excrete",
        Amount: "Volatile solids of the manure", Limit: "Most that such a herd can excrete", Tonnes, Tolerance: 0.1);

    protected override IEnumerable<Weighing> Weigh(Year y, WeighedManure manure)
    {
        if (manure.IsRead(Animals.Head) && LivestockTable.ExcretionOf(manure.Kind) is { } ranges)
        {
            var most = y.Readings.Mean(Animals.Head[manure.Name]) * Term.Constant(ranges.Possible.Most, "kg/head/d") * y.Days;
            yield return new Weighing(manure.VolatileSolids, most, manure.Name);
        }
    }
}

internal sealed class ManureSamplesArePrecise() : SamplesReachPrecision<WeighedManure>(Ams.At("parameter tables 10 and 11"))
{
    protected override IEnumerable<Channel> ColumnsOf(Year y, WeighedManure manure) =>
        manure.Samples.Select(sample => sample[manure.Name]);
}

internal sealed class TonnesAreTakenAsKilograms() : Check<WeighingFarm>(
    "MANURE_UNITS_CORRECTED", Consequence.Note, Ams.At("equations 5 and 8"), "Tonnes of manure are converted before B0 applies")
{
    protected override IEnumerable<Remark> Examine(Year y, WeighingFarm farm) =>
        [Say($"Equations 5 and 8 multiply tonnes by a B0 for each kilogram. The factor of 1,000 that they omit is applied.")];
}
