namespace Cdm.Calculation.Models.Wastewater;

/// <summary>The balances of a treatment plant. Each limit and tolerance is our own engineering estimate.</summary>
internal static class WastewaterBalances
{
    public static readonly Clause Mass = new("Verification practice", "mass balance");
    public static readonly Clause Energy = new("Verification practice", "energy balance");

    public static readonly BalanceRule AerationHasItsPower = new(
        "AERATION_WITHOUT_POWER", Consequence.Withheld, Energy,
        "Enough energy is used to aerate the organic matter that is removed",
        Amount: "Least energy that the aeration needs", Limit: "Electricity used, with the work of any fuel",
        "MWh", Tolerance: 0.1);

    public static readonly BalanceRule AerationMakesSludge = new(
        "SLUDGE_BELOW_REMOVAL", Consequence.Reservation, Mass,
        "Aerobic treatment leaves sludge in step with the organic matter that it removes",
        Amount: "Least sludge that the aerobic treatment makes", Limit: "Dry sludge made", Tonnes, Tolerance: 0.1);

    public static readonly BalanceRule SludgeWithinLoad = new(
        "SLUDGE_ABOVE_LOAD", Consequence.Withheld, Mass,
        "No more sludge is made than the wastewater could leave",
        Amount: "Dry sludge made", Limit: "Most sludge that the wastewater could leave", Tonnes, Tolerance: 0.25);

    public static readonly BalanceRule SolidsReachTheLandfill = new(
        "SOLIDS_NOT_ACCOUNTED_FOR", Consequence.Reservation, Mass,
        "The dry matter that treatment cannot destroy reaches the landfill",
        Amount: "Least dry matter that is left", Limit: "Dry matter at the landfill", Tonnes, Tolerance: 0.25);

    public static readonly BalanceRule LoadWithinRecords = new(
        "LOAD_ABOVE_RECORDS", Consequence.Reservation, Mass,
        "The wastewater is about as strong as in the baseline's records",
        Amount: "Organic load as read", Limit: "Organic load at the recorded strength", TCod, Tolerance: 0.5);

    /// <param name="isTreated">Digestion or composting destroys at most three quarters of the dry matter.</param>
    /// <param name="emissions">Those of the landfill, which are in proportion to what reaches it.</param>
    public static Weighing AtLandfill(Term made, Term final, bool isTreated, Term emissions) =>
        new(isTreated ? made * 0.25 : made, final)
        {
            StakeOfExcess = (stakes, excess) =>
                stakes.IfCorrected(new Correction(emissions, emissions.Number * (1 + (excess / final.Number)))),
        };

    /// <summary>Nothing, unless the baseline's records give the strength of its inflow.</summary>
    public static IEnumerable<Weighing> AgainstRecords(
        Year y, Fact<BaselineSystem> first, SamplingPoints points, Channel flow, string plant = "")
    {
        if (y.InputOf(first.Historic.Inflow) is { } strength)
        {
            var recorded = (y.Readings.Total(flow) * strength).In(Tonnes) * Term.Constant(1, $"{points.Mass}/t");
            yield return new Weighing(points.LeastCod(y.Readings.Load(flow, points.In)), points.LeastCod(recorded), plant);
        }
    }
}
