namespace Cdm.Calculation.Crediting;

/// <summary>What enters some stocks in one step.</summary>
/// <param name="IsOnRecord">The readings cover the step.</param>
internal sealed record StockInflow(IReadOnlyDictionary<string, Term> ByKind, bool IsOnRecord)
{
    public static readonly StockInflow Nothing = new(new Dictionary<string, Term>(), IsOnRecord: true);
}

/// <summary>What one step does to a stock.</summary>
internal sealed record StockDecay(Term Decayed, Term Left);

/// <summary>One step of a decay model, for the matter of one kind that is there to decay in some days.</summary>
internal delegate StockDecay DecayStep(string kind, Interval time, Term available);

/// <summary>
/// A <see cref="Stock"/> for each kind of matter at one place, from the start of the crediting period. They go on from where
/// the last approved period left them, and are brought up to date from the readings of any days since.
/// </summary>
/// <remarks>Approved periods store what is left under <c>place/kind</c>, so a released name must never change.</remarks>
/// <param name="left">Names what a step leaves. Its qualifier names the place.</param>
/// <param name="stepOf">The step that holds a day.</param>
internal sealed class Stocks(Year y, Label left, Unit unit, Func<DateTime, Interval> stepOf)
{
    private const int FewDays = 31;

    private readonly SortedDictionary<string, Stock> _byKind = new(StringComparer.Ordinal);
    private readonly List<Interval> _unrecorded = [];
    private readonly List<Term> _inflows = [];

    /// <summary>What earlier days left.</summary>
    public CarriedStocks Carried { get; } = new(y, left, unit, stepOf);

    /// <summary>Earlier days with no readings add nothing, where otherwise they would leave the stocks unknown.</summary>
    public bool SkipsUnrecordedDays { get; init; }

    /// <summary>The earlier crediting years, or parts of them, in which days were skipped.</summary>
    public IReadOnlyList<Interval> Unrecorded => _unrecorded;

    /// <summary>What entered in the days being calculated.</summary>
    public IReadOnlyList<Term> Inflows => _inflows;

    /// <summary>Whether an earlier crediting period handed its matter on to these stocks.</summary>
    public bool HoldOlderMatter => Carried.All.Exists(kept => kept.Time.Start < y.CreditingStart);

    /// <summary>The qualifier of one kind's terms.</summary>
    public string QualifierOf(string kind) => $"{left.Qualifier}/{kind}";

    /// <summary>What decays in the days being calculated: a term for each step and kind. Ask for it once.</summary>
    /// <param name="inflow">It is also asked for any earlier days that no approved period covers.</param>
    public List<Term> Decayed(Func<Year, StockInflow> inflow, DecayStep decay)
    {
        foreach (var kept in Carried.All)
        {
            Open(kept.Qualifier[(left.Qualifier.Length + 1)..]);
        }

        CatchUp(inflow, decay);
        List<Term> decayed = [];
        foreach (var time in y.Time.Split(stepOf))
        {
            var added = inflow(y.Within(time));
            _inflows.AddRange(added.ByKind.Values);
            if (IsBrief(y.Time) && added.ByKind.Values.Any(matter => matter.Value is null))
            {
                // These days stay unknown, and are named as missing. They do not make every later year unknown too.
                decayed.AddRange(added.ByKind.Values.Select(matter => matter * 0));
                added = StockInflow.Nothing;
            }

            decayed.AddRange(Advance(time, added, decay));
        }

        return decayed;
    }

    /// <summary>Adds up an amount that is given for whole steps. Part of a step takes its days' share.</summary>
    public Term SumOverSteps(Func<Interval, Term> ofWholeStep) => Sum(y.Time.Split(stepOf), time =>
    {
        var step = stepOf(time.Start);
        return ofWholeStep(step) * Stock.ShareOfStep(time, step);
    });

    // An estimate is often tabulated from the first 1 January, a few days after its crediting period starts.
    private bool IsBrief(Interval days) => y.IsEstimate && days.Days <= FewDays;

    private void CatchUp(Func<Year, StockInflow> inflow, DecayStep decay)
    {
        var knownUntil = Carried.All.Count > 0 ? Carried.All.Max(kept => kept.Time.End) : y.CreditingStart;
        foreach (var days in new Interval(knownUntil, y.Time.Start).Split(y.CreditingYearOf))
        {
            var past = y.On(days);
            foreach (var time in days.Split(stepOf))
            {
                var added = inflow(past.Within(time));
                if (!added.IsOnRecord && (SkipsUnrecordedDays || IsBrief(days)))
                {
                    _unrecorded.Add(days);
                    added = StockInflow.Nothing;
                }

                Advance(time, added, decay);
            }
        }
    }

    private List<Term> Advance(Interval time, StockInflow inflow, DecayStep decay)
    {
        foreach (var kind in inflow.ByKind.Keys)
        {
            Open(kind);
        }

        List<Term> decayed = [];
        foreach (var (kind, stock) in _byKind)
        {
            var added = inflow.ByKind.GetValueOrDefault(kind) ?? 0;
            var step = decay(kind, time, stock.Available(time, added));
            stock.Leave(time, step.Left);
            decayed.Add(step.Decayed);
        }

        return decayed;
    }

    private void Open(string kind)
    {
        if (!_byKind.ContainsKey(kind))
        {
            _byKind[kind] = new Stock(y, left with { Qualifier = QualifierOf(kind) }, unit, stepOf);
        }
    }
}
