using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Text;

namespace Cdm.Intake.Headers;

/// <summary>What a column is for.</summary>
internal enum Role
{
    /// <summary>Nothing that we know.</summary>
    Foreign,
    Skip,
    Notes,

    /// <summary>It says whether other cells of its row are valid.</summary>
    Flag,
    Reading,
    Period,
    Date,
    Time,
    Hour,
    Minute,
    Year,
    Month,
    Day,
    Start,
    End,
    Parameter,
    Qualifier,
    Value,
    Unit,
}

/// <summary>Why a column cannot be read under its header.</summary>
/// <param name="Label">The cell of the header that is at fault.</param>
internal sealed record HeadingFault(Label Label, Phrase Message);

/// <summary>A header, taken apart: <c>name:qualifier [unit]</c>.</summary>
internal sealed record Heading(string Text, string Name, string Qualifier, string Unit)
{
    public Role Role { get; init; }

    /// <summary>Set if the role is <see cref="Role.Reading"/>.</summary>
    public MonitoredParameter? Parameter { get; init; }

    /// <summary>The project's column map gave its meaning.</summary>
    public bool IsMapped { get; init; }

    /// <summary>The key of the column map that named it by its letter, if one did.</summary>
    public string KeyOfLetter { get; init; } = "";

    /// <summary>That key is a letter alone, with no file or sheet.</summary>
    public bool IsMappedByLetter => KeyOfLetter.Length is 1 or 2;

    /// <summary>The unit that the file gives. It differs from <see cref="Unit"/> only if the column map gives another.</summary>
    public string FileUnit { get; init; } = Unit;

    /// <summary>The file gives its unit in a title, above the header.</summary>
    public bool HasUnitOfTitle { get; init; }

    /// <summary>Counted from 0, in the grid as it is read.</summary>
    public int Column { get; init; }

    /// <inheritdoc cref="CellGrid.IsTurned"/>
    public bool IsTurned { get; init; }

    /// <summary>The names in a header of several rows, from the top down.</summary>
    public Label[] Labels { get; init; } = [];

    /// <summary>Those of <see cref="Labels"/> that had no part in giving it its meaning.</summary>
    public Label[] OtherLabels { get; init; } = [];

    public HeadingFault? Fault { get; init; }

    public bool IsTime => Role is >= Role.Period and <= Role.End;

    public bool HoldsValues => Role is Role.Reading or Role.Value;

    public bool IsAmount => Parameter?.Aggregation == Aggregation.Amount;

    /// <summary>The column's letter. In a turned grid it is a row of the user's table, and has none.</summary>
    public string Letter => IsTurned ? "" : CellGrid.LetterOf(Column);

    /// <summary>The header without its unit.</summary>
    public string FullName => SeriesCheck.NameOf(Name, Qualifier);

    /// <summary>The parameter and its qualifier, as in <c>flow:plant-1</c>.</summary>
    public string Channel => SeriesCheck.NameOf(Parameter?.Name ?? "", Qualifier);

    public static Heading Parse(string text)
    {
        var rest = Typography.Plain(text).AsSpan().TrimStart("# ").TrimEnd("* ");
        var unit = "";
        if (OpeningOfLastBracket(rest) is var open and > 0)
        {
            unit = rest[(open + 1)..^1].Trim().ToString();
            rest = rest[..open];
        }

        var parts = rest.ToString().Split(':', 2, StringSplitOptions.TrimEntries);
        return new(Typography.Excerpt(text), parts[0], parts.ElementAtOrDefault(1) ?? "", unit);
    }

    /// <summary>
    /// A name without what differs between writers: case, spaces, signs, and the two forms of Chinese characters.
    /// </summary>
    public static string Fold(string name) =>
        string.Concat(
            Typography.Plain(name).Where(char.IsLetterOrDigit).Select(c => ChineseNames.Simplify(char.ToLowerInvariant(c))));

    /// <summary>Its cell in a row of the grid, as the user sees it.</summary>
    public Spot At(int row) => IsTurned ? new(Column + 1, row - 1, Text) : new(row, Column, Text);

    /// <summary>Whether the unit could be that of a parameter.</summary>
    public bool Suits(MonitoredParameter parameter) => LocalUnits.Suits(Unit, parameter);

    /// <summary>The same column, with the meaning that the column map gives it.</summary>
    public Heading Meaning(Heading mapped)
    {
        var fileUnit = mapped.Parameter is { } parameter ? StatedUnits.InHeader(this, parameter) : FileUnit;
        return this with
        {
            Name = mapped.Name,
            Qualifier = mapped.Qualifier,
            Role = mapped.Role,
            Parameter = mapped.Parameter,
            IsMapped = true,
            Unit = mapped.Unit.Length > 0 ? mapped.Unit : fileUnit,
            FileUnit = fileUnit,
        };
    }

    /// <summary>The same column, with a unit that the file gives outside its header's own cell.</summary>
    public Heading WithFileUnit(string unit) => this with { Unit = Unit.Length == 0 ? unit : Unit, FileUnit = unit };

    // A unit may hold brackets of its own, as in (kPa(g)).
    private static int OpeningOfLastBracket(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || text[^1] is not (']' or ')'))
        {
            return -1;
        }

        var opening = text[^1] == ']' ? '[' : '(';
        var depth = 0;
        for (var i = text.Length - 1; i >= 0; i--)
        {
            depth += text[i] == text[^1] ? 1 : 0;
            if (text[i] == opening && --depth == 0)
            {
                return i;
            }
        }

        return -1;
    }
}
