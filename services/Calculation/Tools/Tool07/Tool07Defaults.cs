namespace Cdm.Calculation.Tools;

/// <summary>The defaults of TOOL07.</summary>
internal static class Tool07Defaults
{
    public static readonly DefaultTable<string> OperatingWeight =
        new DefaultTable<string>("w_OM", "Weight of the operating margin", Fraction, Tool07.Clause)
        {
            ["first_period"] = 0.5,
            ["renewed"] = 0.25,
        }.Open(TypicalRanges.Share);
}
