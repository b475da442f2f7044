using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Cdm.Cli;

/// <summary>Ends the help of a command with examples of its use.</summary>
internal sealed class Usage(HelpAction standard) : SynchronousCommandLineAction
{
    /// <summary>The first three commands also stand in the help of the program itself.</summary>
    internal static readonly string[] Lines =
    [
        "cdm examples",
        "cdm assess examples/pig-yunlin/project.yaml",
        "cdm assess examples/pig-changhua/project.yaml --report report.html --report report.xlsx --lang zh-Hant",
        "cdm assess examples/pig-yunlin/project.yaml --set gwp=ar5 --set Bo=0.21 --json",
        "cdm assess examples/soc-son/project.yaml --draws 10000",
        "cdm assess examples --csv portfolio.csv",
        "cdm explain examples/pig-yunlin/project.yaml PE",
        "cdm diff examples/pig-yunlin/project.yaml examples/pig-pingtung/project.yaml",
        "cdm readings examples/pig-yunlin/project.yaml",
        "cdm methodologies ams-iii-h",
        "cdm screen examples/finder/site.yaml",
        "cdm init acm0014 my-project",
        "cdm serve --data data --grpc-port 5001 --http-port 5000 --demo",
        "cdm get assessments/ID --server http://127.0.0.1:5001",
        "cdm list --state failed --server http://127.0.0.1:5001",
        "cdm retry assessments/ID --server http://127.0.0.1:5001",
        "cdm token --subject ana --organisation green-farms --role submitter",
        "cdm review recommend assessments/ID --server http://127.0.0.1:5001",
        "cdm review approve assessments/ID --server http://127.0.0.1:5001",
        "cdm ledger --server http://127.0.0.1:5001",
        "cdm export assessments/ID --output bundle.zip --server http://127.0.0.1:5001",
        "cdm export assessments/ID --report verification.pdf --server http://127.0.0.1:5001",
        "cdm export --archive archive --server http://127.0.0.1:5001",
        "cdm ledger unit 23925 --server http://127.0.0.1:5001",
        "cdm ledger replay archive --server http://127.0.0.1:5001",
        "cdm schema",
        "cdm completion bash",
    ];

    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        foreach (var help in root.Options.OfType<HelpOption>())
        {
            help.Action = help.Action is HelpAction standard ? new Usage(standard) : help.Action;
        }
    }

    public override int Invoke(ParseResult parseResult)
    {
        var status = standard.Invoke(parseResult);
        var command = parseResult.Tokens.FirstOrDefault(token => token.Type == System.CommandLine.Parsing.TokenType.Command)?.Value;
        var lines = (command is null ? Lines.DistinctBy(CommandOf).Take(3) : Lines.Where(line => CommandOf(line) == command)).ToList();
        if (lines.Count > 0)
        {
            parseResult.InvocationConfiguration.Output.WriteLine($"Examples:\n  {string.Join("\n  ", lines)}");
        }

        return status;
    }

    private static string CommandOf(string line) => line.Split(' ')[1];
}
