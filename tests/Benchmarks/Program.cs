using Cdm.Benchmarks;

// Each benchmark measures our work and its yardstick in one run, so that the ratio means something on any machine.
Dictionary<string, Func<Task>> benchmarks = new()
{
    ["spreadsheet"] = BesideSpreadsheet.RunAsync,
    ["grpc"] = BesideEcho.RunAsync,
    ["submissions"] = BesideBroker.RunAsync,
    ["monte-carlo"] = BesideScalarLoop.RunAsync,
    ["flare"] = BesideParsing.RunAsync,
    ["growth"] = Growth.RunAsync,
    ["sites"] = SimilarSites.RunAsync,
};

if (args.Except(benchmarks.Keys).Any())
{
    Console.Error.WriteLine($"Name none, for all, or some of: {string.Join(", ", benchmarks.Keys)}.");
    return 2;
}

foreach (var name in args.Length > 0 ? args : [.. benchmarks.Keys])
{
    await benchmarks[name]();
}

return 0;
