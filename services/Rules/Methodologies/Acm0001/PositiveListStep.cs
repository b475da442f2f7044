using Cdm.Rules.Additionality;
using Cdm.Rules.Applicability;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0001Facts>;

namespace Cdm.Rules.Methodologies.Acm0001;

internal sealed class LandfillGasIsOnTheList : OwnListStep<Acm0001Facts>
{
    private static readonly DateTime ListValidUntil = new(2025, 3, 10);

    public override string Title => "The project is on the positive list for landfill gas";
    public override string Clause => "ACM0001 v19.0, section 5.3.1; TOOL32, paragraph 11";

    protected override Judgement? Judge(Fact<Project> project, Facts site)
    {
        if (site.SimplifiedProcedure.Value != true)
        {
            return null;
        }

        // The tool is for projects that apply only what it lists, so a standby flare does not carry a larger plant.
        var test = All(
            site.Baseline.Gas.IsOneOf(LandfillGasFate.Released, LandfillGasFate.Flared),
            site.Uses.AreAmong(site.Uses.Path, LandfillGasUse.Flare, LandfillGasUse.Electricity, LandfillGasUse.Heat),
            site.PowerCapacity.AtMost(10, "MW")
                .OnlyIf(site.Uses.Contains(LandfillGasUse.Electricity), $"The project makes no electricity."));
        var start = project.CreditingPeriod.Start;
        return test.IsMet && start.Value is { } day && Interval.DayOf(day) > ListValidUntil
            ? test.Noting($"The list that we know was valid until 2025-03-10, and crediting starts later.").Citing(start)
                .AsReservation()
            : test;
    }
}
