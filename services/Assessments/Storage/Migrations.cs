using DbUp.Builder;

namespace Cdm.Assessments.Storage;

/// <summary>
/// Runs the scripts in <c>Migrations/</c> that a database has not had, in the order of their names, each in a transaction.
/// <c>0001_name.sql</c> is for both databases, with <c>$key$</c> and <c>$blob$</c> for the types that differ;
/// <c>0002_name.sqlite.sql</c> and <c>0002_name.postgresql.sql</c> are for one. A released script is never edited.
/// </summary>
internal static class Migrations
{
    public static void Apply(UpgradeEngineBuilder target, string dialect, Dictionary<string, string> types)
    {
        var engine = target
            .WithScriptsEmbeddedInAssembly(typeof(Migrations).Assembly, name => name.Split('.') switch
            {
                [_, "sql"] => true,
                [_, var only, "sql"] => only == dialect,
                _ => false,
            })
            .WithVariables(types)
            .WithTransactionPerScript()
            .LogToNowhere()
            .Build();

        if (engine.GetExecutedButNotDiscoveredScripts() is [var unknown, ..])
        {
            throw new InvalidOperationException($"The database was written by a newer version: it has had {unknown}.");
        }

        if (engine.PerformUpgrade() is { Successful: false } result)
        {
            throw new InvalidOperationException(
                $"The migration {result.ErrorScript?.Name} failed: {result.Error.Message}", result.Error);
        }
    }
}
