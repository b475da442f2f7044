using System.Text;
using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using static System.FormattableString;
using ScalarEvent = YamlDotNet.Core.Events.Scalar;

namespace Cdm.Intake.Documents;

/// <summary>Parses YAML, and so JSON, into nodes. Every scalar stays text: its field decides what it means.</summary>
internal sealed partial class Yaml
{
    private readonly Parser _parser;
    private readonly string _file;
    private readonly bool _isJson;
    private readonly Dictionary<AnchorName, (Node Node, int Size)> _anchors = [];
    private int _values, _aliases, _line;
    private ScalarEvent? _lastScalar;

    private Yaml(string text, string file)
    {
        _parser = new Parser(new StringReader(text));
        _file = file;
        _isJson = text.AsSpan().TrimStart() is ['{', ..];
    }

    /// <exception cref="BadInputException">The text is not well formed, or is past a limit.</exception>
    public static Node Parse(string text, string file)
    {
        var yaml = new Yaml(Mended(text), file);
        try
        {
            return yaml.ReadDocument();
        }
        catch (Exception exception) when (exception is YamlException or InvalidOperationException or ArgumentException)
        {
            if (exception.Message.Contains(" tab ", StringComparison.Ordinal)
                && text.Split('\n').ToList().FindIndex(IsTabbed) is var index and >= 0)
            {
                throw yaml.Refusal(index + 1, "Expected spaces at the start of the line. YAML cannot be indented with tabs.");
            }

            // The parser gives no place for some faults, such as a bracket that is never closed.
            var line = exception is YamlException { Start.Line: var start } ? Math.Max((int)start, 1) : yaml._line;
            var cause = exception is YamlException ? exception.Message : "A bracket or a quotation mark is not closed.";
            throw yaml.Refusal(line, $"Expected well-formed {(yaml._isJson ? "JSON" : "YAML")}. {cause}");
        }
    }

    private static bool IsTabbed(string line) => line.TrimStart(' ').StartsWith('\t');

    // A Chinese keyboard types a wide colon and a wide space, and text from a web page has spaces that do not break.
    private static string Mended(string text) => Ascii.IsValid(text) ? text : LineStart().Replace(text, start =>
        string.Concat(start.Value.Select(c => c switch { '：' => ": ", '\u3000' => "  ", '\u00A0' => " ", _ => $"{c}" })));

    [GeneratedRegex(@"^[- \u00A0\u3000]*([a-z][a-z0-9_]*[:：][\u00A0\u3000]*)?", RegexOptions.Multiline)]
    private static partial Regex LineStart();

    private Node ReadDocument()
    {
        _parser.Consume<StreamStart>();
        Node document = new Blank(1);
        while (_parser.TryConsume<DocumentStart>(out var start))
        {
            var next = Read(depth: 0);
            document = next is Blank ? document
                : document is Blank ? next
                : throw Refusal((int)start.Start.Line, "Expected one document in the file, but another starts here.");
            _parser.Consume<DocumentEnd>();
        }

        return document;
    }

    private Node Read(int depth)
    {
        if (_parser.TryConsume<AnchorAlias>(out var alias))
        {
            return Resolve(alias);
        }

        var start = _parser.Consume<NodeEvent>();
        var line = (int)start.Start.Line;
        var before = _values;
        _line = line;
        Count(1, line);
        if (depth > Limits.Nesting)
        {
            throw Refusal(line, Invariant($"Values are nested deeper than the limit of {Limits.Nesting} levels."));
        }

        var node = start switch
        {
            ScalarEvent scalar => ReadScalar(scalar, line),
            SequenceStart => ReadSequence(line, depth),
            _ => ReadMapping(line, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            _anchors[start.Anchor] = (node, _values - before);
        }

        return node;
    }

    private Node ReadScalar(ScalarEvent scalar, int line)
    {
        // Inside brackets, YAML would read `[20,000]` as two numbers and `{Bo: 0,21}` as a zero.
        if (!_isJson && scalar is { Style: ScalarStyle.Plain, Value: [>= '0' and <= '9', ..] }
            && _lastScalar is { Style: ScalarStyle.Plain, Value: [.., >= '0' and <= '9'] } last
            && last.End.Line == line && last.End.Index + 1 == scalar.Start.Index)
        {
            throw Refusal(line, $"Inside brackets, the comma splits {last.Value},{scalar.Value} into two values. "
                + "Write one number without a comma, or two with a space after it.");
        }

        _lastScalar = scalar;
        return scalar is { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" }
            ? new Blank(line)
            : new Scalar(line, scalar.Value);
    }

    private Sequence ReadSequence(int line, int depth)
    {
        List<Node> items = [];
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Read(depth + 1));
        }

        return new Sequence(line, items);
    }

    private Mapping ReadMapping(int line, int depth)
    {
        List<(Scalar Key, Node Value)> entries = [], merged = [];
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            var key = Read(depth + 1) as Scalar ?? throw Refusal(_line, "Expected a field's name before the colon.");
            var value = Read(depth + 1);
            if (key.Text != "<<")
            {
                entries.Add((key, value));
                continue;
            }

            foreach (var source in value is Sequence several ? several.Items : [value])
            {
                merged.AddRange((source as Mapping ?? throw Refusal(key.Line, "Expected fields to merge after <<.")).Entries);
            }
        }

        if (merged.Count > 0)
        {
            Merge(entries, merged);
        }

        return new Mapping(line, entries);
    }

    private static void Merge(List<(Scalar Key, Node Value)> entries, List<(Scalar Key, Node Value)> merged)
    {
        var own = entries.Select(entry => entry.Key.Text).ToHashSet();
        entries.AddRange(merged.Where(entry => own.Add(entry.Key.Text)));
    }

    private Node Resolve(AnchorAlias alias)
    {
        var line = (int)alias.Start.Line;
        if (++_aliases > Limits.Aliases)
        {
            throw Refusal(line, Invariant($"The file has more aliases than the limit of {Limits.Aliases:N0}."));
        }

        if (!_anchors.TryGetValue(alias.Value, out var anchored))
        {
            throw Refusal(line, $"Expected an anchor &{alias.Value} that ends above this alias.");
        }

        Count(anchored.Size, line);
        return anchored.Node;
    }

    private void Count(int values, int line)
    {
        if ((_values += values) > Limits.ProjectValues)
        {
            throw Refusal(line, Invariant(
                $"With its aliases written out, the file has more values than the limit of {Limits.ProjectValues:N0}."));
        }
    }

    private BadInputException Refusal(int line, string message) =>
        new([new InputProblem { File = _file, Line = line, Message = message }]);
}
