using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>The biogas that is upgraded, and then bottled, injected into a gas grid or piped to its users.</summary>
internal sealed class UpgradedGas(Year y, FactList<BiogasUse> uses, Tool08 meters)
{
    public bool IsBottled => uses.Contains(BiogasUse.Bottled) || y.Readings.Has(GasBottled);

    public bool IsInjected => uses.Contains(BiogasUse.Injected) || y.Readings.Has(GasInjected);

    public bool IsPiped => uses.Contains(BiogasUse.Piped) || y.Readings.Has(GasPiped);

    public bool IsUsed => IsBottled || IsInjected || IsPiped;

    public Term MethaneBottled => field ??= Methane("F_CH4,bottled", GasBottled);

    public Term MethaneInjected => field ??= Methane("F_CH4,injected", GasInjected);

    public Term MethanePiped => field ??= Methane("F_CH4,piped", GasPiped);

    /// <summary>The methane that goes to each kind of user, who burns it.</summary>
    public IEnumerable<Term> Deliveries
    {
        get
        {
            if (IsBottled)
            {
                yield return MethaneBottled;
            }

            if (IsInjected)
            {
                yield return MethaneInjected;
            }

            if (IsPiped)
            {
                yield return MethanePiped;
            }
        }
    }

    /// <summary>The lowest share of methane. A 0 that is written down while no gas is delivered is no sample.</summary>
    public Term LowestPurity()
    {
        var readings = y.Readings.Each(Purity, y.Crediting).ToList();
        var samples = readings.FindAll(reading => reading.Value > 0 || IsDeliveredIn(reading.Time));
        return samples.Count == readings.Count || samples.Count == 0
            ? y.Readings.Lowest(Purity)
            : y.Readings.Mean(Purity, samples.MinBy(sample => sample.Value).Time);
    }

    private bool IsDeliveredIn(Interval time)
    {
        Parameter[] outlets = [GasBottled, GasInjected, GasPiped];
        return outlets.Any(outlet => y.Readings.QualifiersOf(outlet)
            .Any(meter => y.Readings.Each(outlet[meter], time).Any(reading => reading.Value > 0)));
    }

    private Term Methane(string symbol, Parameter volume) =>
        y.Define(symbol, "Methane in the gas", TCh4, Appendix, y.Readings.Load(volume, Purity) * meters.DensityAsMetered(volume));
}
