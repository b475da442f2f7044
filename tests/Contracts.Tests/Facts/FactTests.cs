using static Cdm.Support.Dossiers;

namespace Cdm.Contracts.Tests.Facts;

public class FactTests
{
    [Fact]
    public void A_fact_below_an_absent_message_is_absent_and_still_knows_its_path()
    {
        var fact = Fact.Of(new Project()).At(p => p.GasReference).At(gas => gas.Temperature);

        Assert.Equal((false, "gas_reference.temperature"), (fact.IsStated, fact.Path));
    }

    [Fact]
    public void False_and_zero_are_stated()
    {
        var facts = Fact.Of(new Project
        {
            TwPigStandardized = new() { DischargeCompliant = false },
            GasReference = new() { Temperature = Q("0 degC") },
        });

        Assert.True(facts.At(p => p.TwPigStandardized?.DischargeCompliant).IsStated);
        Assert.True(facts.At(p => p.GasReference?.Temperature).IsStated);
        Assert.False(facts.At(p => p.TwPigStandardized?.BiogasMeterInstalled).IsStated);
        Assert.False(facts.At(p => p.Basis).IsStated);
    }

    [Fact]
    public void A_fact_cites_the_nearest_evidence_above_it()
    {
        var project = new Project
        {
            MonitoringPlan = new() { Meters = { new Meter { PermissibleError = Q("1.5 %") } } },
            Evidence =
            {
                ["monitoring_plan"] = new() { Assumed = true },
                ["monitoring_plan.meters"] = new() { Reference = "Data sheet" },
            },
        };

        var cited = Fact.Of(project).Each(p => p.MonitoringPlan?.Meters)[0].At(meter => meter.PermissibleError).Cite();

        Assert.Equal(
            new CitedFact { Path = "monitoring_plan.meters[0].permissible_error", Value = "1.5 %", Evidence = "Data sheet" },
            cited);
    }
}
