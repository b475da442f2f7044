[assembly: ReadAsFacts(typeof(Project))]
[assembly: ReadAsFacts(typeof(SiteDescription))]

namespace Cdm.Vocabulary;

/// <summary>The compiler gives the facts of this message, and of all beneath it, a property for each field.</summary>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class ReadAsFactsAttribute(Type message) : Attribute
{
    public Type Message => message;
}

/// <summary>
/// On a <c>private static partial T[] Name()</c>: the compiler makes it give one of each class that derives from T.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class OneOfEachAttribute : Attribute;
