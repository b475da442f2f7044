using System.Text;
using static System.FormattableString;

namespace Cdm.Intake.Tests.Tables;

public class RunTests
{
    private const int Minutes = 20_000;

    private static readonly DateTime Start = new(2021, 1, 1);

    [Fact]
    public void A_log_of_minutes_is_one_run_that_knows_its_rows()
    {
        var run = Read(Enumerable.Range(0, Minutes)).Single();

        Assert.Equal(("2021-01-01T00:00:00", 60, 2, Minutes + 1),
            (run.Period, run.StepSeconds, run.FirstRow, RunClock.RowOf(run, Minutes - 1)));
        Assert.Equal(Enumerable.Range(0, Minutes).Select(minute => (double)minute), run.Values);
    }

    [Fact]
    public void A_log_that_runs_backwards_is_one_run_too()
    {
        var run = Read(Enumerable.Range(0, Minutes).Reverse()).Single();

        Assert.Equal(("2021-01-01T00:00:00", Minutes + 1, -1, 0.0), (run.Period, run.FirstRow, run.RowStep, run.Values[0]));
    }

    [Fact]
    public void A_long_shuffled_log_is_one_run_that_gives_up_its_rows()
    {
        var run = Read(Shuffled()).Single();

        Assert.Equal(0, run.FirstRow);
        Assert.Equal(Enumerable.Range(0, Minutes).Select(minute => (double)minute), run.Values);
    }

    [Fact]
    public void An_error_in_a_long_shuffled_log_still_names_its_cell() =>
        Assert.Equal("B12", Assert.Single(Reading.Problems(() => Read([.. Shuffled()[..10], -1, .. Shuffled()[10..]]))).Cell);

    [Fact]
    public void A_gap_starts_a_new_run() =>
        Assert.Equal(["2021-01-01T00:00:00", "2021-01-01T01:00:00"], Read([0, 1, 2, 60, 61]).Select(run => run.Period));

    [Fact]
    public void A_short_shuffled_table_keeps_the_row_of_every_value()
    {
        int[] minutes = [3, 0, 4, 1, 2];

        var rows = Read(minutes).SelectMany(run => run.Values.Select((_, i) => RunClock.RowOf(run, i)));

        Assert.Equal([3, 5, 6, 2, 4], rows);
    }

    [Fact]
    public void Reading_allocates_little_more_than_the_values_take()
    {
        var (once, twice) = (Csv(Enumerable.Range(0, Minutes)), Csv(Enumerable.Range(0, 2 * Minutes)));
        Allocated(once);

        // A row takes 12 bytes, and its value 8 in the track and 8 in the run. One string for each row would add 40.
        Assert.InRange((Allocated(twice) - Allocated(once)) / Minutes, 0, 45);

        static long Allocated(byte[] csv)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            Reading.Of(csv);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private static int[] Shuffled()
    {
        var minutes = Enumerable.Range(0, Minutes).ToArray();
        new Random(5).Shuffle(minutes);
        return minutes;
    }

    private static byte[] Csv(IEnumerable<int> minutes) =>
        Encoding.UTF8.GetBytes("period,biogas [m3]\n" + string.Concat(
            minutes.Select(minute => Invariant($"{Start.AddMinutes(minute):s},{minute}\n"))));

    private static List<Run> Read(IEnumerable<int> minutes) => [.. Reading.Of(Csv(minutes)).Readings.Single().Runs];
}
