namespace Cdm.Calculation.Checks;

/// <summary>
/// The balances that methodologies share. None is a clause of a text: each is chemistry or a verifier's practice, and its
/// tolerance is our own allowance for honest meters and samples.
/// </summary>
internal static class BalanceRules
{
    public static readonly Clause Methane = new("Verification practice", "methane balance");
    public static readonly Clause Gas = new("Verification practice", "gas balance");
    public static readonly Clause Energy = new("Verification practice", "energy balance");
    public static readonly Clause Mass = new("Verification practice", "mass balance");

    /// <summary>Burning a tonne of methane takes four of oxygen, so a tonne of COD gives at most a quarter of a tonne.</summary>
    public static readonly Term MostMethaneOfCod = Term.Constant(0.25, "tCH4/tCOD");

    /// <summary>IPCC 2006, volume 2, table 1.2.</summary>
    public static readonly Term EnergyOfMethane = Term.Constant(50.4, "GJ/tCH4");

    public static readonly BalanceRule MethaneWithinFeed = new(
        "METHANE_ABOVE_FEED", Consequence.Withheld, Methane,
        "No more methane is collected than the organic matter could give",
        Amount: "Methane collected", Limit: "Most that the organic matter could give", TCh4, Tolerance: 0.15);

    public static readonly BalanceRule GasUsedWithinCollected = new(
        "GAS_USED_ABOVE_MADE", Consequence.Withheld, Gas,
        "No more methane is burnt, flared, injected and vented than was collected",
        Amount: "Methane sent to all uses", Limit: "Methane collected", TCh4, Tolerance: 0.1);

    public static readonly BalanceRule GasCollectedIsAccountedFor = new(
        "GAS_NOT_ACCOUNTED_FOR", Consequence.Withheld, Gas,
        "The methane that was collected is burnt, flared, injected or vented on record",
        Amount: "Methane collected", Limit: "Methane that its uses account for", TCh4, Tolerance: 0.1);

    public static readonly BalanceRule EnergyWithinFuel = new(
        "ENERGY_ABOVE_FUEL", Consequence.Withheld, Energy,
        "The gas or the waste holds enough energy for the power and heat",
        Amount: "Least fuel energy that the power and heat need", Limit: "Energy of the fuel", "GJ", Tolerance: 0.1);
}
