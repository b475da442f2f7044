namespace Cdm.Reporting.Workbook;

/// <summary>The sheets of findings and of balances. They hold no formula, and do not follow a change to an input.</summary>
internal static class FindingSheets
{
    /// <summary>The reservations come first.</summary>
    public static Sheet Findings(Report report)
    {
        var sheet = new Sheet(report.Words("Findings"), 20, 38, 18, 70, 34, 40, 18) { Frozen = 1 };
        sheet.Add(Look.Header, report.Words("Outcome"), report.Words("Code"), report.Words("For"), report.Words("Finding"),
            report.Words("Clause"), report.Words("Remedy"), report.Words("At stake (tCO2e)"));
        var reservations = report.Assessment.ReservationsInFull().Select(one => one.Finding);
        foreach (var finding in reservations.Concat(report.Assessment.Findings.Where(finding => !finding.Reservation)))
        {
            var said = $"{report.Catalogue.TitleOf(finding)}\n{report.Say(finding.MessagePhrase, finding.Message)}";
            string[] texts =
            [
                report.Status(finding), finding.Code, finding.Subject, said.TrimStart('\n'),
                report.Clause(finding.Clause), report.Say(finding.RemedyPhrase, finding.Remedy),
            ];
            sheet.Add([.. texts.Select(text => new Cell(Look.Wrapped, text)), StakeOf(finding, report)]);
        }

        return sheet;
    }

    public static Sheet Balances(Report report)
    {
        var sheet = new Sheet(report.Words("Balances"), 12, 44, 16, 26, 30, 14, 30, 14, 10, 12, 34) { Frozen = 1 };
        sheet.Add(Look.Header, report.Words("Outcome"), report.Words("What must hold"), report.Words("For"),
            report.Words("Period"), report.Words("First amount"), report.Words("Value"), report.Words("Its limit"),
            report.Words("Value"), report.Words("Unit"), report.Words("Tolerance"), report.Words("Clause"));
        foreach (var balance in BalanceRecord.AllOf(report.Assessment).SelectMany(record => record.Periods))
        {
            sheet.Add(
            [
                new Cell(LookOf(balance), BalanceRecord.StateOf(balance, report.Catalogue)),
                new Cell(Look.Wrapped, report.Words(balance.Title)),
                new Cell(Look.Wrapped, balance.Subject),
                new Cell(Look.Wrapped, Figures.Days(balance.Period)),
                .. CellsOf(balance.Amount, report),
                .. CellsOf(balance.Limit, report),
                new Cell(Look.Wrapped, balance.Amount?.Value?.Unit ?? ""),
                new Cell(Look.Wrapped, Figures.Percent(balance.Tolerance)),
                new Cell(Look.Wrapped, report.Clause(balance.Clause)),
            ]);
        }

        return sheet;
    }

    public static Cell StakeOf(Finding finding, Report report) => finding.HasStakeTco2E
        ? new Cell(Look.Tonnes, Value: finding.StakeTco2E)
        : new Cell(Look.Tonnes, report.Catalogue.StakeOf(finding));

    private static Cell[] CellsOf(BalanceSide? side, Report report) =>
    [
        new Cell(Look.Wrapped, report.Words(side?.Title ?? "")),
        side?.Value is { HasValue: true } size
            ? new Cell(Look.Link, Value: size.Value)
            : new Cell(Look.Tonnes, report.Words("Missing")),
    ];

    private static Look LookOf(Balance balance) => balance.State switch
    {
        BalanceState.Closed => Look.Good,
        BalanceState.Open => Look.Bad,
        _ => Look.Wary,
    };
}
