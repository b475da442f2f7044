namespace Cdm.Rules.Methodologies.AmsIiiD;

internal sealed class AmsIiiDEdition : Edition
{
    public override string Version => "21.0";
    public override string Name => "AMS-III.D v21.0";
}
