using System.Text;
using Cdm.Intake;
using Google.Protobuf;

namespace Cdm.Rules.Tests;

/// <summary>Facts as a user would write them.</summary>
internal static class Yaml
{
    public static T Read<T>(string text, params string[] settings)
        where T : class, IMessage<T>, new() =>
        MessageReader.Read<T>(new Upload("facts.yaml", new MemoryStream(Encoding.UTF8.GetBytes(text))), settings);

    /// <summary>An investment in year 0, and one revenue in year 1, so that the IRR can be seen at a glance.</summary>
    public static CashFlowItem[] Invest(double cost, double revenue) =>
        [Item(CashFlowKind.Construction, cost, 0), Item(CashFlowKind.EnergySales, revenue, 1)];

    public static CashFlowItem Item(CashFlowKind kind, double amount, double year) =>
        new() { Kind = kind, Amount = new() { Value = amount }, Year = new() { Value = year } };

    public static Alternative Paying(this Alternative alternative, params CashFlowItem[] items)
    {
        alternative.Costless = false;
        alternative.CashFlow.Clear();
        alternative.CashFlow.Add(items);
        return alternative;
    }

    public static AlternativeBarrier Barrier(bool? overcome = true) =>
        new() { Kind = BarrierKind.Investment, Reference = "Letters from three banks", OvercomeByCredits = overcome };
}
