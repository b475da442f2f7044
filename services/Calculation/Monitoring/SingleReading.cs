namespace Cdm.Calculation.Monitoring;

/// <summary>
/// One reading as an input of the graph. Most inputs are of this kind, so its label and its row are looked up only when
/// a trace or an analysis asks for them.
/// </summary>
internal sealed class SingleReading(Log log, int place, double value, Unit unit)
    : Term(Operation.Input, value, unit, Traits.Reading)
{
    public override Label Label => field ??= log.Channel.LabelAt(log[place].Time);

    public override Provenance Provenance => field ??= Locate();

    public override string InputName => log.Name;

    private Provenance Locate()
    {
        var reading = log[place];
        var row = new RowRange(reading.Stretch.Series.Column, reading.Row, reading.Row, 1);
        return new Provenance(OriginKind.Reading, log.Name) { Rows = [row] };
    }
}
