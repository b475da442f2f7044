using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Defaults;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Parameters;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>The methane that the project captures, and where it goes. Each amount is in t CH4.</summary>
internal class LandfillGas(Year year) : Equations(year)
{
    /// <summary>The stream of each use.</summary>
    public static readonly IReadOnlyDictionary<LandfillGasUse, GasStream> Streams = new Dictionary<LandfillGasUse, GasStream>
    {
        [LandfillGasUse.Flare] = Flared,
        [LandfillGasUse.Electricity] = ToPower,
        [LandfillGasUse.Heat] = ToHeat,
        [LandfillGasUse.GasNetwork] = ToNetwork,
        [LandfillGasUse.Trucks] = ToTrucks,
        [LandfillGasUse.Pipeline] = ToPipeline,
    };

    private static readonly LandfillGasUse[] Supplies =
        [LandfillGasUse.GasNetwork, LandfillGasUse.Trucks, LandfillGasUse.Pipeline];

    private static readonly Dictionary<GasStream, GasStream> OfFlare = new()
    {
        [Tool06.Flared] = Flared,
        [Tool06.Vented] = Vented,
    };

    public Fact<Acm0001Facts> Facts { get; } = year.Facts.Acm0001;

    public Tool08 Meters => field ??= new(y, Facts.GasMetering) { OwnNames = OfFlare };

    public Tool06 Flare => field ??= new(y, Facts.Flare, Meters);

    public bool SuppliesConsumers => Array.Exists(Supplies, Has);

    /// <summary>
    /// Paragraph 33(a): one meter serves the flare and the generators, so the flare's efficiency holds for both.
    /// </summary>
    public bool SharesAMeter => Facts.SharedMeter.Value == true;

    /// <summary>F_CH4,PJ.</summary>
    public Term MethaneFlaredOrUsed => field ??= y.IsEstimate ? Forecast() : Monitored();

    /// <summary>F_CH4,EL.</summary>
    public Term MethaneToPower => field ??= y.Define("F_CH4,EL", "Methane burnt for electricity", TCh4, Eq(3),
        Has(LandfillGasUse.Electricity) && !SharesAMeter ? Sum(Burners(Meters.FlowOf(ToPower), "power"), one => one.Methane) : 0);

    /// <summary>F_CH4,NG.</summary>
    public Term MethaneToConsumers => field ??= y.Define("F_CH4,NG", "Methane supplied to consumers", TCh4, Eq(3),
        Sum(Supplies.Where(Has), use => Meters.Methane(Streams[use], Side.Baseline)));

    /// <summary>What is sent to the uses, whether they work or not. An estimate need give only what its equations read.</summary>
    public Term MethaneSent => field ??= Sum(
        Streams.Where(use => Has(use.Key) && (Meters.Has(use.Value) || !(y.IsEstimate || use.Value == ToPower))),
        use => use.Value == Flared && !y.IsEstimate ? Flare.MethaneSent : Meters.Methane(use.Value, Side.Project));

    /// <summary>F_CH4,PJ,capt: by its own meter, and never less than what reaches the uses.</summary>
    public Term MethaneCaptured => field ??= y.Define("F_CH4,capt", "Methane collected", TCh4, Section,
        y.IsEstimate ? MethaneFlaredOrUsed
        : Meters.Has(Captured) ? Highest(Meters.Methane(Captured, Side.Project), MethaneSent)
        : MethaneSent);

    private List<Heater> Heaters => field ??= Facts.Heaters.ConvertAll(heater => new Heater(y, this, heater));

    public bool Has(LandfillGasUse use) => Facts.Uses.Contains(use);

    /// <summary>A sum over the heaters, which is missing if the project describes none.</summary>
    public Term OverHeaters(Func<Heater, Term> term) =>
        Heaters.Count > 0 ? Sum(Heaters, term) : y.Missing(Facts.Heaters, "The equipment that makes the heat");

    /// <summary>The equipment behind each meter of a flow.</summary>
    /// <param name="name">What the log calls the equipment, if the meter has no name.</param>
    public List<Burner> Burners(Channel flow, string name)
    {
        var meters = flow.Qualifier.Length == 0 ? y.Readings.QualifiersOf(flow.Parameter) : [];
        return meters.Count > 0
            ? meters.ConvertAll(meter => new Burner(y, this, flow.Parameter[meter], meter.Length > 0 ? meter : name))
            : [new Burner(y, this, flow, name)];
    }

    /// <summary>Equation 3: F_CH4,PJ = F_CH4,flared + F_CH4,EL + F_CH4,HG + F_CH4,NG.</summary>
    protected virtual Term Monitored() => y.Define("F_CH4,PJ", "Methane that is flared or used", TCh4, Eq(3),
        Facts.Uses.Count == 0
            ? y.Missing(Facts.Uses, "What is done with the landfill gas")
            : Sum(
                Has(LandfillGasUse.Flare) ? MethaneFlared() : 0,
                MethaneToPower,
                Has(LandfillGasUse.Heat) ? OverHeaters(heater => heater.Methane) : 0,
                MethaneToConsumers));

    /// <summary>Equation 4: F_CH4,flared = F_CH4,sent_flare - PE_flare / GWP, which is what TOOL06 finds destroyed.</summary>
    /// <remarks>
    /// Behind a shared meter, the gas of an hour in which the generators did not work may have left through them.
    /// </remarks>
    protected virtual Term MethaneFlared()
    {
        var destroyed = SharesAMeter
            ? Highest(Flare.MethaneDestroyed - Sum(Burners(Meters.FlowOf(Flared), "power"), one => one.MethaneWhileIdle), 0)
            : Flare.MethaneDestroyed;
        return y.Define("F_CH4,flared", "Methane destroyed by the flare", TCh4, Eq(4), destroyed);
    }

    /// <summary>Equation 5: F_CH4,PJ = eta_PJ x BE_CH4,SWDS / GWP, for an estimate.</summary>
    protected virtual Term Forecast() => y.Define("F_CH4,PJ", "Methane that is flared or used", TCh4, Eq(5),
        y.StatedOr(Facts.Forecast.CaptureEfficiency, CaptureEfficiency) * new SiteForecast(y, Facts.Forecast).Methane
        / y.GwpMethane);
}
