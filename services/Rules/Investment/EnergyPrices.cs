using System.Text.RegularExpressions;

namespace Cdm.Rules.Investment;

/// <summary>Holds what a cash flow earns from energy in one year to the energy that the readings show in a year.</summary>
/// <param name="lines">The lines that value energy in that year.</param>
/// <param name="made">The MWh of each kind that is metered.</param>
internal sealed partial class EnergyPrices(List<Payment> lines, IReadOnlyDictionary<EnergyKind, double> made)
{
    // Our own estimate: the lesser kind of energy earns at least this part of its share by the two least prices.
    private const double LeastPartOfShare = 0.35;

    // Our own estimates, in US dollars for a MWh. Few tariffs, and few fuels that a boiler burns, are cheaper.
    private static readonly Dictionary<EnergyKind, double> LeastPrices = new()
    {
        [EnergyKind.Electricity] = 25,
        [EnergyKind.Heat] = 5,
    };

    // Roughly what a US dollar has bought since 2005, at the low end. Only the order of size matters.
    private static readonly Dictionary<string, double> UnitsInDollar = new(StringComparer.OrdinalIgnoreCase)
    {
        ["USD"] = 1,
        ["EUR"] = 0.7,
        ["CNY"] = 6,
        ["RMB"] = 6,
        ["TWD"] = 28,
        ["NTD"] = 28,
        ["THB"] = 30,
        ["MYR"] = 3,
        ["INR"] = 40,
        ["IDR"] = 9_000,
        ["VND"] = 16_000,
    };

    /// <summary>In any currency: where two kinds are made, a line for each must be more than a token.</summary>
    public Judgement AreInProportion()
    {
        if (made.Count < 2 || lines.Count < 2 || lines.Exists(line => line.Energy.Count > 1))
        {
            return NoDoubt;
        }

        var shareOfLesser = made.Keys.Min(LeastDollars) / made.Keys.Sum(LeastDollars);
        var shareBesideLargest = 1 - lines.Max(SumOf) / lines.Sum(SumOf);
        return shareBesideLargest >= LeastPartOfShare * shareOfLesser
            ? NoDoubt
            : Met($"Electricity and heat are both made, and one earns only {shareBesideLargest:P1} of the energy's value.")
                .AsReservation();
    }

    /// <summary>It says nothing of a currency that it does not know.</summary>
    public Judgement AreUsual(Fact<string> currency)
    {
        if (DollarsInUnit(currency.Value ?? "") is not { } dollars)
        {
            return NoDoubt;
        }

        var isEachUsual = made.Keys.All(kind =>
            lines.Where(line => MayValue(line, kind)).Sum(SumOf) * dollars >= LeastDollars(kind));
        var earned = lines.Sum(SumOf);
        if (isEachUsual && earned * dollars >= made.Keys.Sum(LeastDollars))
        {
            return NoDoubt;
        }

        var energy = Figure.Write(made.Values.Sum(), "MWh");
        var sum = Figure.Write(earned, "");
        return Met(
            $"The {energy} of energy that is made in a year is valued at {sum} {currency.Value}, with an unusually low price.")
            .Citing(currency)
            .AsReservation();
    }

    private static double SumOf(Payment line) => Math.Abs(line.Amount);

    private static bool MayValue(Payment line, EnergyKind kind) => line.Energy.Count == 0 || line.Energy.Contains(kind);

    private static double? DollarsInUnit(string currency)
    {
        var parts = ScaleAndCode().Match(currency);
        var scale = parts.Groups["scale"].Value.ToLowerInvariant() switch
        {
            "thousand" or "k" => 1e3,
            "万" or "萬" => 1e4,
            "million" => 1e6,
            _ => 1,
        };
        return UnitsInDollar.TryGetValue(parts.Groups["code"].Value, out var units) ? scale / units : null;
    }

    [GeneratedRegex(@"^\s*(?<scale>thousand|k|万|萬|million)?\s*(?<code>[a-z]{3})\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex ScaleAndCode();

    private double LeastDollars(EnergyKind kind) => made[kind] * LeastPrices[kind];
}
