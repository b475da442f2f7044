using System.Runtime.CompilerServices;

namespace Cdm.Assessments.Storage;

/// <summary>Files and dossiers of any size, each kept once under its SHA-256. Whoever calls checks who may see one.</summary>
internal static class Blobs
{
    private const int PieceBytes = 1 << 20;

    /// <summary>Keeps those that are not kept already.</summary>
    public static async Task PutAsync(Session session, params IEnumerable<Spool> spools)
    {
        // In one order, so that two transactions with the same files wait for each other and do not deadlock.
        var wanted = spools.DistinctBy(spool => spool.Sha256).OrderBy(spool => spool.Sha256, StringComparer.Ordinal).ToList();
        var kept = await session.QueryAsync<string>(
            $"SELECT sha256 FROM blobs WHERE piece = 0 AND sha256 {session.In("@hashes")}",
            new { hashes = wanted.Select(spool => spool.Sha256).ToArray() });

        foreach (var spool in wanted.ExceptBy(kept, spool => spool.Sha256))
        {
            var source = spool.Rewind();
            var buffer = new byte[Math.Min(spool.Length, PieceBytes)];
            var piece = 0;
            do
            {
                var length = source.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
                await session.ExecuteAsync(
                    "INSERT INTO blobs (sha256, piece, content) VALUES (@Sha256, @piece, @content) ON CONFLICT DO NOTHING",
                    new { spool.Sha256, piece = piece++, content = Gzip.Pack(buffer.AsSpan(0, length)) });
            }
            while (source.Position < source.Length);
        }
    }

    /// <summary>
    /// A blob's pieces, none if it is unknown. No connection is held between them, so a slow reader costs nothing.
    /// </summary>
    public static async IAsyncEnumerable<byte[]> PiecesAsync(
        Database database, string sha256, [EnumeratorCancellation] CancellationToken cancellation)
    {
        for (var piece = 0; ; piece++)
        {
            var packed = await database.ReadAsync(session => session.FindAsync<byte[]>(
                "SELECT content FROM blobs WHERE sha256 = @sha256 AND piece = @piece", new { sha256, piece }), cancellation);
            if (packed is null)
            {
                yield break;
            }

            var bytes = Gzip.Unpack(packed);
            yield return bytes;
            if (bytes.Length < PieceBytes)
            {
                yield break;
            }
        }
    }

    /// <summary>A whole blob, which the caller disposes of.</summary>
    public static async Task<Spool> ReadAsync(Database database, string sha256, CancellationToken cancellation)
    {
        var spool = new Spool();
        await foreach (var piece in PiecesAsync(database, sha256, cancellation))
        {
            spool.Add(piece);
        }

        if (spool.Sha256 != sha256)
        {
            spool.Dispose();
            throw new InvalidDataException($"The stored file {sha256} is missing or damaged.");
        }

        return spool;
    }
}
