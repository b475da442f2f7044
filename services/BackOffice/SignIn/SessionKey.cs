using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.AuthenticatedEncryption.ConfigurationModel;
using Microsoft.AspNetCore.DataProtection.Repositories;

namespace Cdm.BackOffice.SignIn;

/// <summary>
/// The one key that protects cookies and forms. It is derived from the secret that a deployment's processes share, so that
/// every instance has it, before and after a restart, with no store in common. A lone server keeps a secret in its data folder.
/// </summary>
internal sealed class SessionKey(Lazy<string> secret) : IXmlRepository
{
    private const int IdBytes = 16, KeyBytes = 64;

    public static SessionKey Of(Settings settings) =>
        new(new(() => settings.ServiceKey ?? (settings.DataFolder is { } folder ? KeptIn(folder) : NewSecret())));

    public IReadOnlyCollection<XElement> GetAllElements()
    {
        var derived = HKDF.DeriveKey(
            HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(secret.Value), IdBytes + KeyBytes, info: "cdm sessions"u8.ToArray());
        using var key = new Secret(derived[IdBytes..]);
        var descriptor = new AuthenticatedEncryptorDescriptor(new AuthenticatedEncryptorConfiguration(), key).ExportToXml();
        return
        [
            new XElement(
                "key",
                new XAttribute("id", new Guid(derived.AsSpan(0, IdBytes))),
                new XAttribute("version", 1),
                new XElement("creationDate", DateTimeOffset.UnixEpoch),
                new XElement("activationDate", DateTimeOffset.UnixEpoch),
                new XElement("expirationDate", DateTimeOffset.UnixEpoch.AddYears(1000)),
                new XElement(
                    "descriptor",
                    new XAttribute("deserializerType", descriptor.DeserializerType.AssemblyQualifiedName ?? ""),
                    descriptor.SerializedDescriptorElement)),
        ];
    }

    public void StoreElement(XElement element, string friendlyName) =>
        throw new NotSupportedException("The key is derived, not stored.");

    private static string NewSecret() => RandomNumberGenerator.GetHexString(64);

    private static string KeptIn(string folder)
    {
        var path = Path.Combine(Directory.CreateDirectory(folder).FullName, "session-key");
        if (!File.Exists(path))
        {
            // A temporary file is its owner's alone. It is moved into place whole, and the first to arrive wins.
            var secretFile = Path.GetTempFileName();
            var draft = $"{path}.{Guid.NewGuid():N}";
            File.WriteAllText(secretFile, NewSecret());
            File.Move(secretFile, draft);
            try
            {
                File.Move(draft, path);
            }
            catch (IOException) when (File.Exists(path))
            {
                File.Delete(draft);
            }
        }

        return File.ReadAllText(path) is { Length: >= 32 } kept
            ? kept
            : throw Settings.Bad("CDM_DATA", $"{path} is damaged. Delete it.");
    }
}
