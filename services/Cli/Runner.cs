using System.CommandLine;
using System.Text;
using Cdm.Cli.Commands;
using Cdm.Cli.Remote;
using Cdm.Languages;
using Grpc.Core;

namespace Cdm.Cli;

/// <summary>Runs a command, and turns whatever goes wrong into a message and an exit status.</summary>
internal static class Runner
{
    public static async Task<int> RunAsync(RootCommand root, string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        Usage.AddTo(root);
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            foreach (var error in parsed.Errors)
            {
                Console.Error.WriteLine($"error: {error.Message}");
            }

            Console.Error.WriteLine("Add --help to see how the command is used.");
            return ExitStatus.BadInput;
        }

        try
        {
            return await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception exception)
        {
            return Report(exception, Console.Error, SharedOptions.LanguageOfErrors(parsed));
        }
    }

    /// <summary>Says what went wrong, and gives the exit status for it.</summary>
    public static int Report(Exception exception, TextWriter errors, Language language)
    {
        var (status, lines) = exception switch
        {
            BadInputException bad => (ExitStatus.BadInput, bad.Problems.Select(Describe)),
            OperationCanceledException or RpcException { StatusCode: StatusCode.Cancelled } => (ExitStatus.Interrupted, []),
            RpcException call => Connection.Explain(call, Describe),
            _ => (ExitStatus.Failure,
                [Environment.GetEnvironmentVariable("CDM_DEBUG") is null ? exception.Message : exception.ToString()]),
        };
        foreach (var line in lines)
        {
            errors.WriteLine($"error: {line}");
        }

        return status;

        string Describe(InputProblem problem) => BadInputException.Describe(problem, Catalogue.Of(language).Words);
    }
}
