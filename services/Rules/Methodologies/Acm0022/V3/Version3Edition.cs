namespace Cdm.Rules.Methodologies.Acm0022.V3;

internal sealed class Version3Edition : LaterEdition
{
    public override string Version => "3.0";

    public override string Name => "ACM0022 v3.0";

    protected override Edition Earlier => new Acm0022Edition();

    protected override Dictionary<string, string> Moved => new()
    {
        ["NEW_PLANT"] = "ACM0022 v3.0, paragraph 3",
        ["FRESH_WASTE_TREATED"] = "ACM0022 v3.0, paragraph 3",
        ["ONLY_CREDITED_WASTE"] = "ACM0022 v3.0, paragraph 3(i)",
        ["NO_ANAEROBIC_STORAGE"] = "ACM0022 v3.0, paragraph 3(j)",
        ["RECYCLING_NOT_REDUCED"] = "ACM0022 v3.0, paragraph 3(l)",
        ["BASELINE_WASTE_ALLOWED"] = "ACM0022 v3.0, paragraph 4(a)",
        ["BASELINE_WASTEWATER_ALLOWED"] = "ACM0022 v3.0, paragraph 4(b)",
        ["BASELINE_POWER_ALLOWED"] = "ACM0022 v3.0, paragraph 4(c)",
        ["BASELINE_HEAT_ALLOWED"] = "ACM0022 v3.0, paragraph 4(d)",
        ["HEAT_NOT_FOR_CEMENT"] = "ACM0022 v3.0, paragraph 48",
        ["BASELINE_FUEL_AVAILABLE"] = "ACM0022 v3.0, paragraphs 20 and 21",
        ["SUPPRESSED_DEMAND"] = "ACM0022 v3.0, paragraph 34",
        ["PRODUCTS_ALLOWED"] = "ACM0022 v3.0, table 2",
        ["FURNACE_ALLOWED"] = "ACM0022 v3.0, table 2",
        ["AUXILIARY_FUEL_SHARE"] = "ACM0022 v3.0, table 2",
        ["SYNGAS_BURNT"] = "ACM0022 v3.0, paragraph 77",
    };
}
