using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Cdm.Intake.Options;

/// <summary>Gathers a block of <c>reading_options</c> for what could not be placed, to paste into the project file.</summary>
internal sealed class Suggestions
{
    private const int MostEntries = 200;

    private readonly SortedDictionary<string, string> _choices = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, OrderedDictionary<string, string>> _maps = new(StringComparer.Ordinal);
    private readonly List<string> _noReading = [];

    /// <summary>A user's text as one YAML value, whatever signs it holds.</summary>
    public static string Quoted(string text) =>
        $"\"{JsonEncodedText.Encode(Printable(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    /// <summary>An option that only the user can choose. It is written as a comment, so that no guess is pasted unread.</summary>
    public void Choose(string option, string choices) => _choices.TryAdd(option, choices);

    /// <summary>An entry of an option that is given column by column.</summary>
    /// <param name="value">In YAML.</param>
    public void Add(string option, string key, string value)
    {
        _maps.TryAdd(option, []);
        if (_maps[option].Count < MostEntries)
        {
            _maps[option].TryAdd(key, value);
        }
    }

    public void AddNoReading(string text)
    {
        if (_noReading.Count < MostEntries && !_noReading.Contains(text))
        {
            _noReading.Add(text);
        }
    }

    /// <summary>The block in YAML. Empty if there is nothing to suggest.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (var (option, entries) in _maps)
        {
            text.Append("  ").Append(option).Append(":\n");
            foreach (var (key, value) in entries)
            {
                text.Append("    ").Append(Quoted(key)).Append(": ").Append(value).Append('\n');
            }
        }

        if (_noReading.Count > 0)
        {
            text.Append("  no_reading: [").AppendJoin(", ", _noReading.Select(Quoted)).Append("]\n");
        }

        foreach (var (option, choices) in _choices)
        {
            text.Append("  # ").Append(option).Append(": ").Append(choices).Append('\n');
        }

        return text.Length == 0 ? "" : $"reading_options:\n{text}";
    }

    // Half of a surrogate pair cannot be written.
    private static string Printable(string text) => string.Concat(text.EnumerateRunes());
}
