namespace Cdm.Rules.Methodologies.Acm0010;

internal sealed class Acm0010Edition : Edition
{
    public override string Version => "2.0";
    public override string Name => "ACM0010 v2.0";
}
