using System.CommandLine;
using Cdm.Cli;
using Cdm.Cli.Commands;

HeadStart.Take(args);
var root = new RootCommand("Checks methane projects under the CDM: whether a methodology applies, how many tonnes, and why.")
{
    AssessCommand.Create(),
    InitCommand.Create(),
    ReadingsCommand.Create(),
    ExplainCommand.Create(),
    DiffCommand.Create(),
    MethodologiesCommand.Create(),
    SchemaCommand.Create(),
    ScreenCommand.Create(),
    ExamplesCommand.Create(),
    ServeCommand.Create(),
    GetCommand.Create(),
    ListCommand.Create(),
    RetryCommand.Create(),
    ReviewCommand.Create(),
    LedgerCommand.Create(),
    ExportCommand.Create(),
    VerifyCommand.Create(),
    TokenCommand.Create(),
    CompletionCommand.Create(),
};

return await Runner.RunAsync(root, args);
