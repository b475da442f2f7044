using static Cdm.V1.ManureProcess;

namespace Cdm.Calculation.Models.Manure;

/// <summary>
/// What each anaerobic process removes from manure (Moser and Martin, 1999). The texts ask for the conservative end of each
/// range, which is the top in a baseline and the bottom in a project. Where there is no range, that is all or nothing.
/// </summary>
internal sealed class ProcessTable(Clause clause)
{
    private const string SolidsTitle = "Share of the volatile solids that a system removes";
    private const string NitrogenTitle = "Share of the nitrogen that a system removes";

    private static readonly Limits NoData = (0, 1);

    private static readonly Dictionary<ManureProcess, Row> Printed = new()
    {
        [Unspecified] = new(LeastDays: 0, Solids: NoData, Nitrogen: NoData),
        [PullPlugPit] = new(LeastDays: 4, Solids: (0, 0.3), Nitrogen: (0, 0.2)),
        [UnderfloorPit] = new(LeastDays: 30, Solids: (0.2, 0.3), Nitrogen: (0.05, 0.2)),
        [OpenTank] = new(LeastDays: 30, Solids: NoData, Nitrogen: (0.25, 0.3)),
        [OpenPond] = new(LeastDays: 30, Solids: NoData, Nitrogen: (0.7, 0.8)),
        [HeatedDigester] = new(LeastDays: 12, Solids: (0.4, 0.7), Nitrogen: (0, 0)),
        [CoveredFirstCell] = new(LeastDays: 30, Solids: (0.8, 0.9), Nitrogen: (0.25, 0.35)),
        [OneCellLagoon] = new(LeastDays: 365, Solids: (0.75, 0.85), Nitrogen: (0.6, 0.8)),
        [TwoCellLagoon] = new(LeastDays: 210, Solids: (0.9, 0.98), Nitrogen: (0.5, 0.8)),
    };

    // Tests may replace the removal of volatile solids. That of nitrogen is always the table's.
    private readonly DefaultTable<ManureProcess> _baselineSolids =
        Column("R_VS,BL", SolidsTitle, clause, row => row.Solids.Most).Open(TypicalRanges.Share);

    private readonly DefaultTable<ManureProcess> _projectSolids =
        Column("R_VS,PJ", SolidsTitle, clause, row => row.Solids.Least).Open(TypicalRanges.Share);

    private readonly DefaultTable<ManureProcess> _baselineNitrogen =
        Column("R_N,BL", NitrogenTitle, clause, row => row.Nitrogen.Most).Fixed(TypicalRanges.Share);

    private readonly DefaultTable<ManureProcess> _projectNitrogen =
        Column("R_N,PJ", NitrogenTitle, clause, row => row.Nitrogen.Least).Fixed(TypicalRanges.Share);

    public Clause Clause => clause;

    public IEnumerable<Default> Solids => _baselineSolids.Concat(_projectSolids);

    public IEnumerable<Default> Nitrogen => _baselineNitrogen.Concat(_projectNitrogen);

    /// <summary>The shortest retention time for which the table gives a process's removal.</summary>
    public static double LeastDaysOf(ManureProcess process) => Printed[process].LeastDays;

    public Default SolidsRemoved(Side side, ManureProcess process) =>
        (side == Side.Baseline ? _baselineSolids : _projectSolids).Row(process);

    public Default NitrogenRemoved(Side side, ManureProcess process) =>
        (side == Side.Baseline ? _baselineNitrogen : _projectNitrogen).Row(process);

    private static DefaultTable<ManureProcess> Column(string symbol, string title, Clause clause, Func<Row, double> end)
    {
        var column = new DefaultTable<ManureProcess>(symbol, title, Fraction, clause);
        foreach (var (process, row) in Printed)
        {
            column[process] = end(row);
        }

        return column;
    }

    private sealed record Row(double LeastDays, Limits Solids, Limits Nitrogen);
}
