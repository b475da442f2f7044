using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;
using Cdm.Intake.Options;

namespace Cdm.Intake.Tables;

/// <summary>
/// Refuses the headers that look like slips, say the same twice or may change what others mean, and lists the rest.
/// </summary>
internal sealed class UnreadColumns(Header header, TrackSet tracks, TableContext context)
{
    private readonly Layout _layout = header.Layout;
    private readonly Remarks _remarks = context.Remarks;

    /// <param name="flags">The columns that served as flags.</param>
    /// <param name="headlessColumns">The columns past the header's end that hold something.</param>
    public void Conclude(IEnumerable<Heading> flags, IEnumerable<int> headlessColumns)
    {
        var read = header.IsLong ? tracks.All.Select(track => track.Heading).ToList() : header.ValueColumns;
        var unread = header.Unread.FindAll(column => !flags.Contains(column));
        List<(Heading Heading, Spot Spot)> skipped = [];
        foreach (var (heading, spot) in unread.Where(column => column.Text.Length > 0)
            .Select(column => (column, column.At(_layout.Row))).Concat(tracks.Strangers))
        {
            var namesReadings = !header.IsLong || !unread.Contains(heading);
            if (!header.IsLong && read.Find(meter => IsNextMeter(heading, meter)) is { } first)
            {
                _remarks.Refuse(spot, "", $"This column may be a second meter of \"{first.Text}\".",
                    $"List it under reading_options.columns, as a parameter or as skip.");
                SuggestMeters([first, first with { Column = heading.Column }]);
            }
            else if (heading.Role == Role.Foreign && namesReadings && context.Names.Glossary.NearMiss(heading, read) is { } meant)
            {
                _remarks.Refuse(spot, "", $"There is no parameter '{heading.Name}'. Did you mean {meant}?",
                    $"To read it under this name, or to skip it, list it under reading_options.columns.");
                context.Suggest("columns", heading, meant, _layout);
            }
            else
            {
                skipped.Add((heading, spot));
            }
        }

        var nameless = unread.Where(column => column is { Text: "", Role: Role.Foreign }).Select(column => column.Column)
            .Where(column => _layout.SampleOf(column).Any()).Concat(headlessColumns).ToList();
        RefuseTwins();

        // Where commas part the cells, a number past the header's end is refused with its row.
        RefuseSecondMeters(nameless.FindAll(column => column < _layout.Columns.Count || _layout.Grid.Separator != ','));
        SideBySide.RefuseOtherDates(header, _remarks);
        SideBySide.RefuseOtherYears(header, _remarks);
        new ModifierColumns(header, context).Check();
        new RunningTimes(header, _remarks).Check();
        ListSkipped(skipped, nameless);
        ListMapped(read);
    }

    // Beside "electricity [kWh]" stands "electricity 2 [kWh]", or the name that a program gives an empty or repeated header.
    private bool IsNextMeter(Heading column, Heading meter)
    {
        if (column.Role != Role.Foreign || !meter.IsAmount || !_layout.SampleOf(column.Column).Any(HeaderRows.IsNumber))
        {
            return false;
        }

        var isUnnamed = column.Column == meter.Column + 1 && column.Name == "Unnamed";
        var isRepeated = column.Text.StartsWith($"{meter.Text}.", StringComparison.Ordinal);
        var isNumbered = !meter.IsMapped && column.Name.Any(char.IsAsciiDigit)
            && Words.Of(column.Name).Where(word => !Words.Meter.Has(word)).SequenceEqual(Words.Of(meter.Name));
        return isUnnamed || isRepeated || isNumbered;
    }

    private void RefuseTwins()
    {
        var filled = tracks.All.Where(track => track.Count > 0).Select(track => track.Heading.Column).ToHashSet();
        var columns = header.IsLong
            ? header.Columns.Where(
                column => column.Role == Role.Value && _layout.SampleOf(column.Column).Any(HeaderRows.IsNumber))
                .Where(column => column.Text == header.Find(Role.Value)?.Text)
            : header.ValueColumns.Where(column => filled.Contains(column.Column));
        foreach (var twins in columns.GroupBy(column => (column.Channel, column.Unit)).Where(twins => twins.Count() > 1))
        {
            var first = twins.First();
            foreach (var twin in twins.Skip(1))
            {
                var other = first.IsTurned ? Phrases.Of($"Row {first.Column + 1}") : Phrases.Of($"Column {first.Letter}");
                _remarks.Refuse(twin.At(_layout.Row), "", $"{other} is the same parameter.",
                    $"If they are two plants or meters, name each, as in {twin.Parameter?.Name ?? "flow"}:second, in the header or under reading_options.columns.");
            }

            SuggestMeters(twins.Where(twin => twin.Parameter is not null));
        }
    }

    // Saved as CSV, a header that was merged over two meters stands over the first alone.
    private void RefuseSecondMeters(List<int> nameless)
    {
        foreach (var left in header.ValueColumns.Where(column => column.IsAmount && nameless.Contains(column.Column + 1)))
        {
            var right = left with { Column = left.Column + 1, Text = "" };
            var rows = _layout.Sample().FindAll(row => HeaderRows.IsNumber(row[left.Column]));
            if (_layout.Rows.Count > 0 && rows.Count(row => HeaderRows.IsNumber(row[right.Column])) * 2 > rows.Count)
            {
                _remarks.Refuse(right.At(_layout.Row), "",
                    $"This column has numbers and no header, so it may be a second meter of \"{left.Text}\".",
                    $"Give it a header, or list it by its letter under reading_options.columns, as a parameter or as skip.");
                SuggestMeters([left, right]);
            }
        }
    }

    private void SuggestMeters(IEnumerable<Heading> columns)
    {
        foreach (var (index, column) in columns.Index())
        {
            var meaning = FormattableString.Invariant($"{column.Parameter?.Name}:meter-{index + 1} [{column.Unit}]");
            context.Project.Suggestions.Add("columns", ColumnKey.For(column, context.Place, false), Suggestions.Quoted(meaning));
        }
    }

    private void ListSkipped(List<(Heading Heading, Spot Spot)> skipped, List<int> nameless)
    {
        var names = skipped.Select(column => $"{column.Spot} \"{column.Heading.Text}\"")
            .Concat(nameless.Select(column => _layout.Grid.IsTurned ? $"A{column + 1}" : CellGrid.LetterOf(column))).ToList();
        FormattableString message = $"These columns or parameters of {_remarks.Table} are not read: {Remarks.Some(names)}.";
        foreach (var (heading, _) in skipped.Where(column => column.Heading.Role == Role.Foreign))
        {
            context.Suggest("columns", heading, "skip", _layout);
        }

        // What has a unit is a measurement, and may be one that the methodology needs under another name.
        var hasUnit = skipped.Exists(column => column.Heading is { Role: Role.Foreign or Role.Reading, Unit.Length: > 0 });
        if (hasUnit || nameless.Exists(IsBesideReadings))
        {
            _remarks.Warn("COLUMNS_SKIPPED", message, $"List each under reading_options.columns, as a parameter or as skip.");
        }
        else if (names.Count > 0)
        {
            _remarks.Inform("COLUMNS_SKIPPED", message);
        }
    }

    private bool IsBesideReadings(int column) =>
        header.ValueColumns.Exists(value => value.Column == column - 1) && _layout.SampleOf(column).Any(HeaderRows.IsNumber);

    private void ListMapped(List<Heading> read)
    {
        if (MeaningsOf(read.Where(heading => heading.IsMapped)) is [_, ..] mapped)
        {
            _remarks.Inform("COLUMNS_MAPPED", $"The project file says how to read these in {_remarks.Table}: {mapped}.");
        }

        var joined = read.Where(heading => !heading.IsMapped && heading.Labels.Count(label => label.Tier != Tier.Title) > 1);
        if (MeaningsOf(joined) is [_, ..] stacked)
        {
            _remarks.Inform(
                "HEADER_ROWS_JOINED", $"The header of {_remarks.Table} has several rows, which are read so: {stacked}.");
        }

        static string MeaningsOf(IEnumerable<Heading> headings) => Remarks.Some(headings.Select(MeaningOf).Distinct());

        static string MeaningOf(Heading heading) =>
            $"\"{(heading.Text.Length > 0 ? heading.Text : heading.Letter)}\" = {heading.Channel} [{heading.Unit}]";
    }
}
