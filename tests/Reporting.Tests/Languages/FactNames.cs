using System.Text.Json;
using Cdm.Rules;
using Mono.Cecil;

namespace Cdm.Reporting.Tests.Languages;

/// <summary>A rule that gives a fact no name of its own calls <c>facts.Lagoon.MeanDepth</c> "Mean depth".</summary>
internal static class FactNames
{
    private const string Getter = "get_";

    private static readonly string[] TestsThatName =
        ["AtLeast", "Above", "AtMost", "Below", "IsTrue", "IsFalse", "IsGiven", "IsOneOf", "IsNoneOf"];

    public static List<string> InRules()
    {
        using var module = ModuleDefinition.ReadModule(typeof(RuleBook).Assembly.Location);
        return [.. module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).SelectMany(In)];
    }

    public static string WordsOf(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name).Replace('_', ' ');

    // The fact under test is taken to be the last field that was read before the test.
    private static IEnumerable<string> In(MethodDefinition method)
    {
        string? words = null;
        foreach (var callee in method.Body.Instructions.Select(step => step.Operand).OfType<MethodReference>())
        {
            if (IsField(callee))
            {
                words = WordsOf(callee.Name[Getter.Length..].Trim('_'));
            }
            else if (words is not null && callee.DeclaringType.Name == "FactTests" && TestsThatName.Contains(callee.Name))
            {
                yield return char.ToUpperInvariant(words[0]) + words[1..];
            }
        }
    }

    private static bool IsField(MethodReference callee) =>
        callee.DeclaringType.Name.EndsWith("Fields", StringComparison.Ordinal)
        && callee.Name.StartsWith(Getter, StringComparison.Ordinal);
}
