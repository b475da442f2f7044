namespace Cdm.Rules.Methodologies.Acm0010.V3;

/// <summary>Its conditions are those of version 2.0.</summary>
internal sealed class Version3 : LaterEdition
{
    public override string Version => "3.0";
    public override string Name => "ACM0010 v3.0";

    protected override Edition Earlier => new Acm0010Edition();
}
