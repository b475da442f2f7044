namespace Cdm.Calculation.Tools;

internal sealed class OpenFlareTakesTheDefault() : Check<FlareEfficiencies>(
    "OPEN_FLARE_MEASURED", Consequence.Refused, Tool06.Step2, "An open flare takes the default efficiency")
{
    protected override IEnumerable<Remark> Examine(Year y, FlareEfficiencies flare)
    {
        var option = flare.Facts.Efficiency;
        if (flare.Design == FlareType.Open && option.Value is FlareEfficiency.Tested or FlareEfficiency.Measured)
        {
            yield return Refuse(option.Path, "An open flare takes the default efficiency.");
        }
    }
}

internal sealed class FlareTestIsDated() : Check<FlareTesting>(
    "FLARE_TEST_UNDATED", Consequence.Refused, Tool06.Text.Equation(1), "Each test of a flare has a date")
{
    protected override IEnumerable<Remark> Examine(Year y, FlareTesting tests) =>
        from test in tests.All
        where test.Date.Value is null
        select Refuse(test.Date.Path, "Expected the day of the test.");
}

internal sealed class FlareIsTestedTwiceAYear() : Check<FlareTesting>(
    "FLARE_TESTS_INSUFFICIENT", Consequence.Adjusted, Tool06.Text.Equation(1),
    "A tested flare has two hour-long tests in each crediting year, six months apart")
{
    protected override IEnumerable<Remark> Examine(Year y, FlareTesting tests)
    {
        if (!tests.AreSufficient)
        {
            yield return Say(
                $"{y.Crediting} lacks two hour-long tests of the flare, six months apart. Its efficiency is at most the default.")
                .About(tests.Qualifier);
        }
    }
}
