using Cdm.Assessments.Ledger;
using static Cdm.Support.Dossiers;

namespace Cdm.Assessments.Tests.Ledger;

public sealed class CarryoversTests
{
    private static readonly CreditingPeriod FromJuly = new() { Start = Day("2021-07-01") };

    [Theory]
    [InlineData("2022-01-01", true, false)]
    [InlineData("2022-06-30", true, false)]
    [InlineData("2022-07-01", true, true)]
    [InlineData("2022-01-01", false, true)]
    public void Earlier_tonnes_matter_only_to_a_small_scale_project_in_the_same_crediting_year(
        string start, bool isSmallScale, bool alike) =>
        Assert.Equal(alike, Carryovers.AreAlike(
            null, new() { Through = Day("2021-12-31"), YearToDateTco2E = 500 }, Days(start, "2022-12-31"), FromJuly,
            isSmallScale));

    [Fact]
    public void A_deficit_or_a_stock_always_matters()
    {
        Carryover[] changes =
        [
            new() { Through = Day("2022-06-30"), DeficitTco2E = 0.01 },
            new() { Through = Day("2022-06-30"), Values = { new CarriedValue { Symbol = "C_left", Value = Q("1 tC") } } },
        ];

        Assert.All(changes, change =>
        {
            Assert.False(Carryovers.AreAlike(null, change, Days("2025-01-01", "2025-12-31"), FromJuly, isSmallScale: false));
            Assert.False(Carryovers.AreAlike(change, null, Days("2025-01-01", "2025-12-31"), FromJuly, isSmallScale: false));
            Assert.True(
                Carryovers.AreAlike(change, change.Clone(), Days("2025-01-01", "2025-12-31"), FromJuly, isSmallScale: false));
        });
    }

    [Fact]
    public void A_version_calculated_while_its_days_were_credited_never_stands() => Assert.False(Carryovers.AreAlike(
        new() { Through = Day("2022-06-30") }, null, Days("2022-06-30", "2022-12-31"), FromJuly, isSmallScale: false));
}
