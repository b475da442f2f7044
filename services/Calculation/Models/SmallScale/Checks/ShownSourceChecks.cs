namespace Cdm.Calculation.Models.SmallScale;

/// <summary>A source cannot be absent where the rest of the file implies it, though nothing describes it outright.</summary>
internal abstract class AbsentSourceIsNotImplied<T>(Clause clause) : Check<T>(
    "SOURCE_IMPLIED", Consequence.Withheld, clause, "A source that is declared absent is not one that the other facts imply")
    where T : class
{
    protected sealed override IEnumerable<Remark> Examine(Year y, T subject)
    {
        foreach (var source in y.DefinedSources)
        {
            if (source is { Side: not Side.Baseline, DeclaredAbsentAt: { } field }
                && SignOf(y, subject, source.Label.Symbol) is { } sign)
            {
                var remark = sign.About(field) with { Message = Phrases.Of($"{source.Name} is declared absent. {sign.Message}") };
                if (remark.Remedy is null)
                {
                    remark = remark.Remedied($"Remove it from sources, and give its facts and readings.");
                }

                yield return y.IsEstimate ? remark.Only(Consequence.Reservation) : remark;
            }
        }
    }

    /// <summary>What implies the source, or null if nothing does.</summary>
    protected abstract Remark? SignOf(Year y, T subject, string symbol);

    protected static Remark SupplyIsStated() => Say($"The project states where its electricity comes from.")
        .Remedied($"Give the readings of electricity. If none is drawn from that supply, remove power.");

    protected static Remark EndIsUnstated(Fact finalUse) => Say($"Sludge or solids are made, and nothing says where they end.")
        .Remedied($"State {finalUse.Path}, and remove this entry from sources.");
}

/// <summary>A column that reads 0 throughout says the same as an absent source, and is held to the same facts.</summary>
internal abstract class SourceReadsAboveZero<T>(Clause clause) : Check<T>(
    "STREAM_READS_ZERO", Consequence.Withheld, clause, "A source that the facts show does not read 0 throughout")
    where T : class
{
    // What is hauled or bought in batches can rightly read 0 for some months.
    private const int LongestPauseInDays = 180;

    protected sealed override IEnumerable<Remark> Examine(Year y, T subject)
    {
        foreach (var (column, comesInBatches) in ColumnsOf(y, subject))
        {
            if (ReadsOnlyZero(y, column))
            {
                var remark = Say($"{column.Name} reads 0 throughout {y.Time}, while the plant ran and its facts show this source.")
                    .About(column.Name)
                    .Remedied($"Give the amounts that were measured. If the site has no such source, remove its facts and declare it absent.");
                var mayBeTrue = y.IsEstimate || (comesInBatches && y.Time.Days < LongestPauseInDays);
                yield return mayBeTrue ? remark.Only(Consequence.Reservation) : remark;
            }
        }
    }

    /// <summary>The columns of the project's emissions that must show something. One that is not given is passed over.</summary>
    protected abstract IEnumerable<(Parameter Column, bool ComesInBatches)> ColumnsOf(Year y, T subject);

    private static bool ReadsOnlyZero(Year y, Parameter column)
    {
        var isRead = false;
        foreach (var qualifier in y.Readings.QualifiersOf(column))
        {
            foreach (var reading in y.Readings.Each(column[qualifier], y.Crediting))
            {
                if (reading.Value > 0)
                {
                    return false;
                }

                isRead = true;
            }
        }

        return isRead;
    }
}

/// <summary>What became of the sources, for the checks that depend on it.</summary>
internal static class SourceStates
{
    extension(Year y)
    {
        /// <summary>A source's emissions, or null if it is absent, excluded or not among the equations.</summary>
        public Term? Counted(string symbol) => y.DefinedSources.FirstOrDefault(source =>
            source.Label.Symbol == symbol && source.Accounting is not (Accounting.Absent or Accounting.Excluded))?.Term;

        public bool Counts(string symbol) => y.Counted(symbol) is not null;

        public bool IsAbsent(string symbol) =>
            y.DefinedSources.Any(source => source.Label.Symbol == symbol && source.Accounting == Accounting.Absent);
    }
}
