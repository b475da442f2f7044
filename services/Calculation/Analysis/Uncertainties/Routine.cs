using System.Numerics;

namespace Cdm.Calculation.Analysis.Uncertainties;

/// <summary>The instructions of a trial, laid over as few rows as hold its values, so that a block stays in the cache.</summary>
internal sealed class Routine
{
    private readonly List<Instruction> _instructions = [];
    private readonly int _rows, _result;

    /// <param name="deviates">The number of uncertain inputs. Their deviates keep the first rows.</param>
    public Routine(Folding folding, int deviates)
    {
        // Going backwards, a value takes a row at its last use and frees it where it is made. One that has none is not needed.
        var rows = Enumerable.Range(0, deviates).ToDictionary(value => value);
        var free = new Stack<int>();
        var count = deviates;
        _result = RowOf(folding.Result);
        for (var i = folding.Instructions.Count - 1; i >= 0; i--)
        {
            if (rows.TryGetValue(deviates + i, out var row))
            {
                var operands = Array.ConvertAll(folding.Instructions[i].Operands, RowOf);
                _instructions.Add(folding.Instructions[i] with { Operands = operands, Result = row });
                free.Push(row);
            }
        }

        _instructions.Reverse();
        _rows = count;

        int RowOf(int value) =>
            rows.TryGetValue(value, out var own) ? own : rows[value] = free.TryPop(out var spare) ? spare : count++;
    }

    public int Length => _instructions.Count;

    public Vector<double>[] NewTable() => new Vector<double>[_rows * Instruction.Lanes];

    /// <summary>Works a block of trials whose deviates are in the table, and gives their results.</summary>
    public Span<double> Run(Vector<double>[] table)
    {
        foreach (var instruction in _instructions)
        {
            instruction.Run(table);
        }

        return Instruction.Row(table, _result);
    }
}
