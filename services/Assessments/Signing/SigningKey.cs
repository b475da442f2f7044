using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.IdentityModel.Tokens;

namespace Cdm.Assessments.Signing;

/// <summary>The registry's private key, on the curve P-256.</summary>
internal sealed class SigningKey
{
    private const int MostTries = 100;

    private SigningKey(ECDsa key)
    {
        Public = PublicKey.Of(key);
        var whole = Public.ToJsonWebKey();
        whole.Kid = Public.Id;
        whole.D = Base64Url.EncodeToString(key.ExportParameters(includePrivateParameters: true).D);
        Credentials = new SigningCredentials(whole, SecurityAlgorithms.EcdsaSha256);
    }

    public PublicKey Public { get; }

    public SigningCredentials Credentials { get; }

    /// <summary>Null unless the text is a private key on P-256, as PEM.</summary>
    public static SigningKey? Parse(string pem)
    {
        using var key = ECDsa.Create();
        try
        {
            key.ImportFromPem(pem);
            return key.ExportParameters(false).Curve.Oid?.Value == ECCurve.NamedCurves.nistP256.Oid.Value
                ? new SigningKey(key)
                : null;
        }
        catch (Exception fault) when (fault is ArgumentException or CryptographicException)
        {
            return null;
        }
    }

    /// <summary>
    /// The text of a key file, which is made first if there is none. Instances that start together get the same.
    /// </summary>
    public static string Keep(string path)
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                return ReadOrMake(path);
            }
            catch (IOException) when (tries < MostTries)
            {
                // Another instance holds the file's lock.
                Thread.Sleep(20);
            }
        }
    }

    private static string ReadOrMake(string path)
    {
        if (new FileInfo(path) is { Exists: true, Length: > 0 })
        {
            return File.ReadAllText(path);
        }

        var options =
            new FileStreamOptions { Mode = FileMode.OpenOrCreate, Access = FileAccess.ReadWrite, Share = FileShare.None };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var file = new FileStream(path, options);
        if (file.Length == 0)
        {
            using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
            file.Write(Encoding.ASCII.GetBytes(key.ExportPkcs8PrivateKeyPem() + "\n"));
            file.Flush(flushToDisk: true);
            file.Position = 0;
        }

        using var reader = new StreamReader(file);
        return reader.ReadToEnd();
    }
}
