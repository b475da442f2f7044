using Cdm.Calculation;
using Cdm.Intake;
using Cdm.Rules.Engine;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Cdm.Rules.Tests;

public sealed class RuleBookTests
{
    public static TheoryData<string> Methodologies => [.. MethodologyId.All];

    public static TheoryData<string> Examples => [.. Repository.Examples];

    [Theory]
    [MemberData(nameof(Methodologies))]
    public void On_an_empty_project_each_condition_yields_one_finding_and_none_fails(string id)
    {
        var project = Empty(id);

        AssertOneFindingEach(project, new CalculationResult());
        Assert.Equal(Verdict.EvidenceMissing, RuleBook.Evaluate(project, new CalculationResult()).Verdict);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void On_an_example_each_condition_yields_one_finding(string name)
    {
        var (project, calculation) = Calculate(name);

        AssertOneFindingEach(project, calculation);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Whichever_fact_is_taken_away_each_condition_yields_one_finding(string name)
    {
        var (project, calculation) = Calculate(name);
        var codes = CodesOf(project, calculation);
        for (var i = FieldsOf(project).Count() - 1; i >= 0; i--)
        {
            var lacking = project.Clone();
            var (owner, field) = FieldsOf(lacking).ElementAt(i);
            field.Accessor.Clear(owner);
            if (lacking.MethodologyCase == project.MethodologyCase)
            {
                var findings = RuleBook.Evaluate(lacking, calculation).Findings;

                Assert.Equal(codes, findings.Select(finding => finding.Code));
                Assert.DoesNotContain(findings, finding => finding.Message.Length == 0);
            }
        }
    }

    [Fact]
    public void Many_threads_get_the_same_answer()
    {
        var project = BaselineScenario.Mill.Project();
        var expected = RuleBook.Evaluate(project, new());

        Assert.All(
            Enumerable.Range(0, 64).AsParallel().Select(_ => RuleBook.Evaluate(project, new())),
            one => Assert.Equal(expected, one));
    }

    [Fact]
    public void Rules_are_compiled_once() => Assert.Same(
        MethodologyRules.Of(Project.MethodologyOneofCase.Acm0014).Network,
        MethodologyRules.Of(Project.MethodologyOneofCase.Acm0014).Network);

    [Fact]
    public void What_the_calculation_lacks_bears_on_the_verdict()
    {
        var (project, calculation) = Calculate("pig-yunlin-standardized");
        Assert.Equal(Verdict.Eligible, RuleBook.Evaluate(project, calculation).Verdict);

        calculation.Findings.Add(new Finding { Outcome = Outcome.EvidenceMissing });
        Assert.Equal(Verdict.EvidenceMissing, RuleBook.Evaluate(project, calculation).Verdict);

        project.CreditingPeriod.Years = 11;
        Assert.Equal(Verdict.NotEligible, RuleBook.Evaluate(project, calculation).Verdict);
    }

    [Fact]
    public void The_catalogue_shows_which_step_builds_on_which() => Assert.Equal(
        ["SCENARIO_LAW"], RuleBook.ConditionsOf("acm0022").Conditions.Single(one => one.Code == "SCENARIO_BARRIERS").BuildsOn);

    [Theory]
    [InlineData("")]
    [InlineData("ams-iii-z")]
    public void An_unknown_methodology_is_bad_input(string id) =>
        Assert.Throws<BadInputException>(() => RuleBook.ConditionsOf(id));

    private static Project Empty(string id) => JsonParser.Default.Parse<Project>($"{{\"{id.Replace('-', '_')}\": {{}}}}");

    private static List<string> CodesOf(Project project, CalculationResult calculation) =>
    [
        .. RuleBook.ConditionsOf(MethodologyId.Of(project), calculation.EditionSummary?.Version ?? "")
            .Conditions.Select(condition => condition.Code),
    ];

    private static (Project, CalculationResult) Calculate(string example)
    {
        var dossier = DossierReader.Read(Repository.Example(example), Calculator.MethodologyOf);
        var calculation = Calculator.Calculate(dossier, new CalculationOptions { SkipTrace = true });

        // Of a combination, only its own methodology is judged here.
        calculation.Parts.Clear();
        return (Combination.PartsOf(dossier.Project)[0], calculation);
    }

    private static void AssertOneFindingEach(Project project, CalculationResult calculation)
    {
        var (codes, findings) = (CodesOf(project, calculation), RuleBook.Evaluate(project, calculation).Findings);
        Assert.Distinct(codes);
        Assert.Equal(codes, findings.Select(finding => finding.Code));
        Assert.All(findings, finding =>
        {
            Assert.Matches("^[A-Z][A-Z0-9_]+$", finding.Code);
            Assert.DoesNotContain("", new[] { finding.Title, finding.Clause, finding.Message });
            var mayLackOutcome = finding.Topic == Topic.Additionality || finding.Reservation;
            Assert.True(finding.Outcome != Outcome.Unspecified || mayLackOutcome, finding.Code);
            Assert.True(finding.Outcome != Outcome.NotMet || finding.Remedy.Length > 0, finding.Code);
        });

        var rules = MethodologyRules.Of(project.MethodologyCase, calculation.EditionSummary?.Version ?? "");
        var facts = rules.FactsOf(project, calculation);
        foreach (var order in Orders([.. facts]))
        {
            Assert.Equal(findings, rules.Network.Run(order).Select(ruling => ruling.Finding));
        }

        // Nor does the order of the rules matter.
        var reversed = new Network([.. rules.Conditions.Reverse()]).Run(facts);
        Assert.Equal(findings.Reverse(), reversed.Select(ruling => ruling.Finding));
    }

    private static IEnumerable<List<object>> Orders(List<object> facts) => facts.Count == 0
        ? [[]]
        : facts.SelectMany(
            first => Orders([.. facts.Where(other => other != first)]), (first, rest) => (List<object>)[first, .. rest]);

    // Each field that is given, those of a message before the message itself.
    private static IEnumerable<(IMessage Owner, FieldDescriptor Field)> FieldsOf(IMessage message) =>
        from field in message.Descriptor.Fields.InDeclarationOrder()
        let value = field.Accessor.GetValue(message)
        where value is not (null or "" or System.Collections.ICollection { Count: 0 })
        let inner = value is System.Collections.IList list ? list.OfType<IMessage>() : new[] { value }.OfType<IMessage>()
        from one in inner.Where(part => part is not (Quantity or Google.Type.Date)).SelectMany(FieldsOf).Append((message, field))
        select one;
}
