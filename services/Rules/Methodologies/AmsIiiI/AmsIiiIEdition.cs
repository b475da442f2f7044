namespace Cdm.Rules.Methodologies.AmsIiiI;

internal sealed class AmsIiiIEdition : Edition
{
    public override string Version => "8.0";
    public override string Name => "AMS-III.I v8.0";
}
