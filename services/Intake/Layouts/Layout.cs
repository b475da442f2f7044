using Cdm.Intake.Grids;
using Cdm.Intake.Headers;

namespace Cdm.Intake.Layouts;

/// <summary>Where the tables of one grid lie.</summary>
/// <param name="Rows">The header's rows. A log with no header has none.</param>
/// <param name="Row">The number of the header's main row.</param>
/// <param name="Body">The place of the first row below the header, among the grid's top rows.</param>
/// <param name="Columns">Every column of the grid that has a header.</param>
internal sealed record Layout(CellGrid Grid, List<GridRow> Rows, int Row, int Body, List<Heading> Columns, Frame Frame)
{
    private const int SampledRows = 60;

    private List<GridRow>? _sample;

    /// <summary>The tables, from left to right.</summary>
    public List<Header> Tables { get; } = [];

    /// <summary>The rows above the header.</summary>
    public List<GridRow> Titles { get; init; } = [];

    /// <summary>It holds one parameter, with a part of each date across the top and the rest down the side.</summary>
    public bool IsCalendar { get; init; }

    /// <summary>The first cells of a column below the header that hold something.</summary>
    public IEnumerable<string> SampleOf(int column) => Sample().Select(row => row[column]).Where(text => text.Length > 0);

    /// <summary>The first rows below the header.</summary>
    public List<GridRow> Sample() => _sample ??= Grid.Top(Body, SampledRows);
}
