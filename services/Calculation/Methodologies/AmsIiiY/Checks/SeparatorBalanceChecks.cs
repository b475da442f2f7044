using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>Equation 3 would credit the COD of water that bypasses the outflow's meter.</summary>
internal sealed class WaterLeavesTheSeparator() : BalanceCheck<WastewaterEquations>(Rule)
{
    private static readonly BalanceRule Rule = new(
        "WATER_NOT_ACCOUNTED_FOR", Consequence.Withheld, WastewaterBalances.Mass,
        "The wastewater that enters a separator leaves it, as liquid or as solids",
        Amount: "Wastewater that enters the separator", Limit: "Liquid and solids that leave it", "m3", Tolerance: 0.05);

    private static readonly Term VolumeOfSolids = Term.Constant(1, "m3/t");

    protected override IEnumerable<Weighing> Weigh(Year y, WastewaterEquations subject)
    {
        // What evaporates passes no meter.
        if (!y.Facts.AmsIiiY.Separation.Techniques.Contains(SeparationTechnique.Thermal))
        {
            var leaving = y.Readings.Total(FlowOut) + (y.Readings.Total(SolidsWet) * VolumeOfSolids);
            yield return new Weighing(y.Readings.Total(FlowIn), leaving);
        }
    }
}

/// <summary>A separator destroys nothing, so the COD that the water loses is in the solids.</summary>
/// <param name="codOfSolids">The most COD that a dry tonne is taken to hold.</param>
internal sealed class RemovedCodIsInTheSolids(BalanceRule rule, double codOfSolids) : BalanceCheck<WastewaterEquations>(rule)
{
    private static readonly BalanceRule Possible = new(
        "REMOVAL_ABOVE_SOLIDS", Consequence.Withheld, WastewaterBalances.Mass,
        "The solids can hold the organic matter that the separator removes",
        Amount: "Organic load removed", Limit: "COD of the solids, if they were all fat", TCod, Tolerance: 0.05);

    private static readonly BalanceRule Usual = Possible with
    {
        Code = "REMOVAL_HIGH_FOR_SOLIDS",
        Consequence = Consequence.Reservation,
        Title = "The separator removes no more organic matter than such solids usually hold",
        Limit = "Most COD that such solids usually hold",
    };

    public static RemovedCodIsInTheSolids IfAllFat => new(Possible, 2.9);

    /// <summary>Starch and fibre hold about 1.2, and protein 1.5.</summary>
    public static RemovedCodIsInTheSolids AsUsual => new(Usual, 1.9);

    protected override IEnumerable<Weighing> Weigh(Year y, WastewaterEquations subject) =>
        [new Weighing(subject.CodRemoved, subject.Solids.DryMass * Term.Constant(codOfSolids, "tCOD/t"))];
}

internal sealed class SeparatorInflowIsLikeTheRecords() : BalanceCheck<WastewaterEquations>(WastewaterBalances.LoadWithinRecords)
{
    protected override IEnumerable<Weighing> Weigh(Year y, WastewaterEquations subject) =>
        WastewaterBalances.AgainstRecords(y, y.Facts.AmsIiiY.Wastewater.Baseline, subject.Points, FlowIn);
}

internal sealed class SolidsReachTheirLandfill() : BalanceCheck<AmsIiiYEquations>(WastewaterBalances.SolidsReachTheLandfill)
{
    protected override IEnumerable<Weighing> Weigh(Year y, AmsIiiYEquations subject)
    {
        if (y.Readings.Has(SolidsFinal) && y.Counted("PE_final_solids") is { } emissions)
        {
            var isTreated = subject.Handling.Systems.Count > 0;
            var final = y.Readings.Total(SolidsFinal);
            yield return WastewaterBalances.AtLandfill(subject.Solids.DryMass, final, isTreated, emissions);
        }
    }
}
