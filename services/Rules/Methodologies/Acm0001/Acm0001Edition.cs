namespace Cdm.Rules.Methodologies.Acm0001;

internal sealed class Acm0001Edition : Edition
{
    public override string Version => "19.0";

    public override string Name => "ACM0001 v19.0";
}
