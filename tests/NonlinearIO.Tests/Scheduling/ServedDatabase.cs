using NonlinearIO.Tests.Cli;
using Npgsql;

namespace NonlinearIO.Tests.Scheduling;

/// <summary>The real service on a PostgreSQL database of its own.</summary>
public abstract class ServedDatabase : ServedFolder
{
    protected string Database { get; } = $"nlio_{Guid.NewGuid():N}";

    protected (string, string) Connection => ("ConnectionStrings__Scheduler", $"{Server};Database={Database}");

    private static string Server => NeedsFactAttribute.Value(NeedsFactAttribute.PostgreSql);

    protected static NpgsqlConnection Connect(string? database = null)
    {
        var connection = new NpgsqlConnection(
            $"{Server};Pooling=false{(database is null ? "" : $";Database={database}")}"
        );
        connection.Open();
        return connection;
    }

    protected static void Execute(string sql, string? inDatabase = null)
    {
        using NpgsqlConnection connection = Connect(inDatabase);
        using var command = new NpgsqlCommand(sql, connection);
        command.ExecuteNonQuery();
    }

    internal NlioProcess StartFirst(params (string, string)[] environment)
    {
        Execute($"CREATE DATABASE {Database}");
        Write("good.yaml", EverySecond);
        NlioProcess service = Serve([Connection, ("Nlio__Report", "false"), .. environment]);
        service.WaitUntil(() => Runs("good").Count > 0, "the first run");
        return service;
    }
}
