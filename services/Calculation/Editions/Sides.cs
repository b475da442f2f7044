namespace Cdm.Calculation.Editions;

internal static class Sides
{
    /// <summary>
    /// A tool's symbol on one side of the account: <c>EC</c> becomes <c>BE_EC</c>, <c>PE_EC</c> or <c>LE_EC</c>.
    /// </summary>
    public static string Symbol(this Side side, string subscript) => side switch
    {
        Side.Baseline => $"BE_{subscript}",
        Side.Project => $"PE_{subscript}",
        _ => $"LE_{subscript}",
    };
}
