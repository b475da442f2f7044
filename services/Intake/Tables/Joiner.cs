using System.Buffers;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;

namespace Cdm.Intake.Tables;

/// <summary>Joins some cells of the present row without allocating. The text is good until the next call.</summary>
internal sealed class Joiner(CellGrid grid)
{
    private readonly ArrayBufferWriter<char> _text = new();

    public ReadOnlySpan<char> Join(Heading[] columns, char separator)
    {
        _text.ResetWrittenCount();
        foreach (var column in columns)
        {
            _text.Write(grid[column.Column]);
            _text.Write([separator]);
        }

        return _text.WrittenSpan;
    }
}
