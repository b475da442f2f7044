using Cdm.Intake.Cells;
using Cdm.Intake.Text;

namespace Cdm.Intake.Headers;

/// <summary>What a column is for.</summary>
internal enum Role
{
    /// <summary>Nothing that we know.</summary>
    Foreign,
    Skip,
    Notes,
    Reading,
    Period,
    Date,
    Time,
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

/// <summary>A header, taken apart: <c>name:qualifier [unit]</c>.</summary>
internal sealed record Heading(string Text, string Name, string Qualifier, string Unit)
{
    public Role Role { get; init; }

    /// <summary>Set if the role is <see cref="Role.Reading"/>.</summary>
    public MonitoredParameter? Parameter { get; init; }

    /// <summary>The project's column map gave its meaning.</summary>
    public bool IsMapped { get; init; }

    public int Column { get; init; }

    public bool IsTime => Role is >= Role.Period and <= Role.End;

    /// <summary>The header without its unit.</summary>
    public string FullName => SeriesCheck.NameOf(Name, Qualifier);

    public static Heading Parse(string text)
    {
        var rest = Typography.Plain(text).AsSpan().TrimStart("# ").TrimEnd("* ");
        var unit = "";
        if (rest is [.., ']' or ')'] && rest.LastIndexOf(rest[^1] == ']' ? '[' : '(') is var open and > 0)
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

    public Spot At(int row) => new(row, Column, Text);

    /// <summary>Whether the unit could be that of a parameter.</summary>
    public bool Suits(MonitoredParameter parameter) => ReadingScale.Of(parameter.Unit, parameter.Aggregation, Unit) is not null;
}
