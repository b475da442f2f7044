using System.Text;

namespace Cdm.Cli;

/// <summary>CSV that is safe to open in a spreadsheet.</summary>
internal static class Csv
{
    /// <summary>With a byte-order mark, without which Excel misreads Chinese.</summary>
    public static byte[] Of(IEnumerable<string> lines) =>
        [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\r\n")))];

    /// <summary>A user's text. A spreadsheet would run a cell that starts like a formula, even after spaces.</summary>
    public static string Cell(string text)
    {
        var guard = text is ['\t' or '\r', ..] || text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" : "";
        return text.Length == 0 ? "" : $"\"{guard}{text.Replace("\"", "\"\"")}\"";
    }
}
