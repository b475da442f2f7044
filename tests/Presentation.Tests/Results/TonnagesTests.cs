using Cdm.Presentation.Results;

namespace Cdm.Presentation.Tests.Results;

public class TonnagesTests
{
    [Fact]
    public void A_total_is_unknown_if_one_years_figure_is()
    {
        var first = new CreditingYear { BaselineTco2E = 100, ProjectTco2E = 10, LeakageTco2E = 0, ReductionTco2E = 90 };
        var second = new CreditingYear { BaselineTco2E = 50, LeakageTco2E = 0 };

        Assert.Equal(new Tonnages(150, null, 0, null, null), Tonnages.Of(new Assessment { Years = { first, second } }));
    }

    [Fact]
    public void No_years_have_no_total() =>
        Assert.Equal(new Tonnages(null, null, null, null, 0), Tonnages.Of(new Assessment { IssuableTco2E = 0 }));

    [Fact]
    public void An_average_of_issuable_tonnes_is_rounded_down() =>
        Assert.Equal(new Tonnages(5, 1, 0.5, 3.5, 3), new Tonnages(10, 2, 1, 7, 7).AveragedOver(2));
}
