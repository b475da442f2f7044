using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The waste that was weighed in some days, and the share of one type in its samples.</summary>
internal readonly record struct WasteLot(Interval Time, Term Tonnes, Term Share);

/// <summary>Fresh waste that is weighed whole, and whose types are found by sampling.</summary>
internal class SampledWaste(Year year, Treatment t, Channel weighed, List<WasteColumn> shares) : Equations(year)
{
    /// <summary>The least that the monitoring table asks for, and as many as TOOL04's monthly model takes.</summary>
    public const int SamplesInQuarter = 3;

    /// <summary>Eleven shares, each rounded to a tenth of a point, can miss 100% by about half a point.</summary>
    public static readonly Limits Rounded = (99.5, 100.5);

    private const int DaysInLongestMonth = 31;

    private readonly Memo<string, List<WasteLot>> _lots = new();

    public Treatment Treatment => t;

    public Channel Weighed => weighed;

    public List<WasteColumn> Shares => shares;

    public List<Deposit> ByType => field ??= [.. Types.Select((type, place) => new Deposit(type, TonnesOf(type, place)))];

    /// <summary>The types that are sampled. What the shares of a waste to be burnt leave out may be plastic.</summary>
    private List<string> Types => field ??= t.BurnsFreshWaste && LotsOf(shares[0]).Index().Any(lot => FallsShort(lot.Index))
        ? [.. shares.Select(share => share.Type).Union(["plastic"])]
        : shares.ConvertAll(share => share.Type);

    /// <summary>The share of each type in each lot, with any small difference from 100% settled.</summary>
    private List<List<Term>> SettledShares => field ??= [.. LotsOf(shares[0]).Select((lot, place) => Settled(lot, place))];

    /// <summary>Each month's or quarter's waste, with its own samples. Every type has the same times.</summary>
    public List<WasteLot> LotsOf(WasteColumn share) => _lots.Of(share.Type, () =>
    {
        if (y.Facts.Acm0022.Baseline.Landfill.Model.Value == DecayModel.Monthly)
        {
            return [.. y.Months.Select(month => LotOfMonth(share.Channel, month))];
        }

        return y.Readings.Steps(weighed, share.Channel)
            .ConvertAll(step => new WasteLot(step.Time, step[weighed], step[share.Channel]));
    });

    /// <summary>Equation 24: Q_j, the waste times the mean share of a type in its samples.</summary>
    protected virtual Term TonnesOf(string type, int place) => y.Define("Q_j", "Fresh waste of one type", Tonnes, Eq(24),
        Sum(LotsOf(shares[0]).Zip(SettledShares, (lot, settled) => lot.Tonnes * settled[place])),
        t.Qualifier.Length == 0 ? type : $"{t.Name}-{type}");

    private List<Term> Settled(WasteLot lot, int place)
    {
        var stated = shares.ConvertAll(share => (share.Type, LotsOf(share)[place].Share));
        stated.AddRange(Types.Skip(shares.Count).Select(unsampled => (unsampled, Term.Constant(0, "%"))));
        return NearlyWholeShares.Settled(y, weighed.Name, lot.Time, stated, Rounded);
    }

    private bool FallsShort(int place) =>
        NearlyWholeShares.FallShort(y, shares.Select(share => LotsOf(share)[place].Share), Rounded);

    private WasteLot LotOfMonth(Channel share, Interval month) =>
        new(month, y.Readings.Total(weighed, month), y.Readings.Mean(share, LatestSamples(share, month)));

    // TOOL04's monthly model takes the three latest samples. A value for a longer period stands for each of its months.
    private Interval LatestSamples(Channel share, Interval month)
    {
        var pastYear = new Interval(month.Start.AddYears(-1), Interval.Month(month.Start).End);
        var latest = y.Readings.Each(share, pastYear).TakeLast(SamplesInQuarter).ToList();
        return latest.Count > 0 && latest.TrueForAll(sample => sample.Time.Days <= DaysInLongestMonth)
            ? new Interval(latest[0].Time.Start, latest[^1].Time.End)
            : month;
    }
}
