using Cdm.Assessments.Sites;
using static Cdm.Support.Dossiers;

namespace Cdm.Assessments.Tests.Sites;

public sealed class FingerprintTests
{
    private static readonly Series Flow = Column("flow:plant-1 [m3]", "2021-01", 10, 12);
    private static readonly Series Cod = Column("cod_in [mg/L]", "2021-01", 900, 700);

    [Fact]
    public void Renaming_reordering_and_another_claim_do_not_hide_the_same_readings() => Assert.Equal(
        Fingerprint.Of([Flow, Cod]),
        Fingerprint.Of([
            Column("claimed_reduction [tCO2e]", "2021", 5), Column("cod_in [g/m3]", ("2021-02", 700), ("2021-01", 900)),
            Column("flow:north [m3]", "2021-01", 10, 12)]));

    [Fact]
    public void Another_value_or_another_month_is_other_readings()
    {
        Series[] flows = [Flow, Column("flow [m3]", "2021-01", 10, 13), Column("flow [m3]", "2021-02", 10, 12)];

        Assert.Equal(3, flows.Select(flow => Fingerprint.Of([flow, Cod])).Distinct().Count());
    }
}
