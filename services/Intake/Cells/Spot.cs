using System.Globalization;
using Cdm.Intake.Grids;

namespace Cdm.Intake.Cells;

/// <summary>Where a cell is, and the header above it.</summary>
internal readonly record struct Spot(int Row, int Column, string Header)
{
    /// <summary>The address, such as <c>C7</c>.</summary>
    public override string ToString() => CellGrid.LetterOf(Column) + Row.ToString(CultureInfo.InvariantCulture);
}

/// <summary>A cell that is remembered, to be named in a message later.</summary>
internal sealed record Witness(Spot Spot, string Text);
