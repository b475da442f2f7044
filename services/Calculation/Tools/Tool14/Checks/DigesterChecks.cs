namespace Cdm.Calculation.Tools;

internal sealed class ConstructionFitsTheDigester() : Check<DigesterOperation>(
    "DIGESTER_LEAK_TOO_LOW", Consequence.Refused, Tool14.Text.Equation(4),
    "A digester's construction gives it no lower leak than the tool gives its type")
{
    protected override IEnumerable<Remark> Examine(Year y, DigesterOperation digester)
    {
        var construction = digester.Facts.Construction;
        var isTooLow = digester.Facts.Type.Value switch
        {
            DigesterType.CoveredLagoon =>
                construction.Value is DigesterConstruction.Monolithic or DigesterConstruction.UasbOrFloatingHolder,
            DigesterType.Uasb => construction.Value is DigesterConstruction.Monolithic,
            _ => false,
        };
        if (isTooLow)
        {
            yield return Refuse(
                construction.Path, "TOOL14 gives this type of digester a higher leak, however it is built. Leave this out.");
        }
    }
}

/// <summary>Digestate that is read and has no entry would emit nothing.</summary>
internal sealed class DigestateThatIsReadHasAFate() : Check<DigestateSources>(
    "DIGESTATE_FATE_UNLISTED", Consequence.Refused, Tool14.Text.Equation(5),
    "Digestate in the readings has its fate among those that the project lists")
{
    private static readonly (Parameter Amount, DigestateFate[] Fates)[] Columns =
    [
        (Tool14Parameters.LiquidStored, Tool14.StorageFates),
        (Tool14Parameters.SolidsLandfilled, Tool14.StorageFates),
        (Tool14Parameters.SolidsComposted, [DigestateFate.Composted]),
    ];

    protected override IEnumerable<Remark> Examine(Year y, DigestateSources sources)
    {
        var digester = sources.Digester;
        var digestates = digester.Facts.Digestates;

        // A fate that is not stated is reported as missing.
        if (digestates.Count == 0 || digester.HasFate(DigestateFate.Unspecified))
        {
            yield break;
        }

        foreach (var (amount, fates) in Columns)
        {
            if (!digester.HasFate(fates) && y.Readings.Shows(amount[digester.Qualifier]))
            {
                yield return Refuse(digestates.Path, $"The readings have {amount.Name}, and no digestate here has that fate.");
            }
        }
    }
}
