namespace Cdm.Intake.Headers;

/// <summary>Where a cell of a header lies, beside the row that names the column of periods.</summary>
internal enum Tier
{
    /// <summary>Above it, and over all the columns, so it may be no more than a title.</summary>
    Title,
    Above,
    Main,
    Below,
}

/// <summary>One cell of a header of several rows.</summary>
/// <param name="IsUnit">It holds a unit and no name.</param>
internal sealed record Label(string Text, int Row, Tier Tier, bool IsUnit = false);
