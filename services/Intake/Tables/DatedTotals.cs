using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Text;

namespace Cdm.Intake.Tables;

/// <summary>
/// Settles the rows that have a period like any other, but that another cell calls a total. Their numbers tell what they are.
/// </summary>
internal sealed class DatedTotals(TableContext context)
{
    private readonly Dictionary<Block, Dictionary<int, TotalLabel>> _labels = [];

    /// <param name="index">The row's place in the block's timeline.</param>
    public void Add(Block block, int index, TotalLabel label)
    {
        _labels.TryAdd(block, []);
        _labels[block][index] = label;
    }

    public void Settle()
    {
        foreach (var (block, labels) in _labels)
        {
            var columns = Array.ConvertAll(block.Tracks, track => new OrdinaryRows(track, labels));
            foreach (var (index, label) in labels.TakeWhile(_ => !context.Remarks.IsFull))
            {
                if (!Keeps(block.Timeline, index, label, Array.FindAll(columns, column => column.Has(index))))
                {
                    Array.ForEach(block.Tracks, track => track.Remove(index));
                }
            }
        }
    }

    private bool Keeps(Timeline timeline, int index, TotalLabel label, OrdinaryRows[] columns)
    {
        var row = timeline.RowOf(index);
        var remarks = context.Remarks;
        if (Array.Exists(columns, column => column.AddUpTo(index, label.IsBare)))
        {
            remarks.SkipRow(new GridRow(row, [new Cell(label.Text)]));
            return false;
        }

        if (!Array.Exists(columns, column => column.AreDwarfedBy(index) || (label.IsBare && column.ShareMonthWith(index))))
        {
            return true;
        }

        var spot = label.Column.At(row);
        if (label.Column.Role == Role.Skip)
        {
            remarks.Warn("READINGS_IN_DOUBT",
                $"In {remarks.Table}, {spot} says \"{Typography.Excerpt(label.Text)}\" under \"{label.Column.Text}\", and the row's readings are used.",
                $"If they sum up other readings, delete them.");
            return true;
        }

        var fault = InputProblems.Sentences(
            $"This cell seems to mark a total or an average, which would be counted beside the readings that it sums up.",
            $"If it does, delete those numbers. If they are readings of their own, skip this column under reading_options.columns.");
        context.RefuseWithinPeriod(timeline[index], spot, label.Text, fault);
        return false;
    }
}
