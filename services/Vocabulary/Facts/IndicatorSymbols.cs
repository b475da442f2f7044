using Google.Protobuf.Reflection;

namespace Cdm.Vocabulary;

/// <summary>
/// The names under which Calculation hands figures to Rules. Each methodology's proto lists its own as an enum, so the
/// compiler holds both services to one spelling.
/// </summary>
public static class IndicatorSymbols
{
    private static readonly Dictionary<Enum, string> Symbols = (
        from file in ImportsOf(Project.Descriptor.File).Distinct()
        from list in file.EnumTypes
        where list.Name.EndsWith("Indicator", StringComparison.Ordinal)
        from value in list.Values
        where value.Number != 0
        select (Name: (Enum)Enum.ToObject(list.ClrType, value.Number), Options: value.GetOptions()))
        .ToDictionary(entry => entry.Name, entry => entry.Options.GetExtension(QuantityExtensions.IndicatorSymbol));

    /// <summary>The symbol of a value such as <see cref="TwPigStandardizedIndicator.LoadPerHead"/>.</summary>
    public static string Of(Enum indicator) =>
        Symbols.GetValueOrDefault(indicator) ?? throw new ArgumentException($"{indicator} is no indicator.", nameof(indicator));

    // A list that several methodologies share stands in a file that they import.
    private static IEnumerable<FileDescriptor> ImportsOf(FileDescriptor file) =>
        file.Dependencies.SelectMany(imported => ImportsOf(imported).Prepend(imported));
}
