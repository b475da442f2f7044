using Cdm.Rules.Applicability;
using static Cdm.V1.WasteProcess;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0022Facts>;

namespace Cdm.Rules.Methodologies.Acm0022;

internal sealed class WastesAreAllowed : Condition<Facts>
{
    public override string Code => "WASTES_ALLOWED";
    public override string Title => "Each treatment takes only the wastes that it may";
    public override string Clause => "ACM0022 v1.0, table 1";

    protected override Judgement Judge(Facts plant) => plant.EveryTreatment((treatment, process) =>
        treatment.Feeds.AreAmong<WasteFeed>($"{treatment.Path}.feeds", process switch
        {
            WasteProcess.Composting => [WasteFeed.FreshWaste, WasteFeed.RunOff],
            CoComposting or Digestion => [WasteFeed.FreshWaste, WasteFeed.Wastewater, WasteFeed.RunOff],
            Thermal or Mechanical => [WasteFeed.FreshWaste],
            _ => [WasteFeed.FreshWaste, WasteFeed.IndustrialWaste, WasteFeed.HospitalWaste],
        }));
}

internal sealed class ProductsAreAllowed : Condition<Facts>
{
    public override string Code => "PRODUCTS_ALLOWED";
    public override string Title => "Each treatment makes only the products that it may";
    public override string Clause => "ACM0022 v1.0, table 1";

    protected override Judgement Judge(Facts plant) => plant.EveryTreatment((treatment, process) =>
        treatment.Products.AreAmong<WasteProduct>($"{treatment.Path}.products", process switch
        {
            WasteProcess.Composting or CoComposting => [WasteProduct.Compost],
            Digestion => [WasteProduct.FlaredBiogas, WasteProduct.Electricity, WasteProduct.Heat, WasteProduct.GasToGrid],
            Thermal or Mechanical when treatment.Value?.Rdf?.EndUses.Contains(RdfEndUse.OnSite) == true =>
                [WasteProduct.Rdf, WasteProduct.Electricity, WasteProduct.Heat],
            Thermal or Mechanical => [WasteProduct.Rdf],
            _ => [WasteProduct.Electricity, WasteProduct.Heat],
        }));
}

internal class ByProductsAreAllowed : Condition<Facts>
{
    private static readonly WasteByProduct[] Usual =
        [WasteByProduct.Glass, WasteByProduct.Metals, WasteByProduct.Plastics, WasteByProduct.RunOff];

    public override string Code => "BY_PRODUCTS_ALLOWED";
    public override string Title => "Each treatment leaves only the by-products that it may";
    public override string Clause => "ACM0022 v1.0, table 1";

    /// <summary>What may be sorted out of waste that is made into fuel.</summary>
    protected virtual WasteByProduct[] Sorted => [WasteByProduct.Glass, WasteByProduct.Metals];

    protected override Judgement Judge(Facts plant) => plant.EveryTreatment((treatment, process) =>
        treatment.ByProducts is [_, ..] listed
            ? listed.AreAmong<WasteByProduct>($"{treatment.Path}.by_products", process switch
            {
                WasteProcess.Composting or CoComposting => Usual,
                Digestion => [.. Usual, WasteByProduct.Digestate],
                Thermal => Sorted,
                Mechanical => [.. Sorted, WasteByProduct.RunOff],
                _ => [.. Usual, WasteByProduct.Ash],
            })
            : DoesNotApply($"No by-products are listed."));
}

internal sealed class FurnaceIsAllowed : Condition<Facts>
{
    public override string Code => "FURNACE_ALLOWED";
    public override string Title => "The incinerator is a rotary kiln, a fluidized bed, a hearth or a grate";
    public override string Clause => "ACM0022 v1.0, table 1";

    protected override Judgement Judge(Facts plant) => plant.OfProcess(Incineration, treatment =>
        treatment.Combustor.Furnace.IsOneOf(
            Furnace.RotaryKiln, Furnace.RotatingFluidizedBed, Furnace.CirculatingFluidizedBed, Furnace.Hearth, Furnace.Grate));
}

internal sealed class AuxiliaryFuelIsLimited : Condition<Facts, Indicators>
{
    public override string Code => "AUXILIARY_FUEL_SHARE";
    public override string Title => "Auxiliary fossil fuel gives less than half of the incinerator's energy";
    public override string Clause => "ACM0022 v1.0, table 1";

    protected override Judgement Judge(Facts plant, Indicators indicators) =>
        plant.OfProcess(Incineration, _ => indicators.Every(Acm0022Indicator.FossilShare, share => share.Below(50, "%")));
}

internal sealed class SyngasIsBurnt : Condition<Facts>
{
    public override string Code => "SYNGAS_BURNT";
    public override string Title => "All of the syngas is burnt";
    public override string Clause => "ACM0022 v1.0, equation 22";

    protected override Judgement Judge(Facts plant) =>
        plant.OfProcess(Gasification, treatment => treatment.Combustor.AllSyngasBurnt.IsTrue());
}

internal sealed class ThermalTreatmentIsMild : Condition<Facts, Indicators>
{
    public override string Code => "THERMAL_TEMPERATURE";
    public override string Title => "Thermal treatment stays at or below 300 °C";
    public override string Clause => "ACM0022 v1.0, monitored parameters";

    protected override Judgement Judge(Facts plant, Indicators indicators) =>
        plant.OfProcess(Thermal, _ =>
            indicators.Every(Acm0022Indicator.ThermalTemperature, temperature => temperature.AtMost(300, "degC")));
}
