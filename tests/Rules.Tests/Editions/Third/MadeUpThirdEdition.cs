using Cdm.Rules.Engine;
using Cdm.Rules.Tests.Editions.Second;

namespace Cdm.Rules.Tests.Editions.Third;

/// <summary>No such text exists. It has no conditions of its own.</summary>
internal sealed class MadeUpThirdEdition(params string[] dropped) : LaterEdition
{
    public override string Version => "99.0";
    public override string Name => "ACM0014 v99.0";

    protected override Edition Earlier => new MadeUpEdition();

    protected override IReadOnlyList<string> Dropped => dropped;
}
