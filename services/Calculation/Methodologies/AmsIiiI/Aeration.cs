using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>The load that a system removed over some time, and its methane correction factor for that time.</summary>
internal sealed record AerationSpell(Term RemovedLoad, Term Mcf);

/// <summary>Paragraph 22: a well-managed system makes no methane only while the records show that it was aerobic.</summary>
internal class Aeration(Year year, Plant plant, Stage stage, Fact<AerobicCheck> option) : Equations(year)
{
    /// <summary>The factor that the table gives the system.</summary>
    private Term TableMcf => field ??= plant.Mcf(stage);

    private Term LapseMcf => y[McfWhileNotAerobic];

    /// <summary>The days being calculated, in spells of one factor each.</summary>
    public virtual List<AerationSpell> Spells()
    {
        var isByDesignRange = option.Value == AerobicCheck.DesignRange;
        var record = (isByDesignRange ? InDesignRange : DissolvedOxygen)[plant.Name];
        var isOnRecord = y.Readings.Each(record, y.Crediting).Any();
        var isWellManaged = stage.Facts.Kind.Value == WastewaterSystemKind.AerobicWellManaged;
        var mcf = TableMcf;
        if (!isWellManaged || (y.IsEstimate && !isOnRecord))
        {
            return Throughout(mcf);
        }

        if (!option.IsStated)
        {
            return Throughout(y.Missing(option, "How the system is shown to stay aerobic"));
        }

        if (!isOnRecord)
        {
            return Throughout(If(y.Readings.Missing(record).IsAbove(0), mcf, LapseMcf));
        }

        return isByDesignRange ? ByDesignRange() : ByOxygen();
    }

    /// <summary>Paragraph 22 (a): the time outside the design ranges takes the higher factor.</summary>
    protected virtual List<AerationSpell> ByDesignRange()
    {
        var log = new DesignRangeLog(y, plant);
        return
        [
            .. from month in y.Months
               let inRange = log.ShareInRange(month)
               select During(month, (inRange * TableMcf) + ((1 - inRange) * LapseMcf)),
        ];
    }

    /// <summary>Paragraph 22 (b): the time up to a low reading of oxygen takes the higher factor.</summary>
    /// <remarks>A few readings are each tested in the trace. A long log is sorted into two sets of times first.</remarks>
    protected virtual List<AerationSpell> ByOxygen()
    {
        var log = new OxygenLog(y, DissolvedOxygen[plant.Name]);
        if (log.Spans.Count <= ReadingTerms.Few)
        {
            return log.Spans.ConvertAll(span =>
                During(span.Time, span.Sample is { } sample ? If(log.IsLow(sample), LapseMcf, TableMcf) : LapseMcf));
        }

        var lapsed = log.Spans.Where(span => span.IsLow || span.Sample is null).Select(span => span.Time);
        var lapses = new Times("the oxygen was low or not on record", lapsed);
        var aerobic = lapses.Outside(y.Time, "there was enough oxygen");
        return
        [
            new AerationSpell(plant.RemovedLoad(stage, Side.Project, only: lapses), LapseMcf),
            new AerationSpell(plant.RemovedLoad(stage, Side.Project, only: aerobic), TableMcf),
        ];
    }

    private List<AerationSpell> Throughout(Term mcf) => [new AerationSpell(plant.RemovedLoad(stage, Side.Project), mcf)];

    private AerationSpell During(Interval time, Term mcf) => new(
        plant.RemovedLoad(stage, Side.Project, time),
        y.Define("MCF_aerobic", "Methane correction factor of the aerobic system", Fraction, Ams.At("paragraph 22"),
            mcf, stage.Name, time));
}
