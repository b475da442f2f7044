using Cdm.Rules.Programmes;

namespace Cdm.Rules.Methodologies.Acm0014;

internal sealed class SortIntoType : SortingStep<Acm0014Facts>
{
    public override string Clause => "ACM0014, programmes of activities, types";

    // Projects that differ in any of these are not of one type.
    protected override Judgement Compare(Fact<Acm0014Facts> facts, Fact<Programme> programme, Fact<ComponentType> type)
    {
        var setting = programme.Setting;
        var wanted = type.Setting;
        var digests = facts.Value?.Treatments.Contains(Acm0014Treatment.Digester) == true;
        return All(
            Same(facts.Scenario.Cite(), type.Scenario.Cite()),
            Same(facts.Baseline.Solids.Cite(), type.Solids.Cite(), required: false),
            Same(SetOf(facts.Treatments), SetOf(type.Treatments)),
            Same(SetOf(facts.BiogasUses), SetOf(type.BiogasUses), required: digests),
            Same(facts.Residue.Cite(), type.Residue.Cite(), required: digests),
            Same(setting.LegalFramework.Cite(), wanted.LegalFramework.Cite()),
            Same(setting.Wastewater.Cite(), wanted.Wastewater.Cite()),
            Same(setting.Industry.Cite(), wanted.Industry.Cite()));
    }
}
