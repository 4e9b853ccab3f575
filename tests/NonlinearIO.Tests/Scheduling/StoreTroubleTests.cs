using System.Net;
using System.Net.Sockets;
using NonlinearIO.Cli.Scheduling;
using Npgsql;

namespace NonlinearIO.Tests.Scheduling;

/// <summary>The real service, when its PostgreSQL database is lost, is away or does not answer.</summary>
[Collection(RealProcess.Name)]
[Trait(Speed.Name, Speed.Slow)]
public sealed class StoreTroubleTests : ServedDatabase
{
    private const string StopsWithoutStore = "stops without it";

    [NeedsFact(NeedsFactAttribute.PostgreSql)]
    public void LostTablesEndTheServiceWithOneAndAnAlert()
    {
        using var receiver = new WebhookReceiver(_ => 200);
        using NlioProcess service = StartFirst(("Nlio__Scheduler__Webhook", receiver.Address));

        using (HoldNextFiring(service))
        {
            Execute("ALTER SCHEMA public RENAME TO lost; CREATE SCHEMA public", Database);
        }

        service.Finish().Exits(1, "tables are gone", "Start it again");
        Assert.Contains(Alert.ServiceFailed, receiver.Events);
    }

    [NeedsFact(NeedsFactAttribute.PostgreSql)]
    public void AnOutageLogsOneLineAndItsEndAnother()
    {
        using NlioProcess service = StartFirst();

        BeginOutage();
        service.WaitUntil(() => Check().Out.Contains("cannot be reached", StringComparison.Ordinal), "the check");

        // Long enough for each of Quartz's own loops to fail at least once.
        Thread.Sleep(2500);
        EndOutage();
        int before = Runs("good").Count;
        service.WaitUntil(() => Runs("good").Count > before + 1 && Check().Code == 0, "runs to resume");

        string[] lines = [.. service.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)];
        Assert.Collection(
            lines.Where(line => !line.Contains("INF good:", StringComparison.Ordinal)),
            line => Checks.Mentions(line, "ERR The job store cannot be reached"),
            line => Checks.Mentions(line, "INF The job store is back")
        );
        Assert.DoesNotContain(StopsWithoutStore, service.Signal("TERM").Succeeds().Error, StringComparison.Ordinal);
    }

    [NeedsFact(NeedsFactAttribute.PostgreSql)]
    public void TheServiceCanBeStoppedInAnOutageAndTheNextStartCarriesOn()
    {
        using NlioProcess service = StartFirst();
        using (NpgsqlConnection holder = HoldNextFiring(service))
        {
            BeginOutage(sparedProcess: holder.ProcessID);
        }

        service.Signal("TERM").Exits(0, StopsWithoutStore);

        EndOutage();
        int before = Runs("good").Count;
        using NlioProcess again = Serve(Connection);
        again.WaitUntil(() => Runs("good").Count > before + 1, "runs to resume");
    }

    [NeedsFact(NeedsFactAttribute.PostgreSql)]
    public void AStoreThatDoesNotAnswerKeepsNoRunFromBeingStoppedAndRecorded()
    {
        using NlioProcess service = StartFirst();
        Write("large.csv", EvenTable(1000));
        Write(
            "long.yaml",
            WithCapital.Replace("table.csv", "large.csv", StringComparison.Ordinal)
                + "demand: {until: 2500, growth: 0}\nnonlinear: {returns_to_scale: 1.05}\nschedule: {on_change: true}"
        );
        service.WaitUntil(() => Runs("long", RunRecord.Running).Count > 0, "the long run");
        using NpgsqlConnection holder = HoldNextFiring(service);

        service.Signal("TERM").Exits(0, StopsWithoutStore);

        Assert.NotNull(Assert.Single(Runs("long", RunRecord.Interrupted)).Finished);
        Assert.Empty(Folders("long"));
    }

    [UnixFact]
    public void AStartAgainstAFrozenServerCanBeStopped()
    {
        using var frozen = new TcpListener(IPAddress.Loopback, 0);
        frozen.Start();
        string connection = $"Host=127.0.0.1;Port={((IPEndPoint)frozen.LocalEndpoint).Port};Timeout=600";
        using NlioProcess service = Serve(("ConnectionStrings__Scheduler", connection));
        service.WaitUntil(frozen.Pending, "it to connect");

        Assert.Empty(service.Signal("TERM").Succeeds().Error);
    }

    private void BeginOutage(int sparedProcess = 0)
    {
        Execute($"ALTER DATABASE {Database} ALLOW_CONNECTIONS false");
        Execute(
            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity "
                + $"WHERE datname = '{Database}' AND pid <> {sparedProcess}"
        );
    }

    private void EndOutage() => Execute($"ALTER DATABASE {Database} ALLOW_CONNECTIONS true");

    /// <summary>
    /// Locks a firing that the service has claimed and not yet begun, until the connection is closed. That is the worst
    /// moment for trouble, since Quartz will not stop before it has given the firing back.
    /// </summary>
    private NpgsqlConnection HoldNextFiring(NlioProcess service)
    {
        NpgsqlConnection holder = Connect(Database);
        holder.BeginTransaction();
        using var take = new NpgsqlCommand(
            "SELECT 1 FROM qrtz_triggers WHERE trigger_state = 'ACQUIRED' FOR UPDATE",
            holder
        );
        service.WaitUntil(() => take.ExecuteScalar() is not null, "a firing to be claimed");
        return holder;
    }
}
