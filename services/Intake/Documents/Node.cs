namespace Cdm.Intake.Documents;

/// <summary>A value in a YAML or JSON document, and the line that it starts on.</summary>
internal abstract record Node(int Line)
{
    /// <summary>It has names but no values, like a part of a template that nobody has filled in. <c>{}</c> is a value.</summary>
    public bool IsUnfilled => this switch
    {
        Mapping { Entries: [_, ..] entries } => entries.TrueForAll(entry => entry.Value.IsUnfilled),
        Sequence { Items: [_, ..] items } => items.TrueForAll(item => item.IsUnfilled),
        _ => this is Blank,
    };
}

/// <summary>A value that is left empty, or written as <c>null</c>.</summary>
internal sealed record Blank(int Line) : Node(Line);

internal sealed record Scalar(int Line, string Text) : Node(Line);

internal sealed record Sequence(int Line, List<Node> Items) : Node(Line);

internal sealed record Mapping(int Line, List<(Scalar Key, Node Value)> Entries) : Node(Line);
