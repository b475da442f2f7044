using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>
/// The fresh waste of one treatment. It is weighed by type (<c>sorted_waste:food</c>), or weighed whole and sampled
/// (<c>share:food</c>). A type may follow a treatment's name, as in <c>share:composting-food</c>.
/// </summary>
internal sealed class FreshWaste(Year y, Treatment t)
{
    // Eleven shares, each rounded to a tenth of a point, can miss 100% by about this much.
    private const double RoundingPoints = 0.5;
    private const int SamplesInQuarter = 3;

    public Term Total =>
        Sorted() is [_, ..] sorted ? Sum(sorted, column => y.Readings.Total(column.Channel)) : y.Readings.Total(Weighed);

    public bool IsSorted => Sorted().Count > 0;

    public Channel Weighed => Waste[t.Qualifier];

    public List<Deposit> ByType()
    {
        if (Sorted() is [_, ..] sorted)
        {
            return sorted.ConvertAll(column => new Deposit(column.Type, y.Readings.Total(column.Channel)));
        }

        var shares = Columns(Share, orUnnamed: true) is [_, ..] sampled ? sampled : [("food", Share["food"])];
        var steps = shares.ConvertAll(column => Steps(column.Channel));
        CheckShares(steps);
        CheckSamples(shares[0].Channel);
        return [.. shares.Zip(steps, (column, own) => Sampled(column.Type, Sum(own, step => step.Tonnes * step.Share)))];
    }

    private static bool Names(string qualifier, string treatment) =>
        qualifier.StartsWith($"{treatment}-", StringComparison.Ordinal);

    private Deposit Sampled(string type, Term tonnes) => new(type,
        y.Define("Q_j", "Fresh waste of one type", Tonnes, Eq(24), tonnes, t.Qualifier.Length == 0 ? type : $"{t.Name}-{type}"));

    private List<(string Type, Channel Channel)> Sorted()
    {
        var sorted = Columns(SortedWaste, orUnnamed: t.Qualifier.Length == 0);
        if (sorted.Count > 0 && Unnamed(SortedWaste).Except(sorted).ToList() is [var stray, ..])
        {
            throw new BadInputException("readings", $"{stray.Channel.Name} must name its treatment, as the other types do.");
        }

        return sorted.Count > 0 && y.Readings.Has(Weighed)
            ? throw new BadInputException("readings",
                $"Both {Weighed.Name} and {sorted[0].Channel.Name} are given. Keep one of the two.")
            : sorted;
    }

    /// <param name="orUnnamed">Columns that name no treatment count, if none names this one.</param>
    private List<(string Type, Channel Channel)> Columns(Parameter parameter, bool orUnnamed)
    {
        var qualifiers = y.Readings.QualifiersOf(parameter);
        if (qualifiers.Contains(""))
        {
            throw new BadInputException("readings", $"Name the type of waste in the header, as in {parameter.Name}:food.");
        }

        var own = qualifiers.FindAll(qualifier => Names(qualifier, t.Name));
        return own.Count > 0 || !orUnnamed
            ? own.ConvertAll(qualifier => (qualifier[(t.Name.Length + 1)..], parameter[qualifier]))
            : Unnamed(parameter);
    }

    private List<(string Type, Channel Channel)> Unnamed(Parameter parameter) => y.Readings.QualifiersOf(parameter)
        .FindAll(qualifier => !Plant.Names.Any(name => Names(qualifier, name))).ConvertAll(type => (type, parameter[type]));

    private List<(Interval Time, Term Tonnes, Term Share)> Steps(Channel share) =>
        y.Facts.Value?.Acm0022?.Baseline?.Landfill?.Model == DecayModel.Monthly
            ? [.. y.Months.Select(month =>
                (month, y.Readings.Total(Weighed, month), y.Readings.Mean(share, LatestSamples(share, month))))]
            : y.Readings.Steps(Weighed, share).ConvertAll(step => (step.Time, step[Weighed], step[share]));

    // TOOL04's monthly model takes the three latest samples. A value for a longer period stands for each of its months.
    private Interval LatestSamples(Channel share, Interval month)
    {
        var pastYear = new Interval(month.Start.AddYears(-1), Interval.Month(month.Start).End);
        var latest = y.Readings.Each(share, pastYear).TakeLast(SamplesInQuarter).ToList();
        return latest.Count > 0 && latest.TrueForAll(sample => sample.Time.Days <= 31)
            ? new Interval(latest[0].Time.Start, latest[^1].Time.End)
            : month;
    }

    private void CheckShares(List<List<(Interval Time, Term Tonnes, Term Share)>> steps)
    {
        var (most, least) = (Term.Constant(100 + RoundingPoints, "%"), Term.Constant(100 - RoundingPoints, "%"));
        for (var i = 0; i < steps[0].Count; i++)
        {
            var total = Sum(steps, type => type[i].Share);
            if (steps[0][i].Tonnes.Value != 0 && (Year.Exceeds(total, most) || Year.Exceeds(least, total)))
            {
                y.Note(Findings.Missing(Topic.Data, "SHARES_DO_NOT_ADD_UP", Eq(24).ToString(),
                    $"In {steps[0][i].Time}, the shares of the waste add up to {total.Number:0.##}%, not 100%.")
                    .About(t.Name).Remedied($"Give a share for every type of waste, the inert ones too."));
                return;
            }
        }
    }

    private void CheckSamples(Channel share)
    {
        if (y.IsEstimate || !y.Readings.Each(share).Any())
        {
            return;
        }

        var quarters = y.Time.Split(Interval.Quarter).FindAll(quarter => quarter == Interval.Quarter(quarter.Start));
        if (quarters.Exists(quarter => y.Readings.Each(share, quarter).Count() < SamplesInQuarter))
        {
            y.Note(Findings.Warning(Topic.Data, "WASTE_SAMPLES_TOO_FEW", Eq(24).ToString(),
                $"The waste should be sampled three times in each quarter, and the readings of {y.Time} show fewer.")
                .About(t.Name).Remedied($"Give each sample a row of its own."));
        }
    }
}
