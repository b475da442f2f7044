using System.CommandLine;
using System.Text.Json;
using Cdm.Cli.Commands;
using Cdm.Cli.Remote;
using Google.Protobuf;

namespace Cdm.Cli.Assessing;

/// <summary>
/// What a command line names as an assessment: a project to assess now, one saved with <c>--json</c>, or one on a server.
/// </summary>
internal static class NamedAssessment
{
    public const string Kinds = "A project, an assessment saved with --json, or assessments/ID on a server.";

    /// <param name="asItStands">Leave out the changes of --readings and --set.</param>
    /// <exception cref="BadInputException">It cannot be used.</exception>
    public static async Task<Assessment> ReadAsync(string name, ParseResult args, CancellationToken cancel,
        bool asItStands = false)
    {
        var (readings, settings) = asItStands ? (Array.Empty<string>(), Array.Empty<string>())
            : (args.GetValue(SharedOptions.Readings) ?? [], args.GetValue(SharedOptions.Set) ?? []);
        var path = Directory.Exists(name) ? Path.Combine(name, "project.yaml") : name;
        var isServed =
            name.StartsWith("assessments/", StringComparison.Ordinal) && !File.Exists(path) && ServerOption.IsSet(args);
        if (!isServed && !IsSaved(path))
        {
            return new ProjectRun(path, readings, settings, new CalculationOptions()).AssessDirectly();
        }

        if (readings.Length + settings.Length > 0)
        {
            throw Refusal(name, "A finished assessment cannot be changed by --set or --readings. Name its project file.");
        }

        using var server = isServed ? new ServedAssessments(Connection.From(args)) : null;
        return (server is null ? Parse(path) : await server.GetAsync(name, withTrace: true, cancel)) switch
        {
            { Verdict: Verdict.Unspecified } => throw Refusal(name, "Expected a finished assessment."),
            { Trace: null, Years.Count: > 0 } =>
                throw Refusal(name, "Expected an assessment with its trace. Save it without --no-trace."),
            var assessment => assessment,
        };
    }

    // No project has a verdict. Whatever is not JSON, or cannot be opened, is left to the reader of projects to explain.
    private static bool IsSaved(string path)
    {
        try
        {
            var json = new Utf8JsonReader(System.Text.Encoding.UTF8.GetBytes(File.ReadAllText(path)));
            while (json.Read())
            {
                if (json is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 } && json.ValueTextEquals("verdict"))
                {
                    return true;
                }
            }

            return false;
        }
        catch (Exception fault) when (fault is JsonException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            return false;
        }
    }

    private static Assessment Parse(string path)
    {
        try
        {
            // A later version may have saved fields that this one does not know.
            return new JsonParser(JsonParser.Settings.Default.WithIgnoreUnknownFields(true))
                .Parse<Assessment>(File.ReadAllText(path));
        }
        catch (Exception fault) when (fault is InvalidJsonException or InvalidProtocolBufferException)
        {
            throw Refusal(path, $"Expected one assessment, as cdm assess --json prints it. {fault.Message}");
        }
    }

    private static BadInputException Refusal(string path, string message) =>
        new([new InputProblem { File = path, Message = message }]);
}
