using Facts = Cdm.Vocabulary.Fact<Cdm.V1.TwPigStandardizedFacts>;

namespace Cdm.Rules.Methodologies.TwPigStandardized;

internal sealed class DischargeIsCompliant : Condition<Facts>
{
    public override string Code => "DISCHARGE_COMPLIANT";
    public override string Title => "The discharge meets the effluent standards";
    public override string Clause => "Lien and Lin (2023), table 4, item 1";

    protected override Judgement Judge(Facts farm) => farm.DischargeCompliant.IsTrue().Saying(
        met: $"The discharge met the effluent standards for pig farms in the past year.",
        notMet: $"The discharge did not meet the effluent standards for pig farms in the past year.");
}

internal sealed class LoadIsInRange : Condition<Indicators>
{
    public override string Code => "LV_IN_RANGE";
    public override string Title => "LV is from 100 to 300 g of COD a head a day";
    public override string Clause => "Lien and Lin (2023), table 4, item 2";

    protected override Judgement Judge(Indicators indicators) =>
        indicators.Every(TwPigStandardizedIndicator.LoadPerHead, lv => lv.Between(100, 300, "gCOD/head/d"));
}

internal sealed class RemovalIsHighEnough : Condition<Indicators>
{
    public override string Code => "COD_REMOVAL";
    public override string Title => "The digester removes at least 80% of the COD";
    public override string Clause => "Lien and Lin (2023), table 4, item 3";

    protected override Judgement Judge(Indicators indicators) =>
        indicators.Every(TwPigStandardizedIndicator.Removal, removal => removal.AtLeast(80, "%"));
}

internal sealed class BiogasEquipmentIsInstalled : Condition<Facts>
{
    public override string Code => "BIOGAS_EQUIPMENT";
    public override string Title => "The biogas is destroyed or used";
    public override string Clause => "Lien and Lin (2023), table 4, item 4";

    protected override Judgement Judge(Facts farm) => farm.BiogasEquipmentInstalled.IsTrue().Saying(
        met: $"Equipment that destroys or uses the biogas is installed and in use.",
        notMet: $"No equipment destroys or uses the biogas.");
}

internal sealed class DischargeIsMetered : Condition<Facts>
{
    public override string Code => "DISCHARGE_METER";
    public override string Title => "The discharge is metered";
    public override string Clause => "Lien and Lin (2023), table 4, item 5";

    protected override Judgement Judge(Facts farm) => farm.DischargeMeterInstalled.IsTrue().Saying(
        met: $"A water meter at the discharge point is read each month.",
        notMet: $"No water meter at the discharge point is read each month.");
}

internal sealed class BiogasIsMetered : Condition<Facts>
{
    public override string Code => "BIOGAS_METER";
    public override string Title => "The biogas is metered";
    public override string Clause => "Lien and Lin (2023), table 4, item 6";

    protected override Judgement Judge(Facts farm) => farm.BiogasMeterInstalled.IsTrue().Saying(
        met: $"A calibrated gas meter ahead of the biogas equipment is read each month.",
        notMet: $"No calibrated gas meter ahead of the biogas equipment is read each month.");
}
