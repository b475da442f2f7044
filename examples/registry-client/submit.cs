// Submits a made-up pig farm as a typed dossier, with only the client package, and prints its issuable tonnes.
// Run it outside the checkout:  dotnet run submit.cs -- http://127.0.0.1:5001
#:package Cdm.Contracts@1.0.0
#:property PublishAot=false

using Cdm.V1;
using Grpc.Core;
using Grpc.Net.Client;

using var channel = GrpcChannel.ForAddress(args[0]);
var client = new AssessmentService.AssessmentServiceClient(channel);
Metadata headers = Environment.GetEnvironmentVariable("CDM_TOKEN") is { } token ? [new("authorization", $"Bearer {token}")] : [];

var dossier = new Dossier
{
    Project = new Project
    {
        Id = "sample-farm",
        Basis = Basis.Monitored,
        CreditingPeriod = new CreditingPeriod { Start = new() { Year = 2021, Month = 1, Day = 1 }, Years = 10 },
        TwPigStandardized = new TwPigStandardizedFacts
        {
            DischargeCompliant = true,
            BiogasEquipmentInstalled = true,
            DischargeMeterInstalled = true,
            BiogasMeterInstalled = true,
        },
    },
    Readings = { Yearly("head", "head", 20_000), Yearly("flow", "m3/d", 350), Yearly("cod_in", "mg/L", 14_000), Yearly("cod_out", "mg/L", 1_400) },
};

var name = (await client.SubmitAssessmentAsync(new() { RequestId = $"{Guid.NewGuid()}", Dossier = dossier }, headers)).Name;
using var progress = client.WatchAssessment(new() { Name = name }, headers);
var finished = await progress.ResponseStream.ReadAllAsync().LastAsync();
Console.WriteLine($"{name}: {finished.Verdict}, {finished.IssuableTco2E} t");

static Series Yearly(string parameter, string unit, double value) =>
    new() { Parameter = parameter, Unit = unit, Runs = { new Run { Period = "2021", Values = { value } } } };
