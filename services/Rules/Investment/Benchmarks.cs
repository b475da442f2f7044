namespace Cdm.Rules.Investment;

/// <summary>Any project misses a benchmark that is high enough, so one needs its source.</summary>
internal static class Benchmarks
{
    // In percent. It is the top of the usual range that the two `benchmark` fields declare.
    public const double HighestUsual = 20;

    public static Judgement IsSupported(Fact<Quantity> benchmark)
    {
        if (benchmark.In("%") is not { } rate)
        {
            return DoesNotApply($"No benchmark is used.");
        }

        var isUsual = rate <= HighestUsual + 1e-9;
        if (References.IsGiven(benchmark.Evidence?.Reference))
        {
            var cited = Met($"The benchmark of {benchmark} has a reference.").Citing(benchmark);
            return isUsual ? cited : cited.Noting($"A benchmark above {HighestUsual}% is unusual.").AsReservation();
        }

        var uncited = Met($"The benchmark of {benchmark} has no reference.")
            .ChangedBy($"Cite its source under evidence, at {benchmark.Path}.")
            .Citing(benchmark);
        return isUsual
            ? uncited.AsReservation()
            : uncited.Noting($"A benchmark above {HighestUsual}% is unusual.") with { Outcome = Outcome.EvidenceMissing };
    }
}
