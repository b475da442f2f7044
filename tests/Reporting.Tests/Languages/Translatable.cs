using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Cdm.Calculation;
using Cdm.Intake;
using Cdm.Languages;
using Cdm.Presentation;
using Cdm.Rules;
using Google.Protobuf;

namespace Cdm.Reporting.Tests.Languages;

/// <summary>
/// Every English text that can reach a report: from the code, from the definitions and from the examples' results.
/// </summary>
internal static partial class Translatable
{
    private static readonly HashSet<string> WholeTexts = [.. Declared.BalanceTitles, .. Declared.RangeSources];

    public static List<string> All { get; } =
    [
        .. InCode(typeof(Reports), hasTitles: false)
            .Concat(InCode(typeof(Csv), hasTitles: false))
            .Concat(InCode(typeof(DossierReader), hasTitles: false))
            .Concat(InCode(typeof(Calculator), hasTitles: true))
            .Concat(InCode(typeof(RuleBook), hasTitles: true))
            .Concat(FactNames.InRules())
            .Concat(WholeTexts)
            .Concat(Calculator.EveryEdition.SelectMany(InMessage))
            .Concat(Calculator.Methodologies.Select(methodology => RuleBook.ConditionsOf(methodology.Id)).SelectMany(InMessage))
            .Concat(OptionsOf<BiogasUse>()).Concat(OptionsOf<BarrierKind>()).Concat(OptionsOf<CashFlowKind>())
            .Concat(Repository.Examples.Select(Assessed.Example).SelectMany(InMessage))
            .Where(text => Word().IsMatch(text)).Distinct(),
    ];

    private static IEnumerable<string> InCode(Type type, bool hasTitles) => Literals.Of(type).SelectMany(literal => literal switch
    {
        _ when IsForAnError(literal) => [],
        { IsTemplate: true } => [TemplateOf(literal.Text)],
        _ when literal.Callee.EndsWith(".Words", StringComparison.Ordinal) => [literal.Text],
        _ when !hasTitles => [],
        _ when literal.Callee == "Ranges..ctor" || WholeTexts.Contains(literal.Text) => [literal.Text],
        _ when IsClause(literal) => PartsOf(literal.Text),
        _ => Prose().IsMatch(literal.Text) ? [literal.Text] : [],
    });

    // Errors stay English, but for those of readings files, and so does whatever is joined from fragments.
    private static bool IsForAnError(Literal literal) =>
        (literal.Text.StartsWith("Expected ", StringComparison.Ordinal)
            && !literal.Owner.StartsWith("Cdm.Intake.", StringComparison.Ordinal))
        || literal.Owner.EndsWith(".PrintMembers", StringComparison.Ordinal)
        || literal is { IsTemplate: false, Text: [.., ' ' or '\'' or ':'] }
        || literal.Owner.EndsWith(".ToString", StringComparison.Ordinal) || NotForAReport().IsMatch(literal.Callee);

    private static bool IsClause(Literal literal) =>
        literal.Callee is "Document.At" or "Document..ctor" or "Clause..ctor"
        || literal.Owner.EndsWith(".get_Clause", StringComparison.Ordinal)
        || NumberedPlace().IsMatch(literal.Text);

    private static string TemplateOf(string format) =>
        Phrases.Of(FormattableStringFactory.Create(format, format.Contains('{') ? new object?[100] : [])).Template;

    // The options that findings name in words.
    private static IEnumerable<string> OptionsOf<T>()
        where T : struct, Enum => Enum.GetNames<T>().Skip(1).Select(FactNames.WordsOf);

    private static IEnumerable<string> PartsOf(string clause) =>
        clause.Split(", ").Select(part => Catalogue.PlaceOf(part).Template);

    // A project's own words are never translated.
    private static IEnumerable<string> InMessage(IMessage message) => message is Project ? [] :
        from field in message.Descriptor.Fields.InFieldNumberOrder()
        let value = field.Accessor.GetValue(message)
        from item in value is System.Collections.IList list ? list.Cast<object>() : [value]
        from text in (field.Name, item) switch
        {
            ("title" or "template", string words) => [words],
            ("clause", string clause) => PartsOf(clause),
            (_, IMessage inner) => InMessage(inner),
            _ => [],
        }
        select text;

    [GeneratedRegex(@"(?<![\w.])[A-Za-z][a-z]+(?![\w])")]
    private static partial Regex Word();

    [GeneratedRegex(@"^[A-Z][a-z]{3,}$|^[A-Za-z0-9].*[\w,:)%] [\w(]")]
    private static partial Regex Prose();

    [GeneratedRegex(@"(^|, )(paragraph|section|table|equation|step|appendix|annex|footnote)s? \w")]
    private static partial Regex NumberedPlace();

    [GeneratedRegex(
        @"Exception\.\.ctor|InputProblem\.|InterpolatedStringHandler\.|FormattableString\.Invariant|^String\.|^Unit\.")]
    private static partial Regex NotForAReport();
}
