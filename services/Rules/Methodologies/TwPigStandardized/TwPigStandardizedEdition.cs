namespace Cdm.Rules.Methodologies.TwPigStandardized;

internal sealed class TwPigStandardizedEdition : Edition
{
    public override string Version => "2023";
    public override string Name => "Lien and Lin (2023)";
}
