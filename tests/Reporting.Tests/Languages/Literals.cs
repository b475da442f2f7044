using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Cdm.Reporting.Tests.Languages;

/// <summary>A text in the compiled code, and the method that it is handed to straight away, if any.</summary>
/// <param name="IsTemplate">It is the format of an interpolated string that keeps its holes.</param>
internal sealed record Literal(string Text, string Owner, string Callee, bool IsTemplate);

/// <summary>Reads an assembly's texts from its code, which finds those that no example reaches.</summary>
internal static class Literals
{
    public static List<Literal> Of(Type anyType)
    {
        using var module = ModuleDefinition.ReadModule(anyType.Assembly.Location);
        return [.. module.GetTypes().Where(type => !type.FullName.StartsWith("System.", StringComparison.Ordinal))
            .SelectMany(type => type.Methods).Where(method => method.HasBody).SelectMany(Of)];
    }

    // An interpolated string compiles to its format, an array of its values, and a call that joins the two.
    private static IEnumerable<Literal> Of(MethodDefinition method)
    {
        var open = new Stack<string>();
        foreach (var step in method.Body.Instructions)
        {
            if (step.OpCode == OpCodes.Ldstr && StartsValues(step.Next))
            {
                open.Push((string)step.Operand);
            }
            else if (step.OpCode == OpCodes.Ldstr)
            {
                yield return new((string)step.Operand, $"{method.DeclaringType.FullName}.{method.Name}", CalleeOf(step.Next),
                    IsTemplate: false);
            }
            else if (CalleeOf(step) == "FormattableStringFactory.Create" && open.TryPop(out var format))
            {
                yield return new(format, $"{method.DeclaringType.FullName}.{method.Name}", CalleeOf(step.Next), IsTemplate: true);
            }
        }
    }

    private static bool StartsValues(Instruction step) =>
        step.Operand is GenericInstanceMethod { Name: "Empty", GenericArguments: [{ Name: "Object" }] }
        || (step.Next?.OpCode == OpCodes.Newarr && step.Next.Operand is TypeReference { Name: "Object" });

    // A constructor may take another text after this one, such as the name of a parameter.
    private static string CalleeOf(Instruction step) =>
        step.OpCode == OpCodes.Ldstr && step.Next.OpCode == OpCodes.Newobj ? CalleeOf(step.Next)
        : step.Operand is MethodReference callee ? $"{callee.DeclaringType.Name}.{callee.Name}"
        : "";
}
