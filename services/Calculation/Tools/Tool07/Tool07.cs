namespace Cdm.Calculation.Tools;

/// <summary>TOOL07: the emission factor of an electricity grid. Its equation is in <see cref="GridMargins"/>.</summary>
internal static class Tool07
{
    public static readonly Clause Clause = new("TOOL07 v7.0", "step 6");
    public static readonly Type[] Definitions = [typeof(Tool07Parameters), typeof(Tool07Defaults)];

    /// <inheritdoc cref="GridMargins.CombinedMargin"/>
    public static Term CombinedMargin(Year y, Fact<Grid> grid) => new GridMargins(y, grid).CombinedMargin;
}
