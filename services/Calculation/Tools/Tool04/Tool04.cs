using static Cdm.Calculation.Tools.Tool04Defaults;

namespace Cdm.Calculation.Tools;

/// <summary>Wet waste of one type that goes to a disposal site, or would have.</summary>
internal sealed record Deposit(string Type, Term Tonnes);

/// <summary>
/// TOOL04: the methane of a solid waste disposal site, by first-order decay. The tool sums over every earlier year's
/// waste; rolling the undecayed carbon forward gives the same figure, in time that grows only with the years.
/// </summary>
/// <param name="name">Keeps this waste's stock apart from the project's others.</param>
internal sealed partial class Tool04(Year y, Side side, Fact<Landfill> site, string name)
{
    private const string Left = "C_left";

    public static readonly Clause Clause = Text.At("first-order decay model");

    private readonly Dictionary<string, Stock> _stocks = [];

    private bool IsMonthly => site.Value?.Model == DecayModel.Monthly;

    private bool IsApplicationA => site.Value?.Application == LandfillApplication.A;

    private Clause Model => Text.At(IsMonthly ? "monthly model" : "yearly model");

    /// <summary>The methane of one stream of the site's <c>waste_type</c>, in t CO2e.</summary>
    /// <param name="wetTonnes">It is also asked for any earlier days that no approved period covers.</param>
    public static Term Methane(Year y, Side side, Fact<Landfill> site, string name, Func<Year, Term> wetTonnes)
    {
        var (tool, type) = (new Tool04(y, side, site, name), site.WasteType);
        return type.Value is [_, ..] stated
            ? tool.Methane(days => [new Deposit(stated, wetTonnes(days))])
            : y.Missing(type, "The type of waste") * tool.MethaneOfCarbon() * wetTonnes(y);
    }

    /// <summary>The methane of these days, in t CO2e.</summary>
    /// <param name="waste">It is also asked for any earlier days that no approved period covers.</param>
    public Term Methane(Func<Year, IReadOnlyList<Deposit>> waste)
    {
        var earlier = y.Recall(Left).Where(kept => kept.Qualifier.StartsWith($"{name}/", StringComparison.Ordinal)).ToList();
        foreach (var kept in earlier)
        {
            StockOf(kept.Qualifier[(name.Length + 1)..]);
        }

        CatchUp(waste, earlier.Count > 0 ? earlier.Max(kept => kept.Time.End) : y.CreditingStart);
        var decayed = y.Time.Split(StepOf).SelectMany(time => Decay(time, waste(y.Within(time)))).ToList();

        // What an earlier crediting period carried in is the same waste that the project lists as earlier.
        decayed.AddRange(earlier.Exists(kept => kept.Time.Start < y.CreditingStart) ? [] : DecayOfEarlierWaste());
        return MethaneOfCarbon() * y.Define("C_decayed", "Carbon that decays", "tC", Model, Sum(decayed), name);
    }

    private Term MethaneOfCarbon() => y.Define("K", "Emissions of a tonne of decayed carbon", "tCO2e/tC", Model,
        ModelCorrectionFactor() * (1 - CapturedShare()) * y.GwpMethane * (1 - y[Oxidation])
        * Term.Constant(16.0 / 12, "tCH4/tC", "16/12") * y[MethaneShare] * CorrectionFactor(), name);

    private Interval StepOf(DateTime day) => IsMonthly ? Interval.Month(day) : y.CreditingYearOf(day);

    private Stock StockOf(string type) => _stocks.TryGetValue(type, out var stock) ? stock
        : _stocks[type] = new Stock(y, new Label(Left, "Carbon that is yet to decay", Model, $"{name}/{type}"), "tC", StepOf);

    // Waste from before the period still decays in it. Leaving it out is safe only for a baseline.
    private void CatchUp(Func<Year, IReadOnlyList<Deposit>> waste, DateTime from)
    {
        foreach (var past in new Interval(from, y.Time.Start).Split(y.CreditingYearOf).Select(y.On))
        {
            foreach (var time in past.Time.Split(StepOf))
            {
                var deposits = waste(past.Within(time));
                if (side == Side.Baseline && deposits.Any(deposit => deposit.Tonnes.Value is null))
                {
                    y.Note(Findings.Warning(Topic.Data, "WASTE_HISTORY_MISSING", Clause.ToString(),
                        $"The waste of {past.Time} is not on record, so its decay earns nothing in this period.")
                        .Remedied($"Give the readings from the start of the crediting period."));
                    deposits = [];
                }

                Decay(time, deposits);
            }
        }
    }

    private List<Term> Decay(Interval time, IReadOnlyList<Deposit> deposits)
    {
        var carbon = DecomposableCarbon(deposits);
        List<Term> decayed = [];
        foreach (var type in _stocks.Keys.Union(carbon.Keys).Order(StringComparer.Ordinal).ToList())
        {
            var (stock, qualifier) = (StockOf(type), $"{name}/{type}");
            var available = y.Define("C", "Decomposable carbon in the site", "tC", Model,
                stock.Available(time, carbon.TryGetValue(type, out var added) ? added : 0), qualifier, time);
            stock.Leave(time, available * Surviving(type));
            decayed.Add(y.Define("C_decayed", "Carbon that decays", "tC", Model, available * (1 - Surviving(type)),
                qualifier, time));
        }

        return decayed;
    }

    private IEnumerable<Term> DecayOfEarlierWaste()
    {
        if (IsApplicationA && !y.IsEstimate)
        {
            throw new BadInputException($"{site.Path}.application", "Application A is for an estimate only.");
        }

        foreach (var lot in site.EarlierWaste)
        {
            var (deposited, type) = Checked(lot);
            var mass = y.Stated(lot.Mass, "W", "Waste deposited before the crediting period", Tonnes, Model, type);
            foreach (var carbon in DecomposableCarbon([new Deposit(type, mass)]).Values)
            {
                yield return y.Define("C_decayed", "Carbon that decays", "tC", Model, Sum(y.Time.Split(StepOf), time =>
                    carbon * Exp(0 - RateOfStep(type) * Age(deposited, time.Start)) * (1 - Surviving(type))
                    * Stock.ShareOfStep(time, StepOf(time.Start))), $"{name}/{type}/{StepOf(deposited)}");
            }
        }
    }

    private (DateTime Day, string Type) Checked(Fact<EarlierWaste> lot) =>
        !IsApplicationA && y.Facts.Value?.CreditingPeriod?.Renewals is not > 0
            ? throw new BadInputException(lot.Path,
                "Under application B, no waste from before the first crediting period counts.")
        : lot.Value is { Date: { } date, Type: [_, ..] type } && Interval.DayOf(date) < y.CreditingStart
            ? (Interval.DayOf(date), type)
        : throw new BadInputException(lot.Path, "Expected a type of waste, and a date before the crediting period.");

    private int Age(DateTime deposited, DateTime now) => IsMonthly
        ? (now.Year - deposited.Year) * 12 + now.Month - deposited.Month
        : StepOf(now).Start.Year - StepOf(deposited).Start.Year;
}
