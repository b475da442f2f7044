using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;
using Cdm.Intake.Text;

namespace Cdm.Intake.Tables;

/// <summary>The tracks that rows of one kind fill: all the rows of a wide table, or one parameter's in a long one.</summary>
internal sealed record Block(Timeline Timeline, Track[] Tracks);

/// <summary>All the tracks of a table.</summary>
internal sealed class TrackSet(Header header, TableContext context)
{
    private readonly CellGrid _grid = header.Layout.Grid;
    private readonly Heading[] _keys = [.. header.KeyColumns];
    private readonly Joiner _joiner = new(header.Layout.Grid);
    private readonly Dictionary<string, Block> _blocks = [];
    private Block? _only;

    public IEnumerable<Block> Blocks => _only is null ? _blocks.Values : [_only];

    public IEnumerable<Track> All => Blocks.SelectMany(block => block.Tracks);

    /// <summary>The names in a long table that are no parameters, each with its first cell.</summary>
    public List<(Heading Heading, Spot Spot)> Strangers { get; } = [];

    /// <summary>The block of the present row. Null if it would be one too many.</summary>
    public Block? OfRow()
    {
        if (_keys.Length == 0)
        {
            return _only ??= NewBlock();
        }

        var key = _joiner.Join(_keys, '\n');
        if (_blocks.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out var block))
        {
            return block;
        }

        if (_blocks.Count < Limits.Columns)
        {
            return _blocks[key.ToString()] = NewBlock();
        }

        context.Remarks.Refuse(_grid.Row, $"The table has more series than the limit of {Limits.Columns:N0}.");
        return null;
    }

    private Block NewBlock()
    {
        var timeline = new Timeline();
        var qualifier = context.Names.Glossary.Qualifiers.Spell(Typography.Plain(CellOf(Role.Qualifier)));
        List<Track> tracks = [];
        foreach (var column in header.ValueColumns)
        {
            var (named, origin) = header.IsLong ? NamedInRow(column) : (column, column.At(header.Layout.Row));
            var heading = WithUnitOfRow(named, column, header.IsLong ? origin : column.At(_grid.Row));
            if (heading.Parameter is { } parameter)
            {
                var qualified = heading.Qualifier.Length == 0 ? heading with { Qualifier = qualifier } : heading;
                tracks.Add(new Track(qualified, parameter, timeline, origin));
            }
            else if (heading.Text.Length == 0 && !_grid[column.Column].IsEmpty)
            {
                context.Remarks.Refuse(origin, "", $"Expected the name of the row's parameter.");
            }
            else if (heading.Text.Length > 0)
            {
                Strangers.Add((heading, origin));
            }
        }

        return new Block(timeline, [.. tracks]);
    }

    private (Heading, Spot) NamedInRow(Heading values)
    {
        var heading = context.Names.Read(CellOf(Role.Parameter)) with { Column = values.Column, IsTurned = values.IsTurned };
        var origin = _keys[0].At(_grid.Row) with { Header = heading.Text.Length > 0 ? heading.Text : _keys[0].Text };
        return (heading, origin);
    }

    private Heading WithUnitOfRow(Heading heading, Heading values, Spot spot)
    {
        var unit = Typography.Plain(CellOf(Role.Unit));
        unit = unit is ['(', .., ')'] or ['[', .., ']'] ? unit[1..^1] : unit;
        if (unit.Length == 0)
        {
            var takesColumnsUnit = header.IsLong && heading.FileUnit.Length == 0 && values.Unit.Length > 0;
            return takesColumnsUnit ? heading.WithFileUnit(values.Unit) : heading;
        }

        if (heading is { FileUnit: [_, ..] own, Parameter: not null } && !UnitNames.AreSame(own, unit))
        {
            context.Remarks.Refuse(spot, unit, $"The row gives two units, {own} and {unit}. Keep one of the two.");
        }

        var hasMappedUnit = heading.Unit != heading.FileUnit;
        return heading with { Unit = hasMappedUnit ? heading.Unit : unit, FileUnit = unit };
    }

    private string CellOf(Role role) => Array.Find(_keys, key => key.Role == role) is { } key ? _grid[key.Column].ToString() : "";
}
