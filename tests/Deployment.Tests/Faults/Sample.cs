using Google.Protobuf;

namespace Cdm.Deployment.Tests.Faults;

/// <summary>An example to submit, and what <c>cdm assess</c> makes of it without a server.</summary>
internal sealed record Sample(SubmitAssessmentRequest Request, Assessment Expected)
{
    private const string Farm = "pig-yunlin-standardized";

    /// <summary>Every example; and one that is not eligible, and one whose numbers are absent for want of a reading.</summary>
    public static async Task<List<Sample>> AllAsync()
    {
        using var folder = new ScratchFolder();
        var project = File.ReadAllText(Repository.Example(Farm));
        var readings = File.ReadAllText(Repository.PathOf("examples", Farm, "readings.csv"));
        string[] projects =
        [
            .. Repository.Examples.Select(Repository.Example),
            Write("unlawful", project.Replace("discharge_compliant: true", "discharge_compliant: false"), readings),
            Write("uncounted", project, readings.Replace("20000", "")),
        ];

        var results = (await Built("cdm", ["assess", .. projects, "--json"]).RunAsync()).Output.Lines();
        Assert.Equal(projects.Length, results.Length);
        return [.. projects.Zip(results, (path, json) => new Sample(RequestFor(path), Assessment.Parser.ParseJson(json)))];

        string Write(string id, string facts, string table)
        {
            Directory.CreateDirectory(folder.PathOf(id));
            folder.Write($"{id}/readings.csv", table);
            return folder.Write($"{id}/project.yaml", facts.Replace($"id: {Farm}", $"id: {id}"));
        }
    }

    private static SubmitAssessmentRequest RequestFor(string project) => new()
    {
        Files =
        {
            Read(project, FileRole.Project),
            Intake.DossierReader.ReadingsOf(project).Select(path => Read(path, FileRole.Readings)),
        },
    };

    private static InputFile Read(string path, FileRole role) =>
        new() { Name = Path.GetFileName(path), Role = role, Content = ByteString.CopyFrom(File.ReadAllBytes(path)) };
}
