using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;
using Cdm.Intake.Text;

namespace Cdm.Intake.Tables;

/// <summary>Refuses an unread column that changes the numbers beside it: a multiplier, a unit, a sign or a stream.</summary>
internal sealed class ModifierColumns(Header header, TableContext context)
{
    private static readonly Words Multiplier = new("multiplier mult scale scaling ct 倍率 倍数 变比 ตัวคูณ");

    private readonly List<Heading> _values = header.ValueColumns;

    public void Check()
    {
        foreach (var column in header.Unread.Where(column => column.Role is Role.Foreign or Role.Unit))
        {
            var changes = ChangeBy(column);
            if (header.Layout.Sample().Find(row => changes(Typography.Plain(row[column.Column]))) is { } row)
            {
                context.Remarks.Refuse(
                    column.At(row.Number),
                    row[column.Column],
                    $"This seems to change the number beside it, and is not read.",
                    $"Put it in that cell or its header, or under reading_options.scales. Then skip this column.");
            }

            RefuseMixedStreams(column);
        }
    }

    // In and Out name a stream only when they stand alone.
    private static bool Names(Words stream, string text) =>
        stream.Has(text) || Words.Of(text).Any(word => word is not ("in" or "out") && stream.AreIn(word));

    // The inlet's COD on Monday and the outlet's on Tuesday are not one series.
    private void RefuseMixedStreams(Heading column)
    {
        var rows = header.Layout.Sample();
        var inflows = rows.FindAll(row => Names(Words.Inflow, row[column.Column]));
        foreach (var outflow in rows.Where(row => inflows.Count > 0 && Names(Words.Outflow, row[column.Column])).Except(inflows))
        {
            var sameSeries = inflows.FindAll(row => header.KeyColumns.TrueForAll(key => row[key.Column] == outflow[key.Column]));
            var shared = _values.Find(
                value => outflow[value.Column].Length > 0 && sameSeries.Exists(row => row[value.Column].Length > 0));
            if (shared is not null)
            {
                var name = header.IsLong ? outflow[header.KeyColumns[0].Column] : shared.Channel;
                context.Remarks.Refuse(column.At(outflow.Number), outflow[column.Column],
                    $"This column tells inflows from outflows, and both would be read as {Typography.Excerpt(name)}.",
                    $"Give each a column or a name of its own. If they are one parameter, skip this column.");
                return;
            }
        }
    }

    private Predicate<string> ChangeBy(Heading column)
    {
        if (column.Role == Role.Unit)
        {
            var left = _values.Find(value => value.Column == column.Column - 1);
            return unit => left?.Parameter is { } parameter && unit.Length > 0 && LocalUnits.Suits(unit, parameter)
                && !UnitNames.AreSame(left.Unit, unit);
        }

        if (Multiplier.AreIn(column.Text) && column.Unit.Length == 0 && !IsMultiplierSettled())
        {
            return text => Numeral.Read(text, '.') is > 0 and not 1;
        }

        return text => text is "<" or "≤" or ">";
    }

    // A table that shows the register's own readings too has applied its multiplier in the column that is read.
    private bool IsMultiplierSettled() =>
        _values.Exists(value => context.Project.Columns.ScaleOf(value, context.Place) is not null)
        || header.Unread.Exists(column => Words.RunningTotal.AreIn(column.Text));
}
