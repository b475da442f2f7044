using System.Collections.Concurrent;
using System.Text;
using Cdm.Calculation;
using Cdm.Intake;
using Cdm.Rules;

namespace Cdm.Reporting.Tests;

/// <summary>The examples, assessed for a report.</summary>
internal static class Assessed
{
    private static readonly ConcurrentDictionary<string, Assessment> Known = new();

    public static Assessment Example(string name) => Known.GetOrAdd(name, _ => Of(DossierOf(name))).Clone();

    public static Dossier DossierOf(string example) => DossierReader.Read(Repository.Example(example), Calculator.MethodologyOf);

    public static Assessment Of(Dossier dossier, CalculationOptions? options = null)
    {
        var result = Calculator.Calculate(dossier, options);
        return Conclusion.Of(dossier.Project, result, RuleBook.Evaluate(dossier.Project, result));
    }

    public static string Html(this Assessment assessment, Language language = Language.En) =>
        Encoding.UTF8.GetString(Reports.Render(assessment, ReportFormat.Html, language));

    /// <summary>An example with a text in every place where a user can put one.</summary>
    public static Assessment WithEverywhere(string text)
    {
        var assessment = Example("pig-yunlin");
        var project = assessment.Project;
        (project.Id, project.Title, assessment.Name) = (text, text, text);
        project.Description =
            new() { Summary = text, Location = text, Country = text, Developer = text, Implementation = text, Remarks = text };
        project.MonitoringPlan =
            new() { Meters = { new Meter { Parameter = text } }, Sampled = { text }, ExcessExplanation = text };
        assessment.Sensitivities.Insert(0, new Sensitivity { Input = text, Title = text, Tco2EPerPercent = 5 });
        assessment.Years[0].Terms[0].Reason = text;
        assessment.Findings.Add(new Finding
        {
            Subject = text,
            Title = text,
            MessagePhrase = Phrases.Literal(text),
            Facts = { new CitedFact { Path = text, Value = text, Evidence = text } },
        });
        assessment.Reservations.Insert(0, new Finding { Reservation = true, Subject = text, Message = text, Clause = text });
        assessment.Balances.Add(new Balance
        {
            Subject = text,
            Amount = new BalanceSide { Title = text, Value = new Quantity { Value = 1, Unit = text } },
        });
        foreach (var node in assessment.Trace.Nodes.Where(node => node.Origin is not null))
        {
            (node.Qualifier, node.Unit, node.Origin.Source, node.Origin.Name) = (text, text, text, text + node.Origin.Name);
            node.Origin.Rows.ToList().ForEach(rows => rows.Column = new Column { File = text, Sheet = text, Header = text });
        }

        return assessment;
    }
}
