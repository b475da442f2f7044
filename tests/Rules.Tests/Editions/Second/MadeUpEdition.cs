using Cdm.Rules.Engine;
using Cdm.Rules.Judging;
using Cdm.Rules.Methodologies.Acm0014;

namespace Cdm.Rules.Tests.Editions.Second;

/// <summary>No such text exists. It differs from the first edition in each way that an edition can.</summary>
internal sealed class MadeUpEdition : LaterEdition
{
    public override string Version => "98.0";
    public override string Name => "ACM0014 v98.0";

    protected override Edition Earlier => new Acm0014Edition();

    protected override IReadOnlyList<string> Dropped => [new ResidenceIsLongEnough().Code];

    protected override Dictionary<string, string> Moved => new() { [new BiogasIsBurnt().Code] = "ACM0014 v98.0, paragraph 7" };
}

internal sealed class LagoonIsDeeper : Condition<Fact<Acm0014Facts>>
{
    public override string Code => new LagoonIsDeepEnough().Code;
    public override string Title => "The baseline lagoon is at least 3 m deep";
    public override string Clause => "ACM0014 v98.0, paragraph 4";

    protected override Judgement Judge(Fact<Acm0014Facts> facts) => facts.Baseline.Lagoon.Depth.AtLeast(3, "m");
}

internal sealed class ProjectHasATitle : Condition<Fact<Project>>
{
    public override string Code => "TITLE_GIVEN";
    public override string Title => "The project has a title";
    public override string Clause => "ACM0014 v98.0, paragraph 5";

    protected override Judgement Judge(Fact<Project> project) => project.Title.IsGiven();
}
