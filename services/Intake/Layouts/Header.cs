using Cdm.Intake.Headers;

namespace Cdm.Intake.Layouts;

/// <summary>The header of one table, and which of its columns are read. A sheet may hold several tables side by side.</summary>
internal sealed class Header
{
    /// <param name="columns">This table's own columns.</param>
    public Header(Layout layout, List<Heading> columns, TimeColumns time)
    {
        Layout = layout;
        Columns = columns;
        Time = time;
        Frame = layout.Frame;
        IsLong = Find(Role.Parameter) is not null && Find(Role.Value) is not null;
        ValueColumns = IsLong ? Present(Role.Value) : columns.FindAll(column => column.Role == Role.Reading);
        KeyColumns = IsLong ? Present(Role.Parameter, Role.Qualifier, Role.Unit) : KeysOfWideTable();
        List<Heading> read = [.. time.All, .. ValueColumns, .. KeyColumns];
        Unread = columns.FindAll(column => !read.Exists(other => other.Column == column.Column));
    }

    public Layout Layout { get; }

    public List<Heading> Columns { get; }

    public TimeColumns Time { get; }

    /// <summary>The days within which its rows lie, where they give only a part of their dates.</summary>
    public Frame Frame { get; init; }

    /// <summary>Its rows are years, and its one column of readings is this month of each.</summary>
    public int? MonthOfYears { get; init; }

    /// <summary>Each row names its parameter, and gives one value.</summary>
    public bool IsLong { get; }

    /// <summary>The columns that hold readings.</summary>
    public List<Heading> ValueColumns { get; }

    /// <summary>The columns that say which series a row's values belong to.</summary>
    public List<Heading> KeyColumns { get; }

    public List<Heading> Unread { get; }

    public Heading? Find(Role role) => Columns.Find(column => column.Role == role);

    private List<Heading> Present(params Role[] roles) => [.. roles.Select(Find).OfType<Heading>()];

    // A table of one parameter may give its unit row by row. A column named Unit may also name an engine.
    private List<Heading> KeysOfWideTable()
    {
        var hasUnits = Find(Role.Unit) is { } units && ValueColumns is [{ Parameter: { } parameter }]
            && Layout.SampleOf(units.Column).Take(1).Any(unit => LocalUnits.IsUnit(unit) && LocalUnits.Suits(unit, parameter));
        return hasUnits ? Present(Role.Qualifier, Role.Unit) : Present(Role.Qualifier);
    }
}
