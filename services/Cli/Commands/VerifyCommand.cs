using System.CommandLine;
using Cdm.Assessments.Bundles;
using Cdm.Calculation;
using Cdm.Cli.Reviewing;
using Cdm.Cli.Terminal;
using Cdm.Rules;
using Google.Protobuf;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Commands;

internal static class VerifyCommand
{
    private const int KeyIdLength = 43;

    private static readonly Argument<string> Bundle = new("BUNDLE") { Description = "A bundle, or an entry's signed statement." };

    private static readonly Option<string[]> Key = new("--key")
    {
        Description = "Trust only this key: its id, or a file with it as PEM, a JWK or a JWK Set. May be repeated.",
        HelpName = "KEY",
    };

    public static Command Create()
    {
        var command = new Command("verify", "Check a bundle or a statement offline, and calculate a bundle again.")
        {
            Bundle, Key, SharedOptions.Json,
        };
        command.SetAction(Run);
        return command;
    }

    private static int Run(ParseResult args)
    {
        var path = args.GetRequiredValue(Bundle);
        var trusted = (args.GetValue(Key) ?? []).SelectMany(KeysOf).ToList();
        var file = File.Exists(path)
            ? File.ReadAllBytes(path)
            : throw new BadInputException("BUNDLE", $"There is no file '{path}'.");
        try
        {
            return SignedEntry.IsStatement(file)
                ? Tell(args, SignedEntry.Of(file, trusted), trusted)
                : Tell(args, Verification.Of(file, trusted, Assess, Calculator.MethodologyOf, Calculate), trusted);
        }
        catch (InvalidDataException fault)
        {
            Console.Error.WriteLine(Harmless($"error: {path} does not verify. {fault.Message}"));
            return ExitStatus.Refused;
        }
    }

    private static int Tell(ParseResult args, SignedEntry proof, List<string> trusted)
    {
        if (args.GetValue(SharedOptions.Json))
        {
            Console.WriteLine(JsonFormatter.Default.Format(proof.Statement));
        }
        else
        {
            var console = Screen.Open();
            console.Line("SIGNED", Good.Combine(Strong));
            LedgerView.Print(console, [proof.Entry]);
            console.Line($"Booked by {ReviewView.Describe(proof.Entry.Act)}");
            console.Line($"Signed with the key {proof.Key}. A statement alone is not calculated again.", Faint);
        }

        WarnUnlessPinned(proof.Key, trusted);
        return ExitStatus.Success;
    }

    private static int Tell(ParseResult args, Verification proof, List<string> trusted)
    {
        var reversal = proof.Corrections.FirstOrDefault(entry => entry.Kind == EntryKind.Reversal);
        if (args.GetValue(SharedOptions.Json))
        {
            Console.WriteLine(JsonFormatter.Default.Format(proof.Statement));
        }
        else
        {
            Print(Screen.Open(), proof, isPinned: trusted.Count > 0, isReversed: reversal is not null);
        }

        WarnUnlessPinned(proof.SealKey, trusted);
        foreach (var objection in proof.ObjectionsToday)
        {
            Console.Error.WriteLine(Harmless($"warning: Today's checks would not issue these credits. {objection}"));
        }

        foreach (var entry in proof.Corrections)
        {
            Console.Error.WriteLine(Harmless(
                $"warning: {entry.Name}, a {Words(entry.Kind)}, has taken back {Whole(-entry.Tco2E)} t: {entry.Act?.Comment}"));
        }

        return reversal is null ? ExitStatus.Success : ExitStatus.Refused;
    }

    private static void WarnUnlessPinned(string key, List<string> trusted)
    {
        if (trusted.Count == 0)
        {
            Console.Error.WriteLine($"warning: The key {key} came with the file, and anybody can make a key. "
                + "To prove who issued it, give the registry's key with --key.");
        }
    }

    private static CalculationResult Calculate(Dossier dossier) =>
        Calculator.Calculate(dossier, new CalculationOptions { SkipTrace = true });

    private static Assessment Assess(Dossier dossier)
    {
        var calculation = Calculate(dossier);
        return Conclusion.Of(dossier.Project, calculation, RuleBook.Evaluate(dossier.Project, calculation));
    }

    private static IReadOnlyList<string> KeysOf(string key) =>
        File.Exists(key) && Verification.KeysIn(File.ReadAllText(key)) is [_, ..] found ? found
        : key.Length == KeyIdLength && key.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_') ? [key]
        : throw new BadInputException(
            Key.Name, $"Expected a key's id, or a file with a key as PEM, a JWK or a JWK Set, not '{key}'.");

    private static void Print(IAnsiConsole console, Verification proof, bool isPinned, bool isReversed)
    {
        var statement = proof.Statement;
        console.Line(isReversed ? "AUTHENTIC, BUT REVERSED" : "VERIFIED", (isReversed ? Bad : Good).Combine(Strong));
        var table = Table("", "");
        table.Columns[0].NoWrap();
        if (statement.Entry.Length > 0)
        {
            table.Row("Issuance", $"{statement.Entry} of {statement.Registry}, for {statement.Assessment}");
        }
        else
        {
            table.Row("Registration", $"By {statement.Registry}, of the estimate {statement.Assessment}");
        }

        table.Row(
            "Project",
            $"{statement.ProjectId} of {statement.Organisation}, {ReviewView.DaysOf(statement.Period)}, {statement.Edition}");
        table.Row("Issued", string.Join('\n', statement.Blocks
            .Select(block => $"{Whole(block.Count)} t of vintage {block.Vintage}, serial numbers {LedgerView.SerialsOf(block)}")
            .DefaultIfEmpty("0 t")));
        table.Row("Recommended", ReviewView.Describe(statement.Recommendation));
        table.Row("Approved", ReviewView.Describe(statement.Approval));
        table.Row(
            "Recalculated",
            $"The same result, from the signed inputs{(proof.ReadFromOriginals ? " and from the original files" : "")}");
        table.Row("Audit log", $"{Whole(proof.Events)} events, unbroken");
        table.AddRow(
            Plain("Trusted key"),
            Plain($"{proof.SealKey}, {(isPinned ? "which you gave" : "from the bundle itself")}", isPinned ? Good : Wary));
        if (proof.StatementKey != proof.SealKey)
        {
            table.Row("Statement key", $"{proof.StatementKey}, an earlier key that the trusted one vouches for");
        }

        console.Write(table);
    }
}
