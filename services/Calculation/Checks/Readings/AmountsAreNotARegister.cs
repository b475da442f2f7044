namespace Cdm.Calculation.Checks;

/// <summary>A meter's register never falls, but for a reset, and adding up its readings counts each unit many times.</summary>
internal sealed class AmountsAreNotARegister() : Check(
    "READINGS_RUNNING_TOTAL", Consequence.Withheld, new Clause("Verification practice", "meter registers"),
    "A column of amounts is not a meter's running total")
{
    public override IEnumerable<Remark> Examine(Account account)
    {
        List<RisingColumn> doubtful = [];
        foreach (var column in RisingColumns(account))
        {
            if (column.Log.Accumulation == Accumulation.PerPeriod)
            {
                if (column.Looks == Consequence.Withheld)
                {
                    yield return RemarkOn([column]).Only(Consequence.Reservation);
                }
            }
            else if (column.Looks == Consequence.Withheld)
            {
                yield return AskedToSay(RemarkOn([column]));
            }
            else
            {
                doubtful.Add(column);
            }
        }

        // Whether the whole plant grew is one question, however many meters it has.
        var earning = doubtful.FindAll(column => !(StakeOf(account.Stakes, [column]) < -Stakes.Negligible));
        if (doubtful.Count > 0)
        {
            yield return AskedToSay(RemarkOn(earning.Count > 0 ? earning : doubtful)).Only(Consequence.Reservation);
        }
    }

    private static IEnumerable<RisingColumn> RisingColumns(Account account)
    {
        var logbook = account.Sheet.Data.Logbook;

        // While an option is missing, some equations have not run, and nobody can tell what they would have read.
        foreach (var log in account.IsComplete ? logbook.Logs : [])
        {
            if (log is { IsAmount: true, Accumulation: not Accumulation.Differenced }
                && logbook.WasRead(log)
                && Course.IfRising(log) is { } course
                && Registers.Judge(account, log, course) is { } looks)
            {
                yield return new RisingColumn(log, course, looks);
            }
        }
    }

    private static Remark RemarkOn(List<RisingColumn> columns)
    {
        var names = string.Join(", ", columns.Select(column => column.Log.Name));
        return Say($"The readings of {names} keep rising, as on a meter's register. They are added up as given.")
            .About(columns[0].Log.Name)
            .Under(columns[0].Log.Channel.Parameter.Clause)
            .Staking(stakes => StakeOf(stakes, columns));
    }

    private static Remark AskedToSay(Remark remark) => remark.Remedied(
        $"If it is a running total, list it under reading_options.running_totals. If not, list it under reading_options.not_running_totals.");

    // Null if none of them is in the equations, as when only a condition reads it.
    private static double? StakeOf(Stakes stakes, List<RisingColumn> columns)
    {
        List<Correction> corrections =
        [
            .. from column in columns
               from input in stakes.InputsNamed(column.Log.Name)
               select new Correction(input, input.Number * Math.Min(1, column.Course.ShareIfRegister)),
        ];
        return corrections.Count > 0 ? stakes.IfCorrected(corrections) : null;
    }

    private sealed record RisingColumn(Log Log, Course Course, Consequence Looks);
}
