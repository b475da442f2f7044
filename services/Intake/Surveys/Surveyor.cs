using System.Globalization;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;
using Cdm.Intake.Tables;

namespace Cdm.Intake.Surveys;

/// <summary>Tells how a table was understood, column by column.</summary>
internal sealed class Surveyor(Table table, Dossier dossier)
{
    private readonly HashSet<Series> _kept = new(dossier.Readings, ReferenceEqualityComparer.Instance);

    public TableSurvey Survey()
    {
        var columns = table.Layout is { } layout
            ? layout.Tables.SelectMany(ColumnsOf)
                .DistinctBy(column => (column.Letter, column.Meaning, column.Unit, column.Header))
            : (table.Lack?.Columns ?? []).Select(column => Outline(column, ""));
        return new TableSurvey
        {
            File = table.Context.Place.File,
            Sheet = table.Context.Place.Sheet,
            Encoding = table.Encoding,
            IsRead = table.Layout is not null,
            PeriodsAcross = table.Layout?.Grid.IsTurned ?? false,
            Columns = { columns },
        };
    }

    private static ColumnSurvey Outline(Heading column, string meaning) => new()
    {
        Letter = column.IsTurned ? (column.Column + 1).ToString(CultureInfo.InvariantCulture) : column.Letter,
        Header = column.Text,
        Meaning = meaning,
        Unit = column.IsTime ? "" : column.Unit,
    };

    private IEnumerable<ColumnSurvey> ColumnsOf(Header header)
    {
        foreach (var column in header.Columns)
        {
            var read = table.Columns.FindAll(readings => readings.Heading.Column == column.Column);
            foreach (var readings in read)
            {
                yield return Describe(readings);
            }

            if (read.Count == 0 && (column.Text.Length > 0 || column.Role != Role.Foreign))
            {
                yield return Outline(column, MeaningOf(column, header));
            }
        }
    }

    private string MeaningOf(Heading column, Header header)
    {
        if (column.Role == Role.Reading && !header.IsLong)
        {
            return column.Channel;
        }

        if (!header.Unread.Contains(column))
        {
            return column.Role.ToString().ToLowerInvariant();
        }

        return table.Context.Project.Columns.FlagOf(column, table.Context.Place) is null ? "" : "flag";
    }

    private ColumnSurvey Describe(ColumnReadings readings)
    {
        // A total of other meters is read, and then left out.
        var series = readings.Series.FindAll(_kept.Contains);
        var column = Outline(readings.Heading, series.Count < readings.Series.Count ? "" : readings.Heading.Channel);
        column.Accumulation = series.FirstOrDefault()?.Accumulation ?? default;
        new Extent([.. series.SelectMany(one => one.Runs)]).Describe(column);
        return column;
    }
}
