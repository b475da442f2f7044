namespace Cdm.Calculation.Tools;

/// <summary>TOOL09: the efficiency of a baseline's boiler or power plant. See <see cref="EquipmentInBaseline"/>.</summary>
internal static class Tool09
{
    public static readonly Document Text = new("TOOL09 v3.0");
    public static readonly Type[] Definitions = [typeof(Tool09Defaults)];

    /// <inheritdoc cref="EquipmentInBaseline.Efficiency"/>
    public static Term Efficiency(Year y, Fact<EquipmentEfficiency> equipment, string qualifier = "") =>
        new EquipmentInBaseline(y, equipment, qualifier).Efficiency;
}
