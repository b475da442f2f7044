using Cdm.Calculation;
using Cdm.Intake;
using Cdm.Rules;
using Google.Protobuf;

namespace Cdm.Assessments.Tests.Fixtures;

/// <summary>Submissions made from the examples, and what a direct run makes of them.</summary>
public static class Samples
{
    /// <summary>20,000 head at 0.346 t each, so 6,920 t.</summary>
    public const string Farm = "pig-yunlin-standardized";

    public static SubmitAssessmentRequest Files(string example = Farm, params string[] settings)
    {
        var project = Repository.Example(example);
        var readings = DossierReader.ReadingsOf(project).Select(path => Read(path, FileRole.Readings));
        return new SubmitAssessmentRequest
        {
            Files = { Read(project, FileRole.Project), readings },
            Settings = { settings },
        };
    }

    public static InputFile FileOf(string name, FileRole role, string text) =>
        new() { Name = name, Role = role, Content = ByteString.CopyFromUtf8(text) };

    public static Dossier DossierOf(string example = Farm, params string[] settings) =>
        DossierReader.Read(Repository.Example(example), Calculator.MethodologyOf, null, settings);

    public static Dossier DossierOf(SubmitAssessmentRequest request)
    {
        var files = request.Files.Select(file => new Upload(file.Name, new MemoryStream(file.Content.ToByteArray()))).ToList();
        return DossierReader.Read(files[0], Calculator.MethodologyOf, files[1..], request.Settings);
    }

    public static Assessment Direct(Dossier dossier)
    {
        var calculation = Calculator.Calculate(dossier);
        return Conclusion.Of(dossier.Project, calculation, RuleBook.Evaluate(dossier.Project, calculation));
    }

    /// <summary>A served assessment without what only a server gives it.</summary>
    public static Assessment Unnamed(Assessment served) => new(served) { Name = "", CreateTime = null, UpdateTime = null };

    public static async Task<RpcException> RefusedAsync<T>(StatusCode code, AsyncUnaryCall<T> call)
    {
        var refusal = await Assert.ThrowsAsync<RpcException>(() => call.ResponseAsync);
        Assert.True(refusal.StatusCode == code, $"Expected {code}, but got {refusal.Status}.");
        return refusal;
    }

    private static InputFile Read(string path, FileRole role) =>
        new() { Name = Path.GetFileName(path), Role = role, Content = ByteString.CopyFrom(File.ReadAllBytes(path)) };
}
