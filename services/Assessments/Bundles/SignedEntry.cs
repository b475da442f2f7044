using System.Text;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Signing;
using Google.Protobuf;

namespace Cdm.Assessments.Bundles;

/// <summary>What a statement proves alone: that the holder of a key signed for a ledger entry.</summary>
public sealed class SignedEntry
{
    private SignedEntry(LedgerEntry entry, IMessage statement, PublicKey signer)
    {
        Entry = entry;
        Statement = statement;
        Signer = signer;
    }

    /// <summary>The entry, with its statement.</summary>
    public LedgerEntry Entry { get; }

    /// <summary>An <see cref="IssuanceStatement"/> or a <see cref="CorrectionStatement"/>.</summary>
    public IMessage Statement { get; }

    /// <summary>The id of the key that signed it.</summary>
    public string Key => Signer.Id;

    internal PublicKey Signer { get; }

    /// <summary>Tells a statement from a bundle. The header of a JWS is JSON, whose start is this in base64.</summary>
    public static bool IsStatement(ReadOnlySpan<byte> file) => file.TrimStart(" \t\r\n"u8).StartsWith("eyJ"u8);

    /// <param name="trusted">The ids of the keys that may have signed it. If there are none, any key may.</param>
    /// <exception cref="InvalidDataException">It does not verify. The message says why.</exception>
    public static SignedEntry Of(byte[] file, IReadOnlyCollection<string> trusted)
    {
        var compact = Encoding.Latin1.GetString(file).Trim();
        var signed = Jws.Read(compact, Jws.Statement, Jws.Correction)
            ?? throw new InvalidDataException("Its signature is wrong, or it is no statement of a ledger entry.");
        SealedBundle.Require(
            trusted.Count == 0 || trusted.Contains(signed.Key.Id),
            $"It was signed by the key {signed.Key.Id}, which is not one that you gave.");
        try
        {
            IMessage statement = signed.Type == Jws.Correction
                ? Bundle.ParseJson<CorrectionStatement>(signed.Payload)
                : Bundle.ParseJson<IssuanceStatement>(signed.Payload);
            var entry = statement is IssuanceStatement issuance
                ? Statements.EntryOf(issuance)
                : ((CorrectionStatement)statement).Entry;
            SealedBundle.Require(entry is not null, "It names no entry.");
            return new SignedEntry(new LedgerEntry(entry) { Statement = compact }, statement, signed.Key);
        }
        catch (Exception fault) when (SealedBundle.IsDamage(fault))
        {
            throw SealedBundle.Unusable(fault);
        }
    }
}
