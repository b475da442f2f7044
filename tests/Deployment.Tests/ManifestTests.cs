using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Serialization;

namespace Cdm.Deployment.Tests;

/// <summary>What can be checked of the compose file and the Kubernetes manifests without a container engine.</summary>
public sealed partial class ManifestTests
{
    private static readonly string Compose = Repository.PathOf("docker-compose.yml");

    private static readonly string[] Files =
    [
        Compose, Repository.PathOf("deploy", "Dockerfile"), Repository.PathOf("deploy", "kustomization.yaml"),
        .. Directory.GetFiles(Repository.PathOf("deploy", "kubernetes")),
    ];

    [Fact]
    public void Every_variable_is_one_that_the_reference_lists()
    {
        string[] reference = [Repository.PathOf("docs", "configuration.md"), Repository.PathOf("docs", "back-office.md")];

        Assert.Empty(Found(Variable(), Files).Except(Found(Variable(), reference)));
    }

    [Fact]
    public void Our_images_carry_this_version()
    {
        Assert.Equal([typeof(Server).Assembly.GetName().Version!.ToString(3)], Found(ImageTag(), Files));
    }

    [Fact]
    public async Task The_secrets_that_are_made_are_those_that_are_named_and_are_never_replaced()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows() || Programs.Find("openssl") is null, "Bash or OpenSSL is not installed.");
        using var folder = new ScratchFolder();

        var (first, second) = (await MakeAsync(), await MakeAsync());

        Assert.Equal(first.Keys.Order(), Found(SecretFile(), Files).Order());
        Assert.Equal(first, second);
        Assert.Equal(first.Count, first.Values.Distinct().Count());

        async Task<Dictionary<string, string>> MakeAsync()
        {
            await Command(Repository.PathOf("deploy", "make-secrets"), folder.Root).OutputAsync();
            return Directory.GetFiles(folder.Root).ToDictionary(file => Path.GetFileName(file), File.ReadAllText);
        }
    }

    [Theory]
    [InlineData("assessments")]
    [InlineData("calculation")]
    [InlineData("rules")]
    [InlineData("reporting")]
    [InlineData("back-office")]
    public async Task A_service_refuses_to_start_with_empty_secrets(string name)
    {
        using var folder = new ScratchFolder();
        var yaml = new MergingParser(new Parser(new StringReader(File.ReadAllText(Compose))));
        var service = new Deserializer().Deserialize<dynamic>(yaml)["services"][name];
        string program = service["command"][0];
        var secrets = ((Dictionary<object, object>)service["environment"]).Keys.Cast<string>()
            .Where(variable => variable.EndsWith("_FILE", StringComparison.Ordinal));

        var run = await Built(Path.GetFileNameWithoutExtension(program))
            .With(secrets.Select(variable => (variable, folder.Write("empty", "")))).RunAsync();

        Assert.Equal(2, run.Status);
        Assert.Matches("^error: CDM_[A-Z_]+_FILE.* is missing or empty", run.Errors);
    }

    private static IEnumerable<string> Found(Regex pattern, string[] files) =>
        files.SelectMany(file => pattern.Matches(File.ReadAllText(file))).Select(match => match.Groups[1].Value).Distinct();

    [GeneratedRegex(@"\b(CDM_[A-Z_]+?)(?:_FILE)?\b")]
    private static partial Regex Variable();

    [GeneratedRegex(@"cdm/[a-z]+:([0-9.]+)")]
    private static partial Regex ImageTag();

    [GeneratedRegex(@"secrets/([a-z.-]*[a-z])")]
    private static partial Regex SecretFile();
}
