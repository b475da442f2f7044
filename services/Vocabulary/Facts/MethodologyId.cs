namespace Cdm.Vocabulary;

/// <summary>A methodology's short name is its field in <see cref="Project"/>, with hyphens: <c>ams-iii-h</c>.</summary>
public static class MethodologyId
{
    public static IReadOnlyList<string> All { get; } =
        [.. Enum.GetValues<Project.MethodologyOneofCase>().Where(value => value != default).Select(Of)];

    /// <summary>Empty if the project names no methodology.</summary>
    public static string Of(Project project) => Of(project.MethodologyCase);

    public static string Of(Project.MethodologyOneofCase methodology) =>
        methodology == default ? "" : System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(methodology.ToString());
}
