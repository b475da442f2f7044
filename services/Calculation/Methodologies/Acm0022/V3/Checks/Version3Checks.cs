using static Cdm.Calculation.Methodologies.Acm0022.V3.Version3Text;

namespace Cdm.Calculation.Methodologies.Acm0022.V3;

/// <summary>How the checks of v3.0 differ from those of v1.0.</summary>
internal static class Version3Checks
{
    public static readonly Check[] All =
    [
        new FixedRateHasALaw(),
        new RunOffEquationsAreInCo2e(),
        new BalanceIsOfAnIncinerator(),
        new BalanceRunIsDated(),
        new BalancesAreReconciled(),
        new BalanceRunIsLongEnough(),
        new BalanceIsRunEachQuarter(),
        new RunIsOfRealWaste(),
        new RunsCarbonAgreesWithItsSteam(),
        new CompositionIsTheCountrys(),
        new CompositionAddsUp(),
        new CompositionIsLikeTheTables(),
        new CompositionIsNotSetAside(),
    ];

    public static bool IsKept(Check earlier) => earlier
        is not (WastewaterIsCountedOnce or ComplianceRateHasALaw or ComplianceIsBelowHalf or RunOffIsTakenInCo2e
        or BalanceMethodIsNotTaken);
}

internal sealed class FixedRateHasALaw() : Check<Plant>(
    "COMPLIANCE_WITHOUT_LAW", Consequence.Refused, Eq(1),
    "A treatment that no law requires has no compliance rate")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant plant) =>
        from t in plant.Treatments
        where t.Facts.RequiredByLaw.Value == false && t.Facts.ComplianceRate.Value?.Value > 0
        select Refuse(t.Facts.RequiredByLaw.Path, "No law is said to require it, and it has a compliance_rate.");
}

internal sealed class RunOffEquationsAreInCo2e() : Check<RunOffGas>(
    "RUN_OFF_IN_CO2E", Consequence.Note, Eq(29), "Every term of the plant's wastewater is taken in t CO2e")
{
    protected override IEnumerable<Remark> Examine(Year y, RunOffGas gas)
    {
        yield return Say($"Equations 29 to 31 print t CH4 beside t CO2e. Every term is taken in t CO2e.");
    }
}
