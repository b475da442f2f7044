using System.CommandLine;
using Cdm.Intake;

namespace Cdm.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create()
    {
        var command = new Command("schema", "Print the JSON Schema of a project file, for an editor.");
        command.SetAction(_ => Console.Write(ProjectSchema.Json));
        return command;
    }
}
