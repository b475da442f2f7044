using System.Text.Json;
using static System.FormattableString;
using static Cdm.V1.ManureSystemKind;

namespace Cdm.Calculation.Models.Manure;

/// <summary>The IPCC's methane conversion factors for manure, by system and by the year's mean temperature.</summary>
internal static class ManureSystemTable
{
    public const string Title = "Methane conversion factor of manure";

    private const int ColdestInCelsius = 10;

    public static readonly Clause Clause = new("IPCC 2006, volume 4", "table 10.17");

    // In per cent, for each degree from 10 degC and below to 28 degC and above.
    private static readonly Dictionary<ManureSystemKind, double[]> Printed = new()
    {
        [PastureRangePaddock] = ByClimate(1, 1.5, 2),
        [DailySpread] = ByClimate(0.1, 0.5, 1),
        [SolidStorage] = ByClimate(2, 4, 5),
        [DryLot] = ByClimate(1, 1.5, 2),
        [LiquidSlurryWithCrust] = [10, 11, 13, 14, 15, 17, 18, 20, 22, 24, 26, 29, 31, 34, 37, 41, 44, 48, 50],
        [LiquidSlurryWithoutCrust] = [17, 19, 20, 22, 25, 27, 29, 32, 35, 39, 42, 46, 50, 55, 60, 65, 71, 78, 80],
        [UncoveredAnaerobicLagoon] = [66, 68, 70, 71, 73, 74, 75, 76, 77, 77, 78, 78, 78, 79, 79, 79, 79, 80, 80],
        [PitStorageUnderOneMonth] = ByClimate(3, 3, 30),
        [PitStorageOverOneMonth] = [17, 19, 20, 22, 25, 27, 29, 32, 35, 39, 42, 46, 50, 55, 60, 65, 71, 78, 80],
        [BurnedForFuel] = ByClimate(10, 10, 10),
        [DeepBeddingUnderOneMonth] = ByClimate(3, 3, 30),
        [DeepBeddingOverOneMonth] = [17, 19, 20, 22, 25, 27, 29, 32, 35, 39, 42, 46, 50, 55, 60, 65, 71, 78, 80],
        [CompostingInVessel] = ByClimate(0.5, 0.5, 0.5),
        [CompostingStaticPile] = ByClimate(0.5, 0.5, 0.5),
        [CompostingIntensiveWindrow] = ByClimate(0.5, 1, 1.5),
        [CompostingPassiveWindrow] = ByClimate(0.5, 1, 1.5),
        [PoultryWithLitter] = ByClimate(1.5, 1.5, 1.5),
        [PoultryWithoutLitter] = ByClimate(1.5, 1.5, 1.5),
        [AerobicTreatment] = ByClimate(0, 0, 0),
    };

    private static readonly Dictionary<ManureSystemKind, List<Band>> Bands = Printed.Keys.ToDictionary(system => system, BandsOf);

    /// <summary>Every band, for the list of an edition's defaults.</summary>
    public static readonly IEnumerable<Default> Listed = Bands.Values.SelectMany(bands => bands).Select(band => band.Mcf);

    /// <summary>What a project's own factor for a system stands in for.</summary>
    public static Default OwnFactor(string system) =>
        new Default("MCF", Title, 0, Fraction, Clause) { Row = system }.Open(TypicalRanges.Share);

    public static Term Mcf(Year y, Side side, Fact<ManureSystemKind> system, Term temperature) =>
        system.IsStated ? Mcf(y, side, system.Value, temperature) : y.Missing(system, "Kind of manure system");

    /// <summary>Between two whole degrees, the baseline takes the cooler column and the project the warmer.</summary>
    public static Term Mcf(Year y, Side side, ManureSystemKind system, Term temperature)
    {
        var bands = Bands[system];
        var column = side == Side.Baseline ? temperature : RoundUp(temperature);
        var warmer = bands.Skip(1).Select(band => (Term.Constant(band.From, "degC"), y[band.Mcf]));
        return Lookup(column, y[bands[0].Mcf], [.. warmer]);
    }

    private static Term RoundUp(Term temperature) => 0 - RoundDown(0 - temperature);

    // Cool is up to 14 degC, and warm from 26 degC.
    private static double[] ByClimate(double cool, double temperate, double warm) =>
        [.. Enumerable.Repeat(cool, 5), .. Enumerable.Repeat(temperate, 11), .. Enumerable.Repeat(warm, 3)];

    // Each system has a symbol of its own, so that one override covers all its bands: MCF_solid_storage.
    private static List<Band> BandsOf(ManureSystemKind system)
    {
        var symbol = $"MCF_{JsonNamingPolicy.SnakeCaseLower.ConvertName(system.ToString())}";
        var percents = Printed[system];
        List<Band> bands = [];
        for (var i = 0; i < percents.Length; i++)
        {
            if (i == 0 || percents[i] != percents[i - 1])
            {
                var degrees = ColdestInCelsius + i;
                var mcf = new Default(symbol, Title, percents[i] / 100, Fraction, Clause)
                {
                    Row = i == 0 ? "coldest" : Invariant($"from_{degrees}"),
                };
                bands.Add(new Band(degrees, mcf.Fixed(TypicalRanges.Share)));
            }
        }

        return bands;
    }

    /// <summary>Neighbouring columns that have the same factor, from a temperature in degC upward.</summary>
    private sealed record Band(int From, Default Mcf);
}
