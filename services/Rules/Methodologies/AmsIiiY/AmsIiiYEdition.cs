namespace Cdm.Rules.Methodologies.AmsIiiY;

internal sealed class AmsIiiYEdition : Edition
{
    public override string Version => "3.0";
    public override string Name => "AMS-III.Y v3.0";
}
