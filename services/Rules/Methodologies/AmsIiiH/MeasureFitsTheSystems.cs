using Cdm.Rules.Applicability.Wastewater;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.AmsIiiHFacts>;

namespace Cdm.Rules.Methodologies.AmsIiiH;

/// <summary>Measures (a) and (e) are spared the lower-of-two rule, so the systems must bear out the one that is named.</summary>
internal sealed class MeasureFitsTheSystems : Condition<Facts>
{
    private static readonly SludgeSystemKind[] AnaerobicSludge =
        [SludgeSystemKind.AnaerobicDigester, SludgeSystemKind.Lagoon, SludgeSystemKind.SepticSystem];

    public override string Code => "RECOVERY_MEASURE";
    public override string Title => "The project is one of the measures (a) to (f)";
    public override string Clause => "AMS-III.H v19.0, measures";

    protected override Judgement Judge(Facts facts)
    {
        var measure = facts.Measure;
        var fromWastewater = RecoversFromWastewater(facts);
        var fromSludge = RecoversFromSludge(facts);
        var hadAnaerobic = BaselineIsAnaerobic(facts);
        var hadAnaerobicSludge = BaselineSludgeIsAnaerobic(facts);
        var fit = measure.Value switch
        {
            RecoveryMeasure.ReplaceAerobicTreatment => All(
                Any(fromWastewater, fromSludge),
                Not(hadAnaerobic).OnlyIf(fromWastewater.IsMet, $"No biogas is recovered from the wastewater."),
                Not(hadAnaerobicSludge).OnlyIf(
                    fromSludge.IsMet && (!fromWastewater.IsMet || !hadAnaerobicSludge.IsMissing),
                    $"No sludge treatment is replaced.")),
            RecoveryMeasure.AddSludgeTreatment => All(fromSludge, facts.Sludge.Baseline.Treatment is []
                ? Met($"The baseline treats no sludge.")
                : NotMet($"The baseline treats its sludge.")),
            RecoveryMeasure.RecoverFromSludge => All(fromSludge, hadAnaerobicSludge),
            RecoveryMeasure.RecoverFromWastewater => All(fromWastewater, hadAnaerobic),
            RecoveryMeasure.TreatUntreatedStream => All(fromWastewater, facts.BaselineSystems() is []
                ? Met($"The baseline does not treat the wastewater.")
                : NotMet($"The baseline treats the wastewater.")),
            RecoveryMeasure.AddRecoveryStage => All(fromWastewater, hadAnaerobic, KeepsSystemWithoutRecovery(facts)),
            _ => Missing(measure),
        };
        return (fit.IsNotMet ? fit.ChangedBy($"Name the measure that the systems bear out, in place of {measure}.") : fit)
            .Citing(measure);
    }

    private static Judgement RecoversFromWastewater(Facts facts) =>
        AnyOf(facts.ProjectSystems(), facts.Project.Systems.Path,
                system => All(system.Kind.IsAnaerobic(), system.RecoversBiogas.IsTrue()))
            .Saying(met: $"Biogas is recovered from the wastewater.", notMet: $"No biogas is recovered from the wastewater.");

    private static Judgement RecoversFromSludge(Facts facts) =>
        AnyOf(facts.Sludge.Project.Treatment, facts.Sludge.Project.Treatment.Path,
                system => All(system.Kind.IsOneOf(AnaerobicSludge), system.RecoversBiogas.IsTrue()))
            .Saying(met: $"Biogas is recovered from the sludge.", notMet: $"No biogas is recovered from the sludge.");

    private static Judgement BaselineIsAnaerobic(Facts facts) =>
        AnyOf(facts.BaselineSystems(), facts.Baseline.Systems.Path, system => system.Kind.IsAnaerobic())
            .Saying(met: $"The baseline has an anaerobic system.", notMet: $"The baseline has no anaerobic system.");

    private static Judgement BaselineSludgeIsAnaerobic(Facts facts) =>
        AnyOf(facts.Sludge.Baseline.Treatment, facts.Sludge.Baseline.Treatment.Path,
                system => system.Kind.IsOneOf(AnaerobicSludge))
            .Saying(met: $"The baseline treats sludge without air.", notMet: $"The baseline treats no sludge without air.");

    private static Judgement KeepsSystemWithoutRecovery(Facts facts) =>
        AnyOf(facts.ProjectSystems(), facts.Project.Systems.Path,
                system => All(system.Kind.IsAnaerobic(), system.RecoversBiogas.IsFalse()))
            .Saying(met: $"An anaerobic system without recovery stays in use.",
                notMet: $"No anaerobic system without recovery stays in use.");

    private static Judgement AnyOf<T>(IReadOnlyList<Fact<T>> systems, string path, Func<Fact<T>, Judgement> test) =>
        systems.Count == 0 ? Missing(path) : Any(systems.Select(test));
}
