using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0010Facts>;

namespace Cdm.Rules.Methodologies.Acm0010;

internal sealed class FarmExists : Condition<Facts>
{
    public override string Code => "GREENFIELD";
    public override string Title => "The project replaces a system that the farm has";
    public override string Clause => "ACM0010 v2.0, applicability";

    protected override Judgement Judge(Facts facts) => facts.Greenfield.IsFalse()
        .Saying(met: $"The farm has the baseline's systems.", notMet: $"The farm is new, which this edition does not cover.");
}

internal sealed class GroundwaterIsProtected : Condition<Facts>
{
    public override string Code => "GROUNDWATER_PROTECTED";
    public override string Title => "The project lets no manure into the groundwater";
    public override string Clause => "ACM0010 v2.0, applicability";

    protected override Judgement Judge(Facts facts) => facts.GroundwaterProtected.IsTrue()
        .Saying(met: $"No manure reaches the groundwater.", notMet: $"Manure can reach the groundwater.");
}
