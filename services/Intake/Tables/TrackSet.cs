using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Text;
using static System.FormattableString;

namespace Cdm.Intake.Tables;

/// <summary>The tracks that rows of one kind fill: all the rows of a wide table, or one parameter's in a long one.</summary>
internal sealed record Block(Timeline Timeline, Track[] Tracks);

/// <summary>All the tracks of a table, and the headers that name none.</summary>
internal sealed class TrackSet(CellGrid grid, Header header, Glossary glossary, Remarks remarks)
{
    private readonly Heading[] _keys = [.. header.KeyColumns];
    private readonly Joiner _joiner = new(grid);
    private readonly Dictionary<string, Block> _blocks = [];
    private readonly List<(Heading Heading, Spot Spot)> _strangers = [];
    private Block? _only;

    public IEnumerable<Block> Blocks => _only is null ? _blocks.Values : [_only];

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

        remarks.Refuse(grid.Row, Invariant($"The table has more series than the limit of {Limits.Columns:N0}."));
        return null;
    }

    /// <summary>Refuses the headers that look like slips or say the same twice, and lists the rest of what is not read.</summary>
    public void Conclude(IEnumerable<int> headlessColumns)
    {
        var read = header.IsLong
            ? [.. Blocks.SelectMany(block => block.Tracks).Select(track => track.Heading)]
            : header.ValueColumns.ToList();
        List<(Heading Heading, Spot Spot)> skipped = [];
        foreach (var (heading, spot) in header.Unread.Where(column => column.Text.Length > 0)
            .Select(column => (column, column.At(header.Row))).Concat(_strangers))
        {
            if (heading.Role == Role.Foreign && (!header.IsLong || spot.Row != header.Row)
                && glossary.NearMiss(heading, read) is { } meant)
            {
                remarks.Refuse(spot, "", $"There is no parameter '{heading.Name}'. Did you mean {meant}? "
                    + "To read it under this name, or to skip it, list it under reading_options.columns.");
            }
            else
            {
                skipped.Add((heading, spot));
            }
        }

        foreach (var twins in read.Where(_ => !header.IsLong)
            .GroupBy(column => (column.Parameter, column.Qualifier, column.Unit)))
        {
            foreach (var twin in twins.Skip(1))
            {
                remarks.Refuse(
                    twin.At(header.Row), "", $"Column {CellGrid.LetterOf(twins.First().Column)} is the same parameter. "
                    + $"If they are two plants or meters, name each, as in {twin.Parameter?.Name}:second.");
            }
        }

        List(skipped, headlessColumns);
        if (read.Where(heading => heading.IsMapped).Select(Meaning).Distinct().ToList() is [_, ..] mapped)
        {
            remarks.Inform(
                "COLUMNS_MAPPED", $"The project file says how to read these in {remarks.Table}: {Remarks.Some(mapped)}.");
        }

        static string Meaning(Heading heading) =>
            $"\"{heading.Text}\" = {SeriesCheck.NameOf(heading.Parameter?.Name ?? "", heading.Qualifier)} [{heading.Unit}]";
    }

    private void List(List<(Heading Heading, Spot Spot)> skipped, IEnumerable<int> headlessColumns)
    {
        var names = skipped.Select(column => $"{column.Spot} \"{column.Heading.Text}\"")
            .Concat(headlessColumns.Select(CellGrid.LetterOf)).ToList();
        FormattableString message = $"These columns or parameters of {remarks.Table} are not read: {Remarks.Some(names)}.";

        // What has a unit is a measurement, and may be one that the methodology needs under another name.
        if (skipped.Exists(column => column.Heading is { Role: Role.Foreign or Role.Reading, Unit.Length: > 0 }))
        {
            remarks.Warn("COLUMNS_SKIPPED", message, $"List each under reading_options.columns, as a parameter or as skip.");
        }
        else if (names.Count > 0)
        {
            remarks.Inform("COLUMNS_SKIPPED", message);
        }
    }

    private Block NewBlock()
    {
        var timeline = new Timeline();
        var qualifier = glossary.QualifierOf(CellOf(Role.Qualifier));
        List<Track> tracks = [];
        foreach (var column in header.ValueColumns)
        {
            var (heading, origin) = header.IsLong ? NamedInRow(column) : (column, column.At(header.Row));
            if (heading.Parameter is { } parameter)
            {
                var qualified = heading.Qualifier.Length == 0 ? heading with { Qualifier = qualifier } : heading;
                tracks.Add(new Track(qualified, parameter, timeline, origin));
            }
            else if (heading.Text.Length == 0 && !grid[column.Column].IsEmpty)
            {
                remarks.Refuse(origin, "", "Expected the name of the row's parameter.");
            }
            else if (heading.Text.Length > 0)
            {
                _strangers.Add((heading, origin));
            }
        }

        return new Block(timeline, [.. tracks]);
    }

    private (Heading, Spot) NamedInRow(Heading values)
    {
        var heading = glossary.Read(CellOf(Role.Parameter));
        var origin = _keys[0].At(grid.Row) with { Header = heading.Text.Length > 0 ? heading.Text : _keys[0].Text };
        var unit = Typography.Plain(CellOf(Role.Unit)).Trim('[', ']', '(', ')');
        if (heading is { Unit.Length: > 0, Parameter: not null } && unit.Length > 0
            && UnitNames.Parse(heading.Unit)?.From(unit) is not { Factor: 1, Shift: 0 })
        {
            remarks.Refuse(origin, unit, $"The row gives two units, {heading.Unit} and {unit}. Keep one of the two.");
        }

        unit = unit.Length > 0 ? unit : heading.Unit.Length > 0 ? heading.Unit : values.Unit;
        return (heading with { Column = values.Column, Unit = unit }, origin);
    }

    private string CellOf(Role role) => Array.Find(_keys, key => key.Role == role) is { } key ? grid[key.Column].ToString() : "";
}
