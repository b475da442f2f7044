namespace Cdm.Rules.Methodologies.Acm0022;

internal sealed class Acm0022Edition : Edition
{
    public override string Version => "1.0";
    public override string Name => "ACM0022 v1.0";
}
