using static Cdm.V1.GasFlowOption;

namespace Cdm.Calculation.Tools;

/// <summary>The option of TOOL08 that applies. It is the stated one, but A and D hold only for gas that is dry.</summary>
internal sealed class MeteringOption : Equations
{
    private const double WetFromCelsius = 60;
    private const double WetAboveMilligramsPerCubicMetre = 50_000;

    public MeteringOption(Year year, Tool08 gas)
        : base(year)
    {
        var stated = gas.Metering.Option.Value;
        Gas = gas;
        IsWronglyDeclaredDry = stated is DryVolume or DryMass && IsWet(gas);
        Applied = stated switch
        {
            DryVolume when IsWronglyDeclaredDry => WetVolumeDryFraction,
            DryMass when IsWronglyDeclaredDry => WetMassDryFraction,
            _ => stated,
        };
        Clause = Tool08.Text.At(NameOf(Applied));
    }

    public Tool08 Gas { get; }

    public bool IsWronglyDeclaredDry { get; }

    public GasFlowOption Applied { get; }

    public Clause Clause { get; }

    /// <summary>Options B and E: the flow is wet, and the share of methane is that of the dry gas.</summary>
    public bool RemovesWater => Applied is WetVolumeDryFraction or WetMassDryFraction;

    private static string NameOf(GasFlowOption option) => option switch
    {
        DryVolume => "option A",
        WetVolumeDryFraction => "option B",
        WetVolume => "option C",
        DryMass => "option D",
        WetMassDryFraction => "option E",
        WetMass => "option F",
        _ => "options A to F",
    };

    // Gas is shown to be dry by its moisture, or else by its temperature.
    private bool IsWet(Tool08 gas) => gas.IsRead(Tool08Parameters.Moisture)
        ? ReadingsOf(gas, Tool08Parameters.Moisture).Any(reading => reading.Value > WetAboveMilligramsPerCubicMetre)
        : ReadingsOf(gas, Tool08Parameters.Temperature).Any(reading => reading.Value >= WetFromCelsius);

    private IEnumerable<Reading> ReadingsOf(Tool08 gas, Parameter level) =>
        gas.ChannelsOf(level).SelectMany(channel => y.Readings.Each(channel));
}
