namespace Cdm.Calculation.Models.Biogas;

/// <summary>The checks of the gas balance.</summary>
internal static class BiogasChecks
{
    public static readonly Check[] All =
    [
        new NoMoreGasIsUsedThanMade(),
        new EnergyHasItsGas(),
        new GasUsedWasCollected(),
        new GasCollectedWasUsed(),
        new EachUseOfGasIsMetered(),
        new GasHoldsTheEnergy(),
    ];
}

internal sealed class NoMoreGasIsUsedThanMade() : Check<BiogasBalance>(
    "MORE_GAS_USED_THAN_MADE", Consequence.Adjusted, BiogasDefinitions.GasBalance,
    "The flare and the energy take no more methane than was collected")
{
    protected override IEnumerable<Remark> Examine(Year y, BiogasBalance balance)
    {
        var used = balance.MethaneFlared + balance.MethaneBurnt;
        var collected = balance.MethaneCollected;
        if (y.ExceedsAsRead(used, collected))
        {
            yield return Say(
                $"In {y.Time}, the flare and the energy account for {y.AsRead(used):N1} t of methane, and only {y.AsRead(collected):N1} t was collected. Credit rests on no more than was collected.")
                .Remedied($"Check the gas and energy meters.");
        }
    }
}

internal sealed class EnergyHasItsGas() : Check(
    "ENERGY_WITHOUT_GAS", Consequence.Reservation, BiogasDefinitions.GasBalance,
    "An estimate of energy comes with one of the gas that gives it")
{
    public override IEnumerable<Remark> Examine(Account account)
    {
        var covered = account.Sheet.SubjectsOf<BiogasBalance>()
            .Where(worked => worked.Subject.IsGasUnread)
            .SelectMany(worked => worked.Year.Defined("covered"))
            .ToList();
        if (covered.Count > 0)
        {
            yield return Say($"The estimate gives energy and no biogas, so nothing shows that the gas can give that energy.")
                .Remedied($"Give the biogas that is expected, or its methane.")
                .Staking(stakes => stakes.IfCorrected([.. covered.Select(share => new Correction(share, 0))]));
        }
    }
}
