namespace Cdm.Languages;

/// <summary>A name that people give a parameter or a qualifier in their tables.</summary>
/// <param name="Written">The name in their language.</param>
/// <param name="Meaning">Our name for it.</param>
public sealed record ColumnName(string Written, string Meaning);

/// <summary>The names of columns in every language: a methodology's own, and those that several share.</summary>
public static class ColumnNames
{
    private static readonly Lazy<ColumnName[]> KnownQualifiers = new(() =>
    [
        .. from name in In(LanguageFiles.Columns)
           where name.Meaning.StartsWith(':')
           select name with { Meaning = name.Meaning[1..] },
    ]);

    /// <summary>The names of waste types, animals and other qualifiers.</summary>
    public static IReadOnlyList<ColumnName> Qualifiers => KnownQualifiers.Value;

    /// <summary>The names of a methodology's own parameters, and then those of the shared ones.</summary>
    public static IEnumerable<ColumnName> Of(string methodologyId) =>
        In($"/methodologies/{methodologyId}{LanguageFiles.Columns}")
            .Concat(In($"/shared{LanguageFiles.Columns}"))
            .Where(name => !name.Meaning.StartsWith(':'));

    private static IEnumerable<ColumnName> In(string ending) =>
        from file in LanguageFiles.Names
        where file.EndsWith(ending, StringComparison.Ordinal)
        from line in LanguageFiles.Read(file)
        from written in line.Value.Split(' ')
        select new ColumnName(written, line.Key);
}
