namespace Cdm.Vocabulary.Tests;

public class ReservationsTests
{
    [Fact]
    public void The_list_has_one_line_for_each_doubt_with_the_largest_stake_first()
    {
        Finding[] findings =
        [
            new() { Code = "A", Reservation = true, StakeTco2E = 30 },
            new() { Code = "B", Reservation = true, StakeTco2E = 50 },
            new() { Code = "A", Reservation = true, StakeTco2E = 40 },
            new() { Code = "PLAIN", StakeTco2E = 900 },
            new() { Code = "WHOLE", Reservation = true },
        ];

        var list = Reservations.Among(findings, reduction: 1000).Select(one => (one.Code, one.StakeTco2E));

        Assert.Equal([("WHOLE", 1000), ("A", 70), ("B", 50)], list);
    }
}
