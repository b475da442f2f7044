using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>The recovered biogas, and what becomes of it. A use counts if the project names it or meters it.</summary>
internal class Biogas(Year year, Fact<AmsIiiHFacts> facts) : Equations(year)
{
    public Tool06 Flare => field ??= new Tool06(y, facts.Flare, Meters);

    public UpgradedGas Upgraded => field ??= new UpgradedGas(y, facts.BiogasUses, Meters);

    public bool IsCollectionMetered => Meters.Has(BiogasCollected);

    public bool IsUseMetered => Meters.Has(BiogasBurnt) || Meters.Has(Tool06.Flared) || Upgraded.IsUsed;

    /// <summary>Some use of the gas is metered, and so is each that the project names.</summary>
    public bool IsEachUseMetered =>
        IsUseMetered && (!IsBurnt || Meters.Has(BiogasBurnt)) && (!IsFlared || Meters.Has(Tool06.Flared));

    public bool IsBurnt => facts.BiogasUses.Contains(BiogasUse.Burnt) || Meters.Has(BiogasBurnt);

    public bool IsFlared => facts.BiogasUses.Contains(BiogasUse.Flared)
        || facts.Flare.IsStated
        || Meters.Has(Tool06.Flared)
        || Meters.Has(Tool06.Vented);

    /// <summary>A flare earns nothing if what it leaves unburnt is left out under <c>sources</c>.</summary>
    public bool IsFlareCounted => IsFlared && y.Facts.Value?.Sources.ContainsKey("PE_flare") != true;

    /// <summary>The methane that is burnt for heat or power.</summary>
    public Term MethaneBurnt => field ??= Meters.Methane(BiogasBurnt, Side.Baseline);

    /// <summary>The volume of biogas times its share of methane, or null unless both are read.</summary>
    public Term? MethaneVolume => y.Readings.Has(BiogasCollected.Volume) && y.Readings.Has(Tool08.MethaneFraction)
        ? y.Readings.Load(BiogasCollected.Volume, Tool08.MethaneFraction)
        : null;

    private Tool08 Meters => field ??= new Tool08(y, facts.GasMetering);

    /// <param name="side">The side of the account that it enters, by which TOOL08 settles what is not measured.</param>
    public Term MethaneCollected(Side side) => Meters.Methane(BiogasCollected, side);

    /// <summary>The methane that is sent to the uses which equation 16 credits.</summary>
    public Term MethaneSentToCreditedUses()
    {
        List<Term> uses = [.. Upgraded.Deliveries];
        if (IsBurnt)
        {
            uses.Add(MethaneBurnt);
        }

        if (IsFlareCounted)
        {
            uses.Add(Flare.MethaneSent);
        }

        return Sum(uses);
    }

    /// <summary>The methane that is metered to any use or vent, as the project's emissions count it.</summary>
    public Term MethaneMeteredToUses()
    {
        GasStream[] streams = [BiogasBurnt, Tool06.Flared, Tool06.Vented];
        var metered = streams.Where(Meters.Has).Select(stream => Meters.Methane(stream, Side.Project));
        return Sum([.. Upgraded.Deliveries, .. metered]);
    }

    public Term MissingUses() => y.Missing(facts.BiogasUses, "What is done with the biogas");
}
