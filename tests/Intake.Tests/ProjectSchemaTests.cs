using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Cdm.Calculation;
using Cdm.Intake.Documents;
using Json.Schema;

namespace Cdm.Intake.Tests;

public class ProjectSchemaTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(ProjectSchema.Json);

    [Fact]
    public void The_committed_schema_is_that_of_the_protos() => Assert.True(
        File.ReadAllText(Repository.PathOf("docs", "project.schema.json")).ReplaceLineEndings("\n") == ProjectSchema.Json,
        "The protos have changed. Run: dotnet run --project services/Cli -- schema > docs/project.schema.json");

    [Fact]
    public void Every_example_is_valid() =>
        Assert.All(Repository.Examples, name => Assert.Empty(Faults(File.ReadAllText(Repository.Example(name)))));

    [Fact]
    public void Every_template_is_valid() => Assert.All(Calculator.Methodologies, methodology =>
        Assert.Empty(Faults(Encoding.UTF8.GetString(ProjectTemplate.Files(methodology, "farm", 2021)[0].Content))));

    [Theory]
    [InlineData("titel: x", "/titel")]
    [InlineData("gwp: ar9", "/gwp")]
    [InlineData("period: {start: 03/12/2012}", "/period/start")]
    [InlineData("gas_reference: {pressure: high}", "/gas_reference/pressure")]
    [InlineData("tw_pig_standardized: {discharge_compliant: perhaps}", "/tw_pig_standardized/discharge_compliant")]
    public void A_fault_is_found_at_its_field(string yaml, string place) => Assert.Contains(place, Faults(yaml));

    [Fact]
    public void Every_field_of_ours_has_its_protos_comment()
    {
        var schema = JsonNode.Parse(ProjectSchema.Json)!;
        var fields = schema["definitions"]!.AsObject().Where(type => type.Key.StartsWith("cdm.", StringComparison.Ordinal))
            .SelectMany(type => type.Value!["properties"]?.AsObject() ?? []);

        Assert.Equal("The name that people know it by.", (string?)schema["properties"]!["title"]!["description"]);
        Assert.Empty(fields.Where(field => field.Value!["description"] is null).Select(field => field.Value!.GetPath()));
    }

    private static List<string> Faults(string yaml)
    {
        var project = JsonSerializer.SerializeToElement(JsonOf(Yaml.Parse(yaml, "project.yaml")));
        var results = Schema.Evaluate(project, new EvaluationOptions { OutputFormat = OutputFormat.List });
        var faults = (results.Details ?? []).Where(detail => detail.Errors is { Count: > 0 });
        return [.. faults.Select(fault => fault.InstanceLocation.ToString())];
    }

    // Scalars get their types as an editor gives them.
    private static JsonNode? JsonOf(Node node) => node switch
    {
        Mapping mapping =>
            new JsonObject(mapping.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, JsonOf(entry.Value)))),
        Sequence sequence => new JsonArray([.. sequence.Items.Select(JsonOf)]),
        Scalar { Text: "true" or "false" } truth => (JsonNode)(truth.Text == "true"),
        Scalar scalar when decimal.TryParse(scalar.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
            (JsonNode)number,
        Scalar scalar => (JsonNode)scalar.Text,
        _ => null,
    };
}
