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

    /// <summary>The operator has stopped approvals and corrections, as between a restore and its replay.</summary>
    public bool IsPaused { get; } = settings.Text("CDM_LEDGER") switch
    {
        null or "open" => false,
        "paused" => true,
        _ => throw Settings.Bad("CDM_LEDGER", "Expected open or paused."),
    };

    /// <summary>Null if the deployment has neither a key nor a data folder to keep one in.</summary>
    public PublicKey? PublicKey => _key?.Public;

    public SigningKey Key => _key ?? throw Refusals.Of(
        StatusCode.FailedPrecondition, "NO_SIGNING_KEY",
        $"The server has no key to sign with. Its operator must set {KeySetting}.");

    /// <summary>Lists a key as one that has signed an entry, so that it is still published after a change of keys.</summary>
    public static Task RememberAsync(Session session, PublicKey key, LedgerEntry entry) => session.ExecuteAsync(
        "INSERT INTO signing_keys (x, y, first_entry) VALUES (@X, @Y, @number) ON CONFLICT DO NOTHING",
        new { key.X, key.Y, number = Entries.NumberOf(entry.Name) });

    /// <summary>The key in use, then the earlier ones.</summary>
    public async Task<List<PublicKey>> PublicKeysAsync(Session session)
    {
        var used = await session.QueryAsync<PublicKey>("SELECT x, y FROM signing_keys ORDER BY first_entry DESC");
        return [.. used.Prepend(PublicKey).OfType<PublicKey>().Distinct()];
    }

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
