namespace Cdm.Intake.Grids;

/// <summary>A table with its periods across the top, turned so that it is read like any other.</summary>
/// <param name="rows">Each is a column of the user's table. Row 3, column 0 is the user's cell C1.</param>
internal sealed class TurnedGrid(string sheet, char? separator, List<GridRow> rows) : CellGrid
{
    private int _next;

    public override string Sheet => sheet;

    public override char? Separator => separator;

    public override bool IsTurned => true;

    protected override bool Advance()
    {
        if (_next == rows.Count)
        {
            return false;
        }

        Show(rows[_next++]);
        return true;
    }

    protected override void Rewind() => _next = 0;
}
