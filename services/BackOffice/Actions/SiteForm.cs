using System.Globalization;
using Cdm.BackOffice.Wording;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Enum = System.Enum;

namespace Cdm.BackOffice.Actions;

/// <summary>
/// The finder's form. Its questions are the fields of <see cref="SiteDescription"/>, so a new field is asked too.
/// </summary>
internal static class SiteForm
{
    public static IReadOnlyList<Question> Questions { get; } =
    [
        .. from field in SiteDescription.Descriptor.Fields.InFieldNumberOrder()
           where field.FieldType != FieldType.String
           let isGroup = field.FieldType == FieldType.Message && field.MessageType.File == field.File
           from asked in isGroup ? field.MessageType.Fields.InFieldNumberOrder() : [field]
           select new Question(isGroup ? field : null, asked),
    ];

    private static ILookup<string, Enum> OptionsByName { get; } =
        Questions.SelectMany(question => question.Options).ToLookup(Names.InAFile);

    /// <summary>The site that the address describes. A question left unanswered is absent, never a no or a zero.</summary>
    public static SiteDescription Read(Visit visit)
    {
        var site = new SiteDescription();
        foreach (var question in Questions.Where(question => visit.Query(question.Path).Length > 0))
        {
            IMessage owner = site;
            if (question.Group is { } group)
            {
                owner = group.Accessor.GetValue(site) as IMessage ?? group.MessageType.Parser.ParseFrom([]);
                group.Accessor.SetValue(site, owner);
            }

            var words = visit.Catalogue;
            var complaint = question.Unit is null ? words.Words("Choose one of the options.") : words.Words("Expected a number.");
            var answer = question.AnswerOf(visit.Query(question.Path)) ?? throw Refusals.Invalid(question.Path, complaint);
            question.Field.Accessor.SetValue(owner, answer);
        }

        return site;
    }

    /// <summary>A sentence of the finder's, with the options called as the form calls them and not as a file does.</summary>
    public static Phrase? InItsWords(Phrase? phrase) => phrase switch
    {
        { Arguments.Count: > 0 } => new() { Template = phrase.Template, Arguments = { phrase.Arguments.Select(InItsWords)! } },
        not null when OptionsByName[phrase.Say()].FirstOrDefault() is { } option => Phrases.Of($"\"{Names.Of(option)}\""),
        _ => phrase,
    };
}

/// <summary>A number, a choice, or a yes or no.</summary>
/// <param name="Group">The part of the description that it belongs to, if any.</param>
/// <param name="Field">Where its answer goes.</param>
internal sealed record Question(FieldDescriptor? Group, FieldDescriptor Field)
{
    public string Path => Group is null ? Field.Name : $"{Group.Name}.{Field.Name}";

    public string? Unit => Field.GetOptions()?.GetExtension(QuantityExtensions.Measure)?.Unit;

    public bool IsYesOrNo => Field.FieldType == FieldType.Message && Field.MessageType.FullName == BoolValue.Descriptor.FullName;

    public IEnumerable<Enum> Options =>
        Field.FieldType == FieldType.Enum ? Enum.GetValues(Field.EnumType.ClrType).Cast<Enum>().Skip(1) : [];

    public object? AnswerOf(string text) =>
        IsYesOrNo ? text switch { "yes" => true, "no" => false, _ => null }
        : Unit is null ? Options.FirstOrDefault(option => option.ToString() == text)
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? new Quantity { Value = number, Unit = Unit }
        : null;
}
