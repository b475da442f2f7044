using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Parameters;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>Paragraph 33: the methane of one meter, which counts only in the hours when its generator or heater works.</summary>
/// <param name="name">The qualifier of its readings of <c>working</c>.</param>
internal sealed class Burner(Year year, LandfillGas gas, Channel flow, string name) : Equations(year)
{
    public const string Idle = "the equipment did not work for the whole hour, or was not on record";

    /// <summary>A logger's clock may drift a little.</summary>
    public static readonly TimeSpan AboutAnHour = TimeSpan.FromMinutes(61);

    private const string Works = "the equipment worked for the whole hour";

    public Channel Flow => flow;

    public Fact<WorkingRecords> Records => gas.Facts.WorkingRecords;

    /// <summary>The readings that show when it worked, or null. The text lets a generator's output show that.</summary>
    public Channel? Log
    {
        get
        {
            if (y.Readings.Has(Working[name]) || y.Readings.QualifiersOf(Working).Contains(""))
            {
                return Working[name];
            }

            return !Records.IsStated && IsGenerator && HasHourlyOutput ? (Channel?)ElectricityGenerated[""] : null;
        }
    }

    /// <summary>In t CH4.</summary>
    public Term Methane => field ??= Log is null
        ? gas.Meters.Methane(flow, Side.Baseline) * WithoutLog
        : gas.Meters.Methane(flow.During(WorkingHours), Side.Baseline);

    /// <summary>The rest of the meter's methane.</summary>
    public Term MethaneWhileIdle => field ??= Log is null
        ? gas.Meters.Methane(flow, Side.Project) * (1 - WithoutLog)
        : gas.Meters.Methane(flow.During(WorkingHours.Outside(y.Time, Idle)), Side.Project);

    private bool IsGenerator => !ToHeat.Contains(flow.Parameter);

    private bool HasHourlyOutput => y.Readings.Each(ElectricityGenerated).Any()
        && y.Readings.Each(ElectricityGenerated).All(reading => reading.Time.Length <= AboutAnHour);

    private Term WithoutLog =>
        y.IsEstimate || Records.Value == WorkingRecords.SortedTotals ? 1 : y.Readings.Missing(Working[name]);

    /// <summary>Op_j,h. One minute without work, or without a reading, takes its whole hour.</summary>
    private Times WorkingHours => field ??= new(Works,
        from worked in (Log?.Parameter == Working
            ? y.Readings.When(Working[name], value => value >= 1, Works)
            : y.Readings.When(ElectricityGenerated, value => value > 0, Works)).Intervals
        let hours = new Interval(HourOf(worked.Start.AddTicks(TimeSpan.TicksPerHour - 1)), HourOf(worked.End))
        where !hours.IsEmpty
        select hours);

    private static DateTime HourOf(DateTime moment) => moment.Date.AddHours(moment.Hour);
}
