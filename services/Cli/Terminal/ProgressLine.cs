using System.Diagnostics;

namespace Cdm.Cli.Terminal;

/// <summary>A count on standard error that rewrites itself. It shows only on a terminal.</summary>
internal sealed class ProgressLine(int total)
{
    private const int BarWidth = 24;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);
    private long _shownAt;
    private int _done, _length;

    public void Advance()
    {
        _done++;
        if (total > 1 && !Console.IsErrorRedirected && Stopwatch.GetElapsedTime(_shownAt) > Pause)
        {
            var bar = new string('█', BarWidth * _done / total).PadRight(BarWidth, '░');
            var line = $"{bar} {Screen.Whole(_done)} of {Screen.Whole(total)}";
            _shownAt = Stopwatch.GetTimestamp();
            _length = line.Length;
            Console.Error.Write($"\r{line}");
        }
    }

    /// <summary>Makes way for other output.</summary>
    public void Clear()
    {
        if (_length > 0)
        {
            Console.Error.Write($"\r{new string(' ', _length)}\r");
            _length = 0;
        }
    }
}
