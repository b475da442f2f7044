using Cdm.Assessments.Signing;
using Grpc.Core;

namespace Cdm.Assessments.Ledger;

/// <summary>The registry that a deployment speaks and signs for.</summary>
internal sealed class Registrar(Settings settings)
{
    private const string KeySetting = "CDM_SIGNING_KEY", KeyFile = "signing-key.pem";

    private readonly SigningKey? _key = KeyOf(settings);
    private readonly string _projectLink = settings.Text("CDM_PROJECT_LINK") ?? "";

    public string Name { get; } = settings.Text("CDM_REGISTRY_NAME") ?? "CdmServices";

    /// <summary>Null if the deployment has neither a key nor a data folder to keep one in.</summary>
    public PublicKey? PublicKey => _key?.Public;

    public SigningKey Key => _key ?? throw Refusals.Of(
        StatusCode.FailedPrecondition, "NO_SIGNING_KEY",
        $"The server has no key to sign with. Its operator must set {KeySetting}.");

    public string LinkTo(RegisteredProject project) =>
        _projectLink.Replace("{id}", Uri.EscapeDataString(project.ProjectId), StringComparison.Ordinal);

    private static SigningKey? KeyOf(Settings settings)
    {
        if (settings.Text(KeySetting) is { } given)
        {
            return Parse(given, KeySetting);
        }

        if (settings.DataFolder is not { } folder)
        {
            return null;
        }

        var path = Path.Combine(Directory.CreateDirectory(folder).FullName, KeyFile);
        return Parse(SigningKey.Keep(path), path);
    }

    private static SigningKey Parse(string pem, string source) =>
        SigningKey.Parse(pem) ?? throw Settings.Bad(source, "Expected a private key on the curve P-256, as PEM.");
}
