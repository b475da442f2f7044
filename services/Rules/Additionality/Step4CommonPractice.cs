namespace Cdm.Rules.Additionality;

/// <param name="Analysis">How steps 1 to 4 came out together.</param>
internal sealed record Uncommon(Judgement Test, Judgement Analysis, Fact<AdditionalityCase> Case) : Route(Test);

internal sealed class CommonPracticeStep : Step<Unattractive, Hindered, Indicators, Uncommon>
{
    public override string Code => "ADDITIONALITY_COMMON_PRACTICE";
    public override string Title => "The project is not common practice";
    public override string Clause => "TOOL01 and TOOL02, step 4; TOOL24";
    public override Topic Topic => Topic.Additionality;

    protected override Uncommon Conclude(Unattractive investment, Hindered barriers, Indicators indicators)
    {
        var stated = investment.Rivals.Facts.Additionality;
        var alternatives = investment.Rivals.Test;
        if (alternatives.Outcome == Outcome.DoesNotApply)
        {
            return new(alternatives, alternatives, stated);
        }

        var test = Judge(stated.CommonPractice, indicators);
        var analysis = All(alternatives, Any(investment.Test, barriers.Test), test);
        analysis = investment.Test.IsMet
            ? analysis.Saying($"The project is additional: it is not the most attractive investment, and is not common practice.")
            : analysis.Saying($"The project is additional: barriers prevent it, and it is not common practice.");
        return new(test, analysis, stated);
    }

    private static Judgement Judge(Fact<CommonPractice> survey, Indicators indicators)
    {
        if (!survey.IsStated)
        {
            return Missing(survey);
        }

        var counted = Survey.ShowsNoCommonPractice(survey);
        return counted.IsMet ? counted.Provided(SurveyedCapacity.AgreesWithReadings(survey, indicators)) : counted;
    }
}
