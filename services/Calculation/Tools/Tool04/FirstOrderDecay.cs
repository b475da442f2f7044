namespace Cdm.Calculation.Tools;

/// <summary>
/// TOOL04's equation: K x the sum, over the steps x up to y and the types of waste j, of
/// W(j,x) x DOC(j) x DOCf x e^(-k(j) (y - x)) x (1 - e^-k(j)). A step is a year or a month.
/// </summary>
/// <remarks>
/// The factor e^(-k (y - x)) is applied a step at a time: each step leaves e^-k of its carbon to the next. That gives the same
/// figure as the printed sum, and does not go over all the earlier waste again in every step.
/// </remarks>
internal sealed class FirstOrderDecay(Year year, SiteFactors site, Func<Year, IReadOnlyList<Deposit>> waste) : Equations(year)
{
    /// <summary>The symbol under which approved periods keep the carbon that is yet to decay.</summary>
    public const string CarbonLeft = "C_left";

    private readonly Memo<string, WasteDecayRate> _rates = new();

    public SiteFactors Site => site;

    /// <summary>The carbon in the site, by type of waste. Doing without earlier waste is safe only for a baseline.</summary>
    public Stocks Carbon =>
        field ??= new(y, new Label(CarbonLeft, "Carbon that is yet to decay", site.Model, site.Name), "tC", StepOf)
        {
            SkipsUnrecordedDays = site.Side == Side.Baseline,
        };

    /// <summary>W x DOC x DOCf.</summary>
    public DecomposableCarbon Decomposable => field ??= new(y, site);

    /// <summary>The site's methane, in t CO2e.</summary>
    public Term Methane
    {
        get
        {
            var decayed = DecayedCarbon;
            return site.EmissionsPerTonneOfCarbon * decayed;
        }
    }

    /// <summary>The sum over the steps and the types of waste, in tonnes of carbon.</summary>
    public Term DecayedCarbon =>
        field ??= DefineDecayed(Sum([.. Carbon.Decayed(Deposited, Decay), .. OfEarlierWaste()]), site.Name);

    public WasteDecayRate RateOf(string type) => _rates.Of(type, () => new WasteDecayRate(y, site, type));

    /// <summary>The month or the crediting year that holds a day.</summary>
    public Interval StepOf(DateTime day) => site.IsMonthly ? Interval.Month(day) : y.CreditingYearOf(day);

    public Term DefineDecayed(Term carbon, string qualifier, Interval? time = null) =>
        y.Define("C_decayed", "Carbon that decays", "tC", site.Model, carbon, qualifier, time);

    private StockInflow Deposited(Year step)
    {
        var deposits = waste(step);
        return new StockInflow(Decomposable.In(deposits), IsOnRecord: deposits.All(deposit => deposit.Tonnes.Value is not null));
    }

    /// <summary>One step: of the carbon in the site, 1 - e^-k decays and e^-k is left.</summary>
    private StockDecay Decay(string type, Interval time, Term available)
    {
        var qualifier = Carbon.QualifierOf(type);
        var carbon = y.Define("C", "Decomposable carbon in the site", "tC", site.Model, available, qualifier, time);
        var surviving = RateOf(type).SurvivingShare;
        return new StockDecay(Decayed: DefineDecayed(carbon * (1 - surviving), qualifier, time), Left: carbon * surviving);
    }

    // If the site already holds the carbon of an earlier crediting period, the project's list would count it twice.
    private List<Term> OfEarlierWaste() => Carbon.HoldOlderMatter ? [] : new EarlierWasteDecay(y, this).Decayed();
}
