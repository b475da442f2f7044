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

    private const int DaysInLongestMonth = 31;

    private readonly Memo<string, List<WasteLot>> _lots = new();

    public Treatment Treatment => t;

    public Channel Weighed => weighed;

    public List<WasteColumn> Shares => shares;

    public List<Deposit> ByType => field ??= shares.ConvertAll(share => new Deposit(share.Type, TonnesOf(share)));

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
    protected virtual Term TonnesOf(WasteColumn share) => y.Define("Q_j", "Fresh waste of one type", Tonnes, Eq(24),
        Sum(LotsOf(share), lot => lot.Tonnes * lot.Share),
        t.Qualifier.Length == 0 ? share.Type : $"{t.Name}-{share.Type}");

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
