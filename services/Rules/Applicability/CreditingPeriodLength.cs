namespace Cdm.Rules.Applicability;

internal sealed class CreditingPeriodLength : Condition<Fact<Project>>
{
    public override string Code => "CREDITING_PERIOD_LENGTH";
    public override string Title => "Crediting lasts ten years, or seven years renewed at most twice";
    public override string Clause => "CDM modalities and procedures, paragraph 49";

    protected override Judgement Judge(Fact<Project> project)
    {
        var period = project.CreditingPeriod;
        var years = period.Years;
        var renewals = period.Renewals;
        if (period.Value is not { HasYears: true } stated)
        {
            return Missing(years);
        }

        return stated.Renewable
            ? All(
                Figure.Of("The renewable crediting period", stated.Years, "years", years.Cite()).AtMost(7, "years"),
                Renewals(renewals, 2)).Citing(period.Renewable)
            : All(
                Figure.Of("The fixed crediting period", stated.Years, "years", years.Cite()).AtMost(10, "years"),
                Renewals(renewals, 0).Saying(notMet: $"A fixed crediting period cannot be renewed."));
    }

    private static Judgement Renewals(Fact<int> renewals, int most) =>
        Figure.Of("The number of renewals", renewals.Value, "", renewals.Cite()).AtMost(most)
            .OnlyIf(renewals.IsStated, $"This is the first crediting period.");
}
