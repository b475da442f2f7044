using System.Security.Cryptography;
using Google.Protobuf;

namespace Cdm.Assessments.Bundles;

/// <summary>
/// The bytes whose SHA-256 is a statement's <c>inputs_hash</c>. Protobuf does not promise that another version or language writes
/// the same message in the same way. So they are stored before they are signed for, and a bundle carries them as they are.
/// </summary>
internal static class SignedInputs
{
    /// <summary>As Calculation writes them for its hash.</summary>
    public static byte[] BytesOf(Dossier dossier)
    {
        var inputs = Within(dossier);
        var bytes = new byte[inputs.CalculateSize()];
        using var output = new CodedOutputStream(bytes) { Deterministic = true };
        inputs.WriteTo(output);
        return bytes;
    }

    /// <summary>A dossier without its notes on reading the files, on which no figure rests.</summary>
    public static Dossier Within(Dossier dossier) =>
        new() { Project = dossier.Project, Readings = { dossier.Readings }, Carryover = dossier.Carryover };

    public static string HashOf(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static async Task<bool> AreStoredAsync(Session session, string hash) =>
        await session.FindAsync<int?>("SELECT piece FROM blobs WHERE sha256 = @hash AND piece = 0", new { hash }) is not null;
}
