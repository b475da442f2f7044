using System.Text;

namespace Cdm.Cli.Terminal;

/// <summary>Writes whole lines, without the spaces that pad a table's last column.</summary>
internal sealed class TrimmingWriter(TextWriter output) : TextWriter
{
    private readonly StringBuilder _line = new();

    public override Encoding Encoding => output.Encoding;

    public override void Write(char value)
    {
        if (value != '\n')
        {
            _line.Append(value);
            return;
        }

        output.WriteLine(_line.ToString().TrimEnd());
        _line.Clear();
    }
}
