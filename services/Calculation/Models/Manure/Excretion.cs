namespace Cdm.Calculation.Models.Manure;

/// <summary>
/// The volatile solids of one group of animals. Head count, weight and operating days are multiplied at the finest step that
/// the operating days have, so a year's row of them gives the texts' product of yearly means.
/// </summary>
internal class Excretion(Year year, Farm farm, string name) : Equations(year)
{
    private const double GrainFedFrom = 0.85;

    private static readonly Term Year365 = Term.Constant(365, "d");
    private static readonly Term OneHead = Term.Constant(1, "head");

    private readonly Memo<Step, Term> _head = new();
    private readonly Memo<Step, Term> _dailySolids = new();

    /// <summary>The qualifier of its readings.</summary>
    public string Name => name;

    public Farm Farm => farm;

    public Fact<AnimalGroup> Facts { get; } = farm.Facts.Animals[name];

    /// <summary>The IPCC's name for these animals.</summary>
    public string Kind => Facts.Kind.Value is { Length: > 0 } kind ? kind : name;

    public bool IsSwine => Kind is "market_swine" or "breeding_swine";

    /// <summary>Null if the region is not stated, or the IPCC has no such animal there.</summary>
    public LivestockRow? Row => field ??= farm.RegionOfValues.IsStated ? LivestockTable.Find(Kind, farm.RegionOfValues) : null;

    /// <summary>Its manure is worked out from head counts, and not weighed.</summary>
    public virtual bool IsCounted => true;

    /// <summary>The project gives all that the IPCC's row would.</summary>
    public virtual bool HasOwnValues =>
        Facts.MethaneCapacity.IsStated && Facts.Value?.SolidsCase != AnimalGroup.SolidsOneofCase.None;

    /// <summary>Null if the animals are counted as they stand.</summary>
    public HerdTurnover? Turnover =>
        farm.Turnover is { } columns && !IsRead(Text.Head) && IsRead(columns.Produced) ? columns : null;

    /// <summary>B0_LT.</summary>
    public Term MethaneCapacity => field ??= Facts.MethaneCapacity.IsStated
        ? y.StatedInPlaceOf(Facts.MethaneCapacity, LivestockTable.OwnCapacity(name, Text.Baseline), Printed(Row?.Capacity))
        : FromTable(Row?.Capacity);

    /// <summary>N_LT x VS_LT, on the days when the plant ran.</summary>
    public virtual Term VolatileSolids => field ??= y.Define("VS_total", "Volatile solids of the manure", Tonnes, Text.Baseline,
        Sum(Steps, step => Head(step) * DailySolids(step) * step[Text.OperatingDays]), name);

    /// <summary>The same, on all days.</summary>
    public virtual Term VolatileSolidsOfAllDays => Sum(Steps, step => Head(step) * DailySolids(step) * DaysOf(step));

    /// <summary>The operating days, each step with the levels that the equations multiply them by.</summary>
    public List<Step> Steps => field ??= y.Readings.Steps(Own(Text.OperatingDays), [.. Levels().Select(level => level[name])]);

    protected ManureText Text => farm.Text;

    /// <summary>The columns of levels that the group's values need.</summary>
    protected virtual IEnumerable<Parameter> Levels()
    {
        yield return Turnover?.DaysOnFarm ?? Text.Head;
        if (NeedsWeight)
        {
            yield return Text.Weight;
        }

        if (NeedsFeed)
        {
            yield return Text.GrossEnergy;
        }
    }

    protected virtual bool NeedsWeight => Facts.SolidsPerTonne.IsStated || IsRead(Text.Weight);

    protected virtual bool NeedsFeed => Facts.Feed.IsStated;

    /// <summary>N_LT: the mean number of animals.</summary>
    public Term Head(Step step) =>
        _head.Of(step, () => Turnover is { } columns ? HeadOfTurnover(step, columns) : step[Text.Head]);

    /// <summary>VS_LT for one day, from the first of the texts' sources that the project gives.</summary>
    public Term DailySolids(Step step) => _dailySolids.Of(step, () =>
    {
        if (Facts.ExcretedSolids.IsStated)
        {
            return y.StatedInPlaceOf(Facts.ExcretedSolids, OwnSolids, Printed(Row?.Excreted));
        }

        if (Facts.SolidsPerTonne.IsStated)
        {
            return DefineSolids(step, Text.ByWeight, SolidsPerTonne() * WeightPerHead(step));
        }

        if (Facts.Feed.IsStated)
        {
            return SolidsFromFeed(step);
        }

        return IsRead(Text.Weight) && LiveWeightTable.Of(Row) is { } weight
            ? SolidsByWeight(step, weight)
            : FromTable(Row?.Excreted);
    });

    /// <summary>A step's days, where a whole year has 365.</summary>
    public Term DaysOf(Step step) => Year365 * y.Share * ReadingTerms.Days(step.Time, step.Time.Days) / y.Days;

    /// <summary>Whether a column is given for this group, or with no qualifier.</summary>
    public bool IsRead(Parameter column) => y.Readings.Has(column[name]) || y.Readings.Has(column);

    /// <summary>AMS-III.D's equation 2, and ACM0010's 3: VS = [GE x (1 - DE) + UE x GE] x (1 - ASH) / ED, for each day.</summary>
    protected virtual Term SolidsFromFeed(Step step)
    {
        var clause = Text.FromFeed;
        var energy = step[Text.GrossEnergy];
        var digested = y.Stated(Facts.Feed.Digestibility, "DE", "Share of the feed's energy that is digested", "%", clause, name);
        var ash = y.Stated(Facts.Feed.Ash, "ASH", "Ash, as a share of the feed's dry matter", "%", clause, name);
        var undigested = energy * (1 - digested) + UrinaryEnergy() * energy;
        return DefineSolids(step, clause, undigested * (1 - ash) / y[Text.EnergyDensity]);
    }

    /// <summary>AMS-III.D's equation 3, and ACM0010's 4: VS = W_site / W_default x VS_default, for each day.</summary>
    protected virtual Term SolidsByWeight(Step step, Default defaultWeight) =>
        DefineSolids(step, Text.ByWeight, step[Text.Weight] / y[defaultWeight] * FromTable(Row?.Excreted));

    /// <summary>AMS-III.D's equation 4, and ACM0010 v3.0's 5: N_LT = N_da x N_p / 365, with a step's own days for 365.</summary>
    protected virtual Term HeadOfTurnover(Step step, HerdTurnover columns) => y.Define(
        Text.Head.Symbol, Text.Head.Title, "head", columns.Clause,
        step[columns.DaysOnFarm] * y.Readings.Total(Own(columns.Produced), step.Time)
            / ReadingTerms.Days(step.Time, step.Time.Days),
        name, step.Time);

    protected Term WeightPerHead(Step step) => step[Text.Weight] / OneHead;

    /// <summary>An amount's column for this group, or else the one with no qualifier.</summary>
    protected Channel Own(Parameter amount) =>
        y.Readings.Has(amount[name]) || (amount != Text.OperatingDays && !y.Readings.Has(amount)) ? amount[name] : amount;

    /// <summary>What the IPCC gives, to compare a project's own value with. It is unknown if the IPCC gives nothing.</summary>
    protected Term Printed(Default? value) => value is null ? FromTable(null) : Term.Constant(value.Value, value.Unit);

    protected Term FromTable(Default? value) => value is null ? y.Missing(farm.RegionOfValues, "The IPCC's region") : y[value];

    private Default OwnSolids => LivestockTable.OwnExcretion(name, Text.Baseline);

    private Term SolidsPerTonne()
    {
        var heading = new Default("VS_rate", "Volatile solids for each tonne of live weight", 0, "kg/t/d", Text.ByWeight)
        {
            Row = name,
        };
        var printed = Printed(Row?.Excreted) * OneHead / Printed(LiveWeightTable.Of(Row));
        return y.StatedInPlaceOf(Facts.SolidsPerTonne, heading.Open(TypicalRanges.Estimated((0, 60), (1, 25))), printed);
    }

    // The higher share gives more volatile solids, so it needs a diet that is stated to have little grain.
    private Term UrinaryEnergy()
    {
        var isLowInGrain = !IsSwine && Fraction.ValueOf(Facts.Feed.Grain.Value) < GrainFedFrom;
        return y[Text.UrinaryEnergy.Row(isLowInGrain ? ManureText.OtherRow : ManureText.GrainFedRow)];
    }

    private Term DefineSolids(Step step, Clause clause, Term formula) =>
        y.Define("VS_LT", LivestockTable.ExcretedTitle, "kg/head/d", clause, formula, name, step.Time);
}
