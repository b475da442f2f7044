using System.CommandLine;
using Cdm.Calculation;

namespace Cdm.Cli.Commands;

internal static class MethodologiesCommand
{
    public static Command Create()
    {
        var command = new Command("methodologies", "List the methodologies.");
        command.SetAction(_ =>
        {
            foreach (var methodology in Calculator.Methodologies)
            {
                Console.WriteLine($"{methodology.Id}\t{methodology.Edition}\t{methodology.Title}");
            }
        });
        return command;
    }
}
