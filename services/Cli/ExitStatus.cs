namespace Cdm.Cli;

/// <summary>The program's exit statuses, which scripts rely on. A run over several projects ends with the highest.</summary>
internal static class ExitStatus
{
    public const int Success = 0;

    /// <summary>The answer is no: not eligible, evidence missing, or a request that the server refused.</summary>
    public const int Refused = 1;

    public const int BadInput = 2;

    public const int Failure = 3;

    /// <summary>What a shell expects after Ctrl-C.</summary>
    public const int Interrupted = 130;

    public static int Of(Verdict verdict) => verdict == Verdict.Eligible ? Success : Refused;
}
