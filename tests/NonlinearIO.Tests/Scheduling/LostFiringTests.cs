using NonlinearIO.Cli.Scheduling;
using Quartz;

namespace NonlinearIO.Tests.Scheduling;

/// <summary>An hourly scenario, set up just after 06:00, whose firing of 07:00 has come.</summary>
public sealed class LostFiringTests : FakeTime, IDisposable
{
    private readonly DirectoryInfo results = Directory.CreateTempSubdirectory("nlio-test-");
    private readonly RunArchive archive;

    public LostFiringTests()
    {
        archive = new RunArchive(results.FullName, "hourly");
        var hourly = new Schedule("@hourly", "UTC", OnChange: false, Keep: null);
        archive.Save(new ScheduleState(1, hourly, null) { Since = Start.AddMinutes(1) });
        Clock.Advance(TimeSpan.FromMinutes(70));
    }

    public void Dispose() => results.Delete(recursive: true);

    [Fact]
    public void AFiringThatTheStoreHasPassedIsRecordedOnceByAllHosts()
    {
        Look(TriggerState.Normal, nextInMinutes: 50);
        Look(TriggerState.Normal, nextInMinutes: 50);

        RunRecord lost = Assert.Single(archive.NewestFirst());
        Assert.Equal((RunRecord.Interrupted, Start.AddHours(1)), (lost.Status, lost.Due));
        Assert.False(lost.HasVerdict);
    }

    [Theory]
    [InlineData(TriggerState.Normal, -10)]
    [InlineData(TriggerState.Normal, 0)]
    [InlineData(TriggerState.Blocked, 50)]
    public void OneThatIsWaitingOrUnderWayIsNotLost(TriggerState state, int nextInMinutes)
    {
        Look(state, nextInMinutes);

        Assert.Empty(archive.NewestFirst());
    }

    [Theory]
    [InlineData(60, 1)]
    [InlineData(65, 1)]
    [InlineData(59, 2)]
    public void OnlyARunThatBeganAfterItServesIt(int startedMinutes, int records)
    {
        archive.Save(RunOf(RunRecord.Ok, startedMinutes, Causes.Change));

        Look(TriggerState.Normal, nextInMinutes: 50);

        Assert.Equal(records, archive.NewestFirst().Count());
    }

    /// <summary>As a host does that has not looked before.</summary>
    private void Look(TriggerState state, int nextInMinutes)
    {
        var lost = new LostFirings(Clock, new KeptLog<LostFirings>());
        lost.Note([(archive.Name, state, Clock.GetUtcNow().AddMinutes(nextInMinutes))]);
        lost.RecordAny(archive, "same");
    }
}
