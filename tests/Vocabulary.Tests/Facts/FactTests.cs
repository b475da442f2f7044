using static Cdm.Support.Dossiers;

namespace Cdm.Vocabulary.Tests.Facts;

public class FactTests
{
    [Fact]
    public void A_fact_below_an_absent_message_is_absent_and_still_knows_its_path()
    {
        var fact = Fact.Of(new Project()).GasReference.Temperature;

        Assert.Equal((false, "gas_reference.temperature"), (fact.IsStated, fact.Path));
    }

    [Fact]
    public void Each_generated_property_has_its_protos_name_for_a_path()
    {
        var getters = typeof(Fact).Assembly.GetExportedTypes()
            .Where(type => type.Name.EndsWith("Fields", StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods())
            .Where(method => method.Name.StartsWith("get_", StringComparison.Ordinal))
            .ToList();

        Assert.True(getters.Count > 300);
        Assert.All(getters, getter =>
        {
            var parentType = getter.GetParameters()[0].ParameterType;
            var message = (Google.Protobuf.IMessage)Activator.CreateInstance(parentType.GenericTypeArguments[0])!;
            var parent = Activator.CreateInstance(parentType, message, "", new Project());
            var field = message.Descriptor.Fields.InDeclarationOrder().Single(one => $"get_{one.PropertyName}" == getter.Name);

            Assert.Equal(field.Name, ((Fact)getter.Invoke(null, [parent])!).Path);
        });
    }

    [Fact]
    public void An_empty_list_and_a_key_that_is_not_given_are_absent_and_named()
    {
        var facts = Fact.Of(new Project { MonitoringPlan = new() });

        Assert.Equal((false, "monitoring_plan.meters"), (facts.MonitoringPlan.Meters.IsStated, facts.MonitoringPlan.Meters.Path));
        Assert.Equal((false, "sources.PE_EC"), (facts.Sources["PE_EC"].IsStated, facts.Sources["PE_EC"].Path));
    }

    [Fact]
    public void False_and_zero_are_stated()
    {
        var facts = Fact.Of(new Project
        {
            TwPigStandardized = new() { DischargeCompliant = false },
            GasReference = new() { Temperature = Q("0 degC") },
        });

        Assert.True(facts.TwPigStandardized.DischargeCompliant.IsStated);
        Assert.True(facts.GasReference.Temperature.IsStated);
        Assert.False(facts.TwPigStandardized.BiogasMeterInstalled.IsStated);
        Assert.False(facts.Basis.IsStated);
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

        var cited = Fact.Of(project).MonitoringPlan.Meters[0].PermissibleError.Cite();

        Assert.Equal(
            new CitedFact { Path = "monitoring_plan.meters[0].permissible_error", Value = "1.5 %", Evidence = "Data sheet" },
            cited);
    }
}
