using Cdm.Intake.Grids;
using Cdm.Intake.Headers;

namespace Cdm.Intake.Layouts;

/// <summary>The header of one table, and which of its columns are read. A sheet may hold several tables side by side.</summary>
/// <param name="Columns">This table's own columns.</param>
internal sealed record Header(Layout Layout, List<Heading> Columns, TimeColumns Time)
{
    /// <summary>The days within which its rows lie, where they give only a part of their dates.</summary>
    public Frame Frame { get; init; } = Layout.Frame;

    /// <summary>Each row names its parameter, and gives one value.</summary>
    public bool IsLong => Find(Role.Parameter) is not null && Find(Role.Value) is not null;

    /// <summary>The columns that hold readings.</summary>
    public IEnumerable<Heading> ValueColumns =>
        IsLong ? Present(Role.Value) : Columns.Where(column => column.Role == Role.Reading);

    /// <summary>The columns that say which series a row's values belong to.</summary>
    public IEnumerable<Heading> KeyColumns => this switch
    {
        { IsLong: true } => Present(Role.Parameter, Role.Qualifier, Role.Unit),
        { HasUnitInRows: true } => Present(Role.Qualifier, Role.Unit),
        _ => Present(Role.Qualifier),
    };

    /// <summary>
    /// It has one column of readings, and another with their unit. A column named Unit may also name an engine.
    /// </summary>
    public bool HasUnitInRows => Find(Role.Unit) is { } units && ValueColumns.ToList() is [{ Parameter: { } parameter }]
        && Layout.SampleOf(units.Column).Take(1).Any(unit => LocalUnits.IsUnit(unit) && LocalUnits.Suits(unit, parameter));

    public IEnumerable<Heading> Unread => Columns.Except([.. Time.All, .. ValueColumns, .. KeyColumns]);

    public Heading? Find(Role role) => Columns.Find(column => column.Role == role);

    private Heading[] Present(params Role[] roles) => [.. roles.Select(Find).OfType<Heading>()];
}

/// <summary>Where the tables of one grid lie.</summary>
/// <param name="Rows">The header's rows. A log with no header has none.</param>
/// <param name="Row">The number of the header's main row.</param>
/// <param name="Body">The place of the first row below the header, among the grid's top rows.</param>
/// <param name="Columns">Every column of the grid that has a header.</param>
internal sealed record Layout(CellGrid Grid, List<GridRow> Rows, int Row, int Body, List<Heading> Columns, Frame Frame)
{
    private const int SampledRows = 60;

    /// <summary>The tables, from left to right.</summary>
    public List<Header> Tables { get; } = [];

    /// <summary>The rows above the header.</summary>
    public List<GridRow> Titles { get; init; } = [];

    /// <summary>The first cells of a column below the header that hold something.</summary>
    public IEnumerable<string> SampleOf(int column) => Sample().Select(row => row[column]).Where(text => text.Length > 0);

    public List<GridRow> Sample() => Grid.Top(Body, SampledRows);
}
