namespace Cdm.Calculation.Methodologies.Acm0022.V3;

/// <summary>
/// ACM0022 v3.0. It fixes the rate of compliance, and adds the balance method for an incinerator's fossil carbon.
/// </summary>
internal class Version3Edition : Acm0022Edition
{
    public override string Version => "3.0";

    public override EditionStanding Standing => EditionStanding.OfficialText;

    public override string Source => "The CDM Executive Board's text: meeting 111, annex 7.";

    public override Document Text => Version3Text.Methodology;

    protected override IEnumerable<Check> Checks => [.. base.Checks.Where(Version3Checks.IsKept), .. Version3Checks.All];

    protected override IEnumerable<Type> Definitions =>
        [.. base.Definitions.Except([typeof(ComplianceParameters)]), typeof(BalanceDefaults)];

    public override Emissions Calculate(Year y) => new Version3Equations(y).Calculate();

    protected override Revision Revise(Revision earlier) =>
        base.Revise(earlier).Citing(Acm0022Text.Methodology, Version3Text.Methodology, Version3Text.Moved);
}
