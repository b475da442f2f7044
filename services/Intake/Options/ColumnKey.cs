using Cdm.Intake.Headers;
using Cdm.Intake.Text;

namespace Cdm.Intake.Options;

/// <summary>The file and the sheet of a table.</summary>
internal sealed record TablePlace(string File, string Sheet)
{
    /// <summary>Whether an option's <c>log.xlsx</c>, <c>Lab</c> or <c>log.xlsx!Lab</c> means this table.</summary>
    public bool IsCalled(string name) =>
        new[] { File, Sheet, $"{File}!{Sheet}" }.Any(own => own.Length > 0 && ColumnKey.Fold(own) == ColumnKey.Fold(name));
}

/// <summary>How an option names a column in one table: <c>Gas</c>, <c>B</c> or <c>log.csv!B</c>.</summary>
/// <param name="Name">Folded, and without the table's name.</param>
/// <param name="IsForTable">The key names this very table.</param>
internal sealed record ColumnKey(string Written, string Name, bool IsForTable)
{
    /// <summary>It can be a column's letter. A header may be so short too, and then the header wins.</summary>
    public bool IsLetter =>
        Name.Length is 1 or 2 && Written.EndsWith(Name, StringComparison.Ordinal) && Name.All(char.IsAsciiLetter);

    /// <summary>A key for another table keeps that table's name, and so matches no column here.</summary>
    public static ColumnKey Of(string written, TablePlace place)
    {
        var mark = written.LastIndexOf('!');
        var isForTable = mark > 0 && place.IsCalled(written[..mark]);
        return new(written, Fold(isForTable ? written[(mark + 1)..] : written), isForTable);
    }

    /// <summary>Signs can be all that tells two tags apart (FT-1.1 and FT-11), so they stay.</summary>
    public static string Fold(string name) => Typography.Plain(name).Replace(" ", "").ToUpperInvariant();

    /// <summary>The key to write for a column.</summary>
    public static string For(Heading column, TablePlace place, bool isHeaderUnique)
    {
        if (column.IsTurned || (isHeaderUnique && column.Text.Length > 0 && !column.Text.EndsWith('…')))
        {
            return column.Text;
        }

        return place.Sheet.Length == 0 ? $"{place.File}!{column.Letter}" : $"{place.File}!{place.Sheet}!{column.Letter}";
    }

    /// <summary>
    /// Whether it is the column's header, with or without its unit, or a cell or the lower part of that header.
    /// </summary>
    public bool IsHeaderOf(Heading column)
    {
        var names = column.Labels.Select(label => Heading.Parse(label.Text).FullName).ToList();
        IEnumerable<string> forms =
        [
            column.Text,
            Heading.Parse(column.Text).FullName,
            .. column.Labels.Select(label => label.Text),
            .. names,
            .. names.Select((_, start) => string.Concat(names.Skip(start))),
        ];
        return Name.Length > 0 && forms.Any(form => Fold(form) == Name);
    }

    public bool IsParameterOf(Heading column) =>
        column.Parameter is not null && (Name == Fold(column.Channel) || Name == Fold(column.Parameter.Name));
}
