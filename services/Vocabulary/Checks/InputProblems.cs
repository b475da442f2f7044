namespace Cdm.Vocabulary;

/// <summary>Makes problems whose message can be translated.</summary>
public static class InputProblems
{
    /// <summary>What is wrong, and then what to do about it. Each is a sentence of its own in the catalogues.</summary>
    public static Phrase Sentences(FormattableString cause, FormattableString? remedy = null) =>
        remedy is null ? Phrases.Of(cause) : Phrases.List([Phrases.Of(cause), Phrases.Of(remedy)], " ");

    public static InputProblem Saying(this InputProblem problem, FormattableString cause, FormattableString? remedy = null) =>
        problem.Saying(Sentences(cause, remedy));

    public static InputProblem Saying(this InputProblem problem, Phrase message)
    {
        problem.Message = message.Say();
        problem.MessagePhrase = message;
        return problem;
    }
}
