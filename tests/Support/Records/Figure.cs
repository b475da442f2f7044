namespace Cdm.Support.Records;

/// <summary>Names one result of one recorded case.</summary>
/// <param name="Case">Such as <c>credits/absent-power</c> or <c>examples/soc-son</c>.</param>
/// <param name="Path">Its place in <c>cdm assess --json</c>, such as <c>verdict</c> or <c>years[0].baselineTco2e</c>.</param>
public sealed record Figure(string Case, string Path)
{
    /// <summary>What the name of a case begins with, if it is one of the examples that a release froze.</summary>
    public const string Examples = "examples/";

    public bool IsOfAnExample => Case.StartsWith(Examples, StringComparison.Ordinal);

    public override string ToString() => $"{Case} {Path}";
}
