namespace Cdm.Assessments;

internal static class Choices
{
    /// <summary>Protobuf lets any number through as an enum, such as a value from a newer client.</summary>
    public static T Known<T>(T value, string field)
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw new BadInputException(field, "This server does not know that value.");
}
