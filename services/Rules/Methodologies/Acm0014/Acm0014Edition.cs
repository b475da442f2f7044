namespace Cdm.Rules.Methodologies.Acm0014;

internal sealed class Acm0014Edition : Edition
{
    public override string Version => "unnumbered";
    public override string Name => "ACM0014";
}
