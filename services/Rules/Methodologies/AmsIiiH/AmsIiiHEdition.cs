namespace Cdm.Rules.Methodologies.AmsIiiH;

internal sealed class AmsIiiHEdition : Edition
{
    public override string Version => "19.0";
    public override string Name => "AMS-III.H v19.0";
}
