namespace Cdm.Intake;

/// <summary>A user's file, from the disk or from an upload, which can be read more than once.</summary>
internal sealed class UserFile : IDisposable
{
    private readonly Stream _stream;
    private readonly bool _owned;

    private UserFile(string path, Stream stream, bool owned, long mostBytes)
    {
        Path = path;
        var canRewind = stream is { CanSeek: true, Position: 0 };
        _stream = canRewind ? stream : Spool(stream, owned, mostBytes);
        _owned = owned || !canRewind;
        if (_stream.Length > mostBytes)
        {
            Dispose();
            throw TooLarge(mostBytes);
        }
    }

    /// <summary>The name as the user gave it, for messages.</summary>
    public string Path { get; }

    /// <summary>The name without its folder, which is all that a result may depend on.</summary>
    public string Name => NameOf(Path);

    public long Length => _stream.Length;

    // An upload may come from another system than ours, so both kinds of slash end a folder.
    public static string NameOf(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];

    public static UserFile Of(Upload upload, long mostBytes) => new(upload.Name, upload.Content, owned: false, mostBytes);

    public static UserFile Open(string path, long mostBytes)
    {
        try
        {
            // Excel keeps a file open for writing for as long as it shows it.
            var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return new(path, stream, owned: true, mostBytes);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = exception switch
            {
                _ when Directory.Exists(path) => Phrases.Of($"Expected a file, not a folder."),
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => Phrases.Of($"There is no such file."),
                _ => Phrases.Of($"The file cannot be opened. {exception.Message}"),
            };
            throw new BadInputException([new InputProblem { File = path }.Saying(cause)]);
        }
    }

    /// <summary>The content, from its first byte. It stays this object's to close.</summary>
    public Stream Rewind()
    {
        _stream.Position = 0;
        return _stream;
    }

    public bool StartsWith(ReadOnlySpan<byte> signature)
    {
        Span<byte> start = stackalloc byte[signature.Length];
        return Rewind().ReadAtLeast(start, start.Length, throwOnEndOfStream: false) == start.Length
            && start.SequenceEqual(signature);
    }

    /// <summary>A fault that ends the reading of this file.</summary>
    public BadInputException Refusal(string message, int line = 0) =>
        new([new InputProblem { File = Path, Line = line, Message = message }]);

    /// <summary>The same, in words that can be translated.</summary>
    public BadInputException Refuse(FormattableString cause, FormattableString? remedy = null, int line = 0) =>
        new([new InputProblem { File = Path, Line = line }.Saying(cause, remedy)]);

    public BadInputException TooLarge(long mostBytes) =>
        Refuse($"The file is larger than the limit of {mostBytes / Limits.Megabyte:N0} MB.");

    public void Dispose()
    {
        if (_owned)
        {
            _stream.Dispose();
        }
    }

    // A pipe or a request's body can be read only once, and may be too long to hold in memory.
    private static FileStream Spool(Stream source, bool owned, long mostBytes)
    {
        using var closed = owned ? source : null;
        var copy = new FileStream(
            System.IO.Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None,
            4096, FileOptions.DeleteOnClose);
        try
        {
            var buffer = new byte[1 << 16];
            while (copy.Position <= mostBytes && source.Read(buffer) is var count and > 0)
            {
                copy.Write(buffer, 0, count);
            }

            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }
}
