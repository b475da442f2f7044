namespace Cdm.Presentation.Results;

/// <summary>How every output names the person who did something.</summary>
public static class Acts
{
    /// <summary>The name beside the subject. Two people can have one name, and a subject is often only a number.</summary>
    public static string Person(this Act act) =>
        act.Name.Length == 0 || act.Name == act.Subject ? act.Subject : $"{act.Name} ({act.Subject})";
}
