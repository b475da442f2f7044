using Cdm.Calculation.Methodologies.AmsIiiH;
using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

/// <summary>Paragraphs 28 to 33: the methane that is destroyed.</summary>
internal class DestroyedGas(Year year, Fact<AmsIiiDFacts> facts, Stages project)
    : RecoveredGas(year, project, facts.GasMetering, facts.Flare)
{
    // The text's density holds at 20 degC and 1 atm. TOOL08 gives a mass, which this turns back into a volume at that state.
    private static readonly Term RoomTemperature = Term.Constant(293.15, Kelvin, "T_room");

    public UpgradedGas Upgraded => field ??= new UpgradedGas(y, facts.BiogasUses, Meters);

    /// <summary>Paragraph 30.</summary>
    public bool GoesByElectricity => facts.Destruction.Value == DestructionMethod.Electricity;

    public override bool IsBurnt => GoesByElectricity || base.IsBurnt;

    public override bool IsBurningMetered => GoesByElectricity ? y.Readings.Has(ElectricityGenerated) : base.IsBurningMetered;

    public override bool IsEachUseMetered => IsFlared || IsBurnt ? base.IsEachUseMetered : Upgraded.IsUsed;

    /// <summary>MD, over all the uses of the gas.</summary>
    public Term Destroyed => field ??= y.Define("MD", "Methane destroyed", TCo2e, Ams.Equation(GoesByElectricity ? 12 : 11),
        GoesByElectricity ? ByMeters() + ByElectricity() : ByMeters());

    private Term Density => y[Project.Farm.Text.Density];

    /// <summary>Equation 11: MD = BG_burnt x w_CH4 x D x FE x GWP.</summary>
    /// <remarks>TOOL08 gives BG x w_CH4, and TOOL06 a flare's FE. By paragraph 22, any gainful use has an FE of 1.</remarks>
    public virtual Term ByMeters()
    {
        List<Term> destroyed = [.. Upgraded.Deliveries];
        if (IsBurnt && !GoesByElectricity)
        {
            destroyed.Add(MethaneBurnt(Side.Baseline));
        }

        // A flare earns nothing if what it leaves unburnt is left out.
        if (IsFlared && y.Facts.Value?.Sources.ContainsKey("PE_flare") != true)
        {
            destroyed.Add(Flare.MethaneDestroyed);
        }

        if (destroyed.Count == 0)
        {
            return Uses.IsStated || GoesByElectricity ? 0 : MethaneUsed(Side.Baseline);
        }

        var volume = y.Define("V_CH4", "Methane destroyed, by volume at 20 °C", "m3", Ams.Equation(11),
            Sum(destroyed) / IdealGas.MethaneDensity(IdealGas.NormalPressure, RoomTemperature));
        return volume * Density * y.GwpMethane;
    }

    /// <summary>Equation 12: MD = EG x 3600 / (NCV_CH4 x EE) x D x GWP.</summary>
    public virtual Term ByElectricity() => MethaneOfElectricity * y.GwpMethane;

    public override Term MethaneBurnt(Side side) => GoesByElectricity ? MethaneOfElectricity : base.MethaneBurnt(side);

    protected override List<Term> ByUse(Side side) => [.. base.ByUse(side), .. Upgraded.Deliveries];

    private Term MethaneOfElectricity => field ??= y.Define("F_CH4,EG", "Methane burnt for energy", TCh4, Ams.Equation(12),
        y.Readings.Total(ElectricityGenerated) / (y[CalorificValue] * y.StatedOr(facts.Generator.Efficiency, GeneratorEfficiency))
        * Density);
}
