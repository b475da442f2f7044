namespace Cdm.Intake.Documents;

/// <summary>A value in a YAML or JSON document, and the line that it starts on.</summary>
internal abstract record Node(int Line);

/// <summary>A value that is left empty, or written as <c>null</c>.</summary>
internal sealed record Blank(int Line) : Node(Line);

internal sealed record Scalar(int Line, string Text) : Node(Line);

internal sealed record Sequence(int Line, List<Node> Items) : Node(Line);

internal sealed record Mapping(int Line, List<(Scalar Key, Node Value)> Entries) : Node(Line);
