using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Options;

namespace Cdm.Intake.Layouts;

/// <summary>Gives columns the meanings that the column map states by letter.</summary>
/// <remarks>Among several files, a letter with no file's name holds only where the column's own header does not serve.</remarks>
internal sealed class Letters(TableNames names, ReadingContext context)
{
    private readonly List<(ColumnKey Key, Heading Meaning)> _keys = [.. names.Letters];

    public bool AreStated => _keys.Count > 0;

    /// <summary>The columns that the map calls periods or times.</summary>
    public int[] TimeColumns => ColumnsOf(meaning => meaning.IsTime);

    /// <summary>One more than the last column that has a letter in the map.</summary>
    public int Width => ColumnsOf(_ => true).DefaultIfEmpty(-1).Max() + 1;

    /// <param name="always">The table cannot be read without them.</param>
    public List<Heading> Apply(List<Heading> columns, bool always)
    {
        var keys = _keys.FindAll(letter => !columns.Exists(letter.Key.IsHeaderOf));
        return keys.Count == 0 ? columns : columns.ConvertAll(column =>
        {
            var (key, meaning) = keys.Find(letter => letter.Key.Name == column.Letter);
            var holds = key is not null && (always || key.IsForTable || context.HasOneFile || LacksMeaning(column, columns));
            return holds ? column.Meaning(meaning) with { KeyOfLetter = key!.Written, OtherLabels = [] } : column;
        });
    }

    /// <summary>Refuses a letter that names one thing here and another in an earlier table.</summary>
    public void Confirm(Layout layout, Remarks remarks)
    {
        foreach (var column in layout.Columns.Where(column => column.KeyOfLetter.Length > 0))
        {
            context.Map.MarkUsed(column.KeyOfLetter);
            if (column.IsMappedByLetter && context.Map.UseLetter(column.KeyOfLetter, column.Text, remarks.Table) is { } other)
            {
                remarks.Refuse(
                    column.At(layout.Row),
                    "",
                    $"reading_options.columns names column {column.Letter}, which has another header in {other}.",
                    $"Put the name of the file or the sheet before the letter, as in log.csv!B.");
            }
        }
    }

    private bool LacksMeaning(Heading column, List<Heading> columns)
    {
        var isRepeated = columns.Exists(other => other != column
            && (other.Text == column.Text || (column.Role == Role.Reading && other.Channel == column.Channel)));
        var isUnclear = column.Role == Role.Foreign
            && (column.Labels.Length > 1 || names.Glossary.NearMiss(column, columns) is not null);
        return column.Text.Length == 0 || isRepeated || isUnclear || column.OtherLabels.Length > 0;
    }

    private int[] ColumnsOf(Func<Heading, bool> isWanted) =>
    [
        .. Enumerable.Range(0, AreStated ? Limits.Columns : 0)
            .Where(column => _keys.Exists(letter => isWanted(letter.Meaning) && letter.Key.Name == CellGrid.LetterOf(column))),
    ];
}
