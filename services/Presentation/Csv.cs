using System.Text;

namespace Cdm.Presentation;

/// <summary>CSV that is safe to open in a spreadsheet.</summary>
public static class Csv
{
    // A spreadsheet set to Chinese or Japanese may take the full-width signs for the usual ones.
    private const string FormulaSigns = "=+-@＝＋－＠";

    /// <summary>A file of these lines. It has a byte-order mark, without which Excel misreads Chinese.</summary>
    public static byte[] Of(IEnumerable<string> lines) =>
        [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\r\n")))];

    /// <summary>A user's text as one cell. If a spreadsheet could run it as a formula, an apostrophe goes before it.</summary>
    public static string Cell(string text)
    {
        if (text.Length == 0)
        {
            return "";
        }

        var guard = CouldBeFormula(text) ? "'" : "";
        return $"\"{guard}{text.Replace("\"", "\"\"")}\"";
    }

    private static bool CouldBeFormula(string text)
    {
        var trimmed = text.TrimStart();
        return char.IsControl(text[0]) || (trimmed.Length > 0 && FormulaSigns.Contains(trimmed[0]));
    }
}
