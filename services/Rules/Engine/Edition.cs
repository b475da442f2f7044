namespace Cdm.Rules.Engine;

/// <summary>
/// One version of a methodology's conditions: those in the folder of its class. The edition in the methodology's own folder
/// is its first. Any other is a <see cref="LaterEdition"/>, in a subfolder.
/// </summary>
internal abstract class Edition
{
    /// <summary>As Calculation gives it in a result: "19.0".</summary>
    public abstract string Version { get; }

    /// <summary>The name of its text, with which its clauses begin: "AMS-III.H v19.0".</summary>
    public abstract string Name { get; }

    public virtual Project.MethodologyOneofCase Methodology => Library.MethodologyOf(GetType());

    /// <summary>Picks its own conditions, in the order of their source files.</summary>
    public virtual List<Condition> ConditionsAmong(IReadOnlyList<Condition> all) =>
        [.. all.Where(condition => condition.GetType().Namespace == GetType().Namespace)];
}
