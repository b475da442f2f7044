using Cdm.Rules.Judging;
using static Cdm.Rules.Judging.Judgements;

namespace Cdm.Rules.Tests.Judging;

public sealed class JudgementTests
{
    private const Outcome Yes = Outcome.Met, No = Outcome.NotMet, Unknown = Outcome.EvidenceMissing, Aside = Outcome.DoesNotApply;

    [Theory]
    [InlineData(Yes, Yes, Yes, Yes)]
    [InlineData(Yes, No, No, Yes)]
    [InlineData(Yes, Unknown, Unknown, Yes)]
    [InlineData(Yes, Aside, Yes, Yes)]
    [InlineData(No, No, No, No)]
    [InlineData(No, Unknown, No, Unknown)]
    [InlineData(No, Aside, No, No)]
    [InlineData(Unknown, Aside, Unknown, Unknown)]
    [InlineData(Aside, Aside, Aside, Aside)]
    public void All_and_any_follow_three_valued_logic_in_either_order(Outcome a, Outcome b, Outcome all, Outcome any)
    {
        Judgement first = new(a), second = new(b);

        Assert.Equal((all, all), (All(first, second).Outcome, All(second, first).Outcome));
        Assert.Equal((any, any), (Any(first, second).Outcome, Any(second, first).Outcome));
    }

    [Theory]
    [InlineData(No, Yes, No)]
    [InlineData(No, No, Aside)]
    [InlineData(No, Unknown, Unknown)]
    [InlineData(Yes, Unknown, Yes)]
    [InlineData(Unknown, No, Aside)]
    public void A_test_waits_for_its_premise_unless_it_passes_either_way(Outcome test, Outcome premise, Outcome expected) =>
        Assert.Equal(expected, new Judgement(test).OnlyIf(new Judgement(premise), $"Not so.").Outcome);

    [Fact]
    public void A_failure_still_names_what_is_absent() =>
        Assert.Equal(["depth"], All(NotMet($"Too cold."), Missing("depth"), Met($"Fine.")).Absent);

    [Fact]
    public void A_sentence_keeps_its_value_and_its_limit_apart_from_its_words()
    {
        var sentence = Assert.Single(new Figure("Depth", Dossiers.Q("200 cm")).Above(2, "m").Sentences);

        Assert.Equal("Depth is 2 m, not above 2 m.", sentence.Say());
        Assert.Equal("深度 2 m ≯ 2 m", sentence.Say(english => english == "Depth" ? "深度" : "{0} {1} ≯ {2}"));
    }
}
