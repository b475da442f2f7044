using Cdm.Calculation.Monitoring;
using CsCheck;
using static Cdm.Calculation.Tests.Bench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Monitoring;

public class PairingTests
{
    private const int Hours = 59 * 24;

    [Fact]
    public void Logs_with_gaps_give_the_sum_of_the_products_of_the_hours_that_count() => Gen.Int.Sample(
        seed =>
        {
            var random = new Random(seed);
            double?[] flow = Log(1, 50, gaps: 0.03), heat = Log(450, 900, gaps: 0.03);
            double?[] cod = Log(100, 9000, gaps: 0), share = Log(40, 70, gaps: 0);
            var bench = new Bench(y => AsTonnes(
                y.Readings.Load(((Channel)Flow).During(y.Readings.When(Heat, t => t >= 500, "hot")), Share, Cod), "kgCOD"));

            var result = bench.Run(Monitored("2021-01-01", "2021-02-28"), Column("flow [m3/h]", Runs(flow)),
                Column("cod [mg/L]", Runs(cod)), Column("share [%]", Runs(share)), Column("temperature [degC]", Runs(heat)));

            var expected = Enumerable.Range(0, Hours).Where(hour => heat[hour] >= 500)
                .Sum(hour => flow[hour] * share[hour] / 100 * cod[hour] / 1000);
            Assert.Equal(expected!.Value, result.Tonnes(), 1e-6);

            double?[] Log(int least, int most, double gaps) =>
                [.. Enumerable.Range(0, Hours).Select(_ => random.NextDouble() < gaps ? (double?)null : random.Next(least, most))];
        },
        seed: "0000000000010", iter: 10, threads: 1);

    private static Run[] Runs(double?[] hours)
    {
        List<Run> runs = [];
        foreach (var (hour, value) in hours.Index().Where(entry => entry.Item is not null))
        {
            if (hour == 0 || hours[hour - 1] is null)
            {
                runs.Add(new Run { Period = new DateTime(2021, 1, 1).AddHours(hour).ToString("s"), StepSeconds = 3600 });
            }

            runs[^1].Values.Add(value!.Value);
        }

        return [.. runs];
    }
}
