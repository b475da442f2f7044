using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>A mean over several months would hide the samples that were too wet to count.</summary>
internal sealed class DryMatterIsGivenBySample() : Check<DryMatterRule>(
    "DRY_MATTER_NOT_SAMPLED", Consequence.Withheld, MonitoringSection,
    "A monitored period has the dry matter of each sample or month")
{
    protected override IEnumerable<Remark> Examine(Year y, DryMatterRule subject)
    {
        if (!y.IsEstimate && y.HasLongReading(DryMatter))
        {
            yield return Say(
                $"In {y.Time}, a reading of dry matter covers more than a month, so it cannot show which samples were below 20%.")
                .About(DryMatter.Name)
                .Remedied($"Give each sample with its date.")
                .Staking(stakes => stakes.IfChanged(DryMatter.Name, one => one.Label?.Time?.Days > 31 ? 0 : one.Number));
        }
    }
}

/// <summary>More than an even share of the total may have come while the solids were too wet.</summary>
internal sealed class AmountOfWetPeriodsIsKnown() : Check<AmsIiiYEquations>(
    "TOTAL_NOT_BY_MONTH", Consequence.Reservation, MonitoringSection,
    "No total for several months spans a sample of solids that were too wet")
{
    protected override IEnumerable<Remark> Examine(Year y, AmsIiiYEquations subject)
    {
        var amount = subject.Manure is null ? FlowIn : SolidsWet;
        if (!y.IsEstimate && y.LogOf(amount)?.LongReadings.Exists(total => SpansAWetSample(y, total.Time)) == true)
        {
            yield return ReadingPatterns.OnTotalThatIsCut(y, amount);
        }
    }

    private static bool SpansAWetSample(Year y, Interval time) =>
        time.Days > LogStatistics.LongestMonthInDays
        && !y.Readings.Each(DryMatter, time.Within(y.Time)).All(DryMatterRule.IsDryEnough);
}

internal sealed class DryMatterFitsTheTechnique() : Check<AmsIiiYEquations>(
    RangeRemarks.Code, Consequence.Withheld, MonitoringSection, "Solids that no heat dries are no drier than a press leaves them")
{
    private static readonly Ranges Pressed = SmallScaleRanges.DryMatter with { Usual = (5, 55) };

    protected override IEnumerable<Remark> Examine(Year y, AmsIiiYEquations subject)
    {
        if (!subject.Facts.Separation.Techniques.Contains(SeparationTechnique.Thermal)
            && y.LogOf(DryMatter) is { } log
            && log.Highest > Pressed.Usual.Most
            && ReadingsAreInRange.On(log, y.Time, Pressed) is { } remark)
        {
            yield return remark;
        }
    }
}

/// <summary>Only a reservation: the text cites the general guidelines, and that they ask for 90/10 is unconfirmed.</summary>
internal sealed class SamplesArePrecise() : Check<AmsIiiYEquations>(
    "SAMPLES_NOT_PRECISE", Consequence.Reservation, MonitoringSection, "The samples reach a precision of 90/10")
{
    private static readonly Parameter[] OfManure = [DryMatter, VolatileSolids];
    private static readonly Parameter[] OfCod = [DryMatter, Cod.In, Cod.Out];
    private static readonly Parameter[] OfBod = [DryMatter, Bod.In, Bod.Out];

    protected override IEnumerable<Remark> Examine(Year y, AmsIiiYEquations subject)
    {
        foreach (var column in y.IsEstimate ? [] : SampledBy(subject))
        {
            if (y.LogOf(column) is not { IsUnbroken: false } log || y.PlanSamples(log))
            {
                continue;
            }

            var samples = y.SamplesWhileRunning(log, SolidsWet);
            if (ReadingPatterns.PrecisionOf(samples) is { } precision and > ReadingPatterns.RequiredPrecision)
            {
                yield return ReadingPatterns.OnMissedPrecision(log, samples.Count, precision)
                    .Staking(stakes => WorseBound(stakes, log, precision));
            }
        }
    }

    private static Parameter[] SampledBy(AmsIiiYEquations project)
    {
        if (project.Manure is not null)
        {
            return OfManure;
        }

        return project.Facts.Wastewater.OxygenDemand.Value == OxygenDemand.Bod ? OfBod : OfCod;
    }

    private static double? WorseBound(Stakes stakes, Log log, double precision)
    {
        var ifLower = stakes.IfChanged(log.Name, sample => sample.Number * Math.Max(1 - precision, 0));
        var ifHigher = stakes.IfChanged(log.Name, sample => sample.Number * (1 + precision));
        return ifLower > ifHigher ? ifLower : ifHigher;
    }
}
