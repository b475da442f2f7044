using Cdm.Rules.Programmes;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0022Facts>;

namespace Cdm.Rules.Methodologies.Acm0022.V3;

internal sealed class SortIntoType : SortingStep<Acm0022Facts>
{
    public override string Clause => "ACM0022 v3.0, paragraphs 101 to 103";

    protected override Judgement Compare(Facts plant, Fact<Programme> programme, Fact<ComponentType> type)
    {
        var wanted = type.Acm0022;
        var setting = programme.Setting;
        var takesWastewater = plant.Has(treatment => treatment.Feeds.Contains(WasteFeed.Wastewater));
        return All(
            Same(plant.Baseline.Waste.Cite(), wanted.Waste.Cite()),
            Same(plant.Baseline.Wastewater.Cite(), wanted.Wastewater.Cite(), required: takesWastewater),
            takesWastewater ? Same(plant.Baseline.SludgePit.Cite(), wanted.SludgePit.Cite()) : NoDoubt,
            Same(
                plant.Treatments.Cite(Listed(plant.Treatments.Select(treatment => treatment.Process.Value))),
                wanted.Treatments.Cite(Listed(wanted.Treatments.Select(treatment => treatment.Process.Value)))),
            All([NoDoubt, .. plant.Treatments.Select(treatment => Compare(treatment, wanted.Treatments))]),
            Same(setting.LegalFramework.Cite(), type.Setting.LegalFramework.Cite()),
            SameIfSet(setting.DisposalSite, type.Setting.DisposalSite),
            SameIfSet(setting.Waste, type.Setting.Waste));
    }

    // A process that the type lacks has failed already.
    private static Judgement Compare(Fact<WasteTreatment> own, FactList<ComponentTreatment> ofType)
    {
        if (ofType.Find(one => one.Process.Value == own.Process.Value) is not { } wanted)
        {
            return NoDoubt;
        }

        var composts = own.Process.Value is WasteProcess.Composting or WasteProcess.CoComposting;
        return All(
            Same(SetOf(own.Products), SetOf(wanted.Products)),
            composts ? Same(own.Enclosed.Cite(), wanted.Enclosed.Cite()) : NoDoubt);
    }

    // Paragraph 103 only suggests these criteria.
    private static Judgement SameIfSet(Fact<string> own, Fact<string> wanted) =>
        wanted.IsStated ? Same(own.Cite(), wanted.Cite()) : NoDoubt;

    private static string Listed(IEnumerable<WasteProcess> processes) =>
        string.Join(", ", processes.Order().Select(process => process.Written()));
}

internal sealed class FiguresAreInRange : RangesStep
{
    public override string Clause => "ACM0022 v3.0, paragraph 103";

    // A type may rest on automatic additionality, or on an analysis for each component.
    protected override Judgement WithoutEconomicRanges => DoesNotApply($"The type sets no range of costs or revenues.");

    protected override Judgement Technical(TypeRanges ranges, Fact<Project> project, FiguresInTheFile file) =>
        ranges.Within("Waste capacity", figures => figures.WasteCapacity, "t/d", file.WasteCapacity);
}

internal sealed class RangesAreUpToDate : RangesUpdateStep
{
    public override string Clause => "ACM0022 v3.0, paragraph 104";

    protected override Judgement Judge(Sorted sorted) => base.Judge(sorted).OnlyIf(
        sorted.Type is not { } type || HasSums(type.Least) || HasSums(type.Most),
            $"The type sets no range of costs or revenues.");

    private static bool HasSums(Fact<ComponentFigures> figures) =>
        figures.Investment.IsStated || figures.OperatingCost.IsStated || figures.Revenue.IsStated || figures.Subsidies.IsStated;
}
