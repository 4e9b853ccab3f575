namespace NonlinearIO.Tests.Scheduling;

/// <summary>Which services may share a PostgreSQL database.</summary>
[Collection(RealProcess.Name)]
[Trait(Speed.Name, Speed.Slow)]
public sealed class SharedStoreTests : ServedDatabase
{
    [NeedsFact(NeedsFactAttribute.PostgreSql)]
    public void AServiceWithAnotherFolderAndTheSameNameIsRefused()
    {
        Write("other/table.csv", SmallTable);
        Write("other/theirs.yaml", EverySecond);
        using NlioProcess first = StartFirst();

        ServeFolder("other", "other-results", Connection)
            .Finish()
            .Exits(1, "belongs to the scenarios in", "Scheduler:Name");
        ServeFolder("other", "served", Connection).Finish().Exits(1, "belongs to");
        using NlioProcess named = ServeFolder("other", "other-results", Connection, ("Nlio__Scheduler__Name", "other"));
        named.WaitUntil(() => File.Exists(At("other-results/theirs/latest.txt")), "the service with its own name");

        int before = Runs("good").Count;
        first.WaitUntil(() => Runs("good").Count > before + 1, "the first to carry on");
        Assert.DoesNotContain("missing", first.Error, StringComparison.Ordinal);
    }

    [NeedsFact(NeedsFactAttribute.PostgreSql)]
    public void AStoreWithNoClaimGoesToTheFolderThatHoldsItsRecords()
    {
        Write("other/good.yaml", EverySecond);
        StartFirst().Signal("TERM").Succeeds();
        Execute("DELETE FROM qrtz_job_details WHERE job_group = 'cluster'", Database);

        ServeFolder("other", "other-results", Connection).Finish().Exits(1, "other scenarios (good)");
        int before = Runs("good").Count;
        using NlioProcess again = Serve(Connection);
        again.WaitUntil(() => Runs("good").Count > before, "the first folder to run again");
    }
}
