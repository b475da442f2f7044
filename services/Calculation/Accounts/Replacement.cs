namespace Cdm.Calculation.Accounts;

/// <summary>A project's own value in place of a default: an override, or a fact that does the same.</summary>
/// <param name="Name">The override's key or the fact's path.</param>
/// <param name="Printed">The text's own value, or null if the project's facts do not say which row that is.</param>
internal sealed record Replacement(string Name, Term Input, Default Default, double? Printed)
{
    /// <summary>The fact that it is, or is worked out from. For an override, its key.</summary>
    public string Field { get; init; } = Name;

    /// <summary>The text asks for the project's own value first, so all that is amiss is that it has no source.</summary>
    public bool IsPreferred { get; init; }

    /// <summary>Where the project says that the value comes from.</summary>
    public required string Source { get; init; }

    /// <summary>The project marks the value as assumed.</summary>
    public bool IsAssumed { get; init; }

    /// <summary>The scheme's decision that allows it, where the text does not.</summary>
    public required string ApprovedDeviation { get; init; }
}
