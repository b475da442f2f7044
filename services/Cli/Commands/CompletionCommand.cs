using System.CommandLine;

namespace Cdm.Cli.Commands;

/// <summary>The scripts ask the program itself, through the parser's "suggest" directive, so they never go out of date.</summary>
internal static class CompletionCommand
{
    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["bash"] = """
            _cdm() {
              local IFS=$'\n' line="${COMP_LINE:0:COMP_POINT}" word="${COMP_WORDS[COMP_CWORD]}"
              line="${line#* }"
              local offers="$(cdm "[suggest:${#line}]" "$line" 2>/dev/null)"
              [[ $word == -* ]] || offers="$(grep -v '^[-/]' <<<"$offers")"
              COMPREPLY=($(compgen -W "$offers" -- "$word"))
            }
            complete -o default -F _cdm cdm
            """,
        ["zsh"] = """
            _cdm() {
              local line="${(j: :)words[2,CURRENT]}"
              compadd -- ${(f)"$(cdm "[suggest:${#line}]" "$line" 2>/dev/null)"}
              _files
            }
            compdef _cdm cdm
            """,
        ["fish"] = """
            function __cdm
              set -l line (commandline -cp | string replace -r '^\S+\s' '')
              cdm "[suggest:"(string length -- "$line")"]" "$line" 2>/dev/null
            end
            complete -c cdm -a '(__cdm)'
            """,
    };

    public static Command Create()
    {
        var shell = new Argument<string>("SHELL") { Description = "The shell." }.AcceptOnlyFromAmong([.. Scripts.Keys]);
        var command = new Command("completion", "Print a script that makes a shell complete cdm's commands and options.")
        {
            shell,
        };
        command.SetAction(args => Console.WriteLine(Scripts[args.GetRequiredValue(shell)]));
        return command;
    }
}
