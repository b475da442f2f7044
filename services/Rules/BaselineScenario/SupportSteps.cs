using Cdm.Rules.Investment;

namespace Cdm.Rules.BaselineScenario;

internal sealed class BenchmarkIsSupported : Condition<Appraised>
{
    public override string Code => "SCENARIO_BENCHMARK";
    public override string Title => "The source of the benchmark";
    public override string Clause => "TOOL01, step 2; TOOL02, step 3";
    public override Topic Topic => Topic.BaselineScenario;

    protected override Judgement Judge(Appraised appraised) =>
        appraised.Contest is { } contest ? Benchmarks.IsSupported(contest.Benchmark) : DoesNotApply($"No benchmark is used.");
}

internal sealed class AlternativesFitTheBaseline : Condition<Combined>
{
    public override string Code => "SCENARIO_CURRENT_PRACTICE";
    public override string Title => "Today's practice, against the declared baseline";
    public override string Clause => "TOOL01, step 1";
    public override Topic Topic => Topic.BaselineScenario;

    protected override Judgement Judge(Combined combined)
    {
        var left = combined.Shortlist;
        var options = Scenario.OptionsIn(left.Scenarios);
        if (options.Count == 0)
        {
            return DoesNotApply($"No alternatives are compared.");
        }

        var services = left.Terms.Services;
        return Met($"Nothing among the alternatives contradicts the declared baseline.")
            .Provided(services.Select(service => IsDeclared(service, options, isMain: service == services[0])))
            .Provided(NewLagoonHasCosts(left.Terms, options));
    }

    // A boiler or a generator may be due for replacement. Where the waste goes is what the baseline's records describe.
    private static Judgement IsDeclared(BaselineService service, List<Option> options, bool isMain)
    {
        var declared = service.Declared.Value.ToUpperInvariant();
        var todays = options.FindAll(option => service.Has(option.Code)
            && option.Stated is { CurrentPractice: true, InProject: false }
            && !option.IsLawful().IsNotMet);
        if (declared.Length == 0 || todays.Count == 0 || todays.Exists(option => BaselineService.Same(option.Code, declared)))
        {
            return NoDoubt;
        }

        var differs = Met($"The alternatives give {todays[0].Code} as today's practice, and the declared baseline is {declared}.")
            .ChangedBy($"Mark the baseline among the alternatives with current_practice.")
            .Citing([service.Declared]);
        return isMain ? differs with { Outcome = Outcome.EvidenceMissing } : differs.AsReservation();
    }

    // The other cash flows may be stated net of the lagoon's, so this is no contradiction.
    private static Judgement NewLagoonHasCosts(Terms terms, List<Option> options)
    {
        var declared = terms.Services.FirstOrDefault(service => service.Letters == "W")?.Declared.Value ?? "";
        var lagoon = options.Find(option => BaselineService.Same(option.Code, declared));
        return terms.Lagoon is not null && lagoon is { Stated.Costless: true, CashFlow.Payments.Count: 0 }
            ? Met($"{lagoon.Code} would have to be built, and is said to cost nothing.")
                .Citing(lagoon.Fact.Costless)
                .AsReservation()
            : NoDoubt;
    }
}
