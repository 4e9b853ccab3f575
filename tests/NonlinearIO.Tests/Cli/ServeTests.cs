using System.Text.Json.Nodes;
using NonlinearIO.Cli.Scheduling;

namespace NonlinearIO.Tests.Cli;

[Collection(RealProcess.Name)]
[Trait(Speed.Name, Speed.Slow)]
public sealed class ServeTests : ServedFolder
{
    [UnixFact]
    public void ScenariosComeAndGoWithoutARestartAndABrokenOneStopsNoOther()
    {
        Write("broken.yaml", EverySecond.Replace("table.csv", "missing.csv", StringComparison.Ordinal));
        Write("garbled.yaml", "schedule: {cron");
        using NlioProcess service = Serve();
        service.WaitUntil(() => Runs("broken", "bad-input").Count > 0, "the failure");
        Write("good.yaml", EverySecond);
        service.WaitUntil(() => Runs("good").Count >= 2, "the added scenario");
        Write("good.yaml", SmallScenario + "schedule: {cron: '0 6 1 1 *', time_zone: Asia/Tokyo}");
        File.Delete(At("broken.yaml"));
        service.WaitUntil(
            () =>
                Archive("good").ReadState()?.Schedule?.TimeZone == "Asia/Tokyo"
                && Archive("broken").ReadState()?.Schedule is null,
            "the edit and the removal"
        );
        new NlioProcess(Root, ["serve", "--out", "served"]).Finish().Exits(1, "already using");
        service.Signal("TERM").Exits(0, "garbled", "not valid YAML");

        Checks.Mentions(
            Nlio("history", "--out", At("served")).Succeeds().Out,
            "missing.csv",
            "01-01 06:00:00 +09:00",
            "not valid YAML",
            "not scheduled"
        );
        JsonNode history = JsonNode.Parse(
            Nlio("history", "good.yaml", "--out", At("served"), "--json").Succeeds().Out
        )![0]!;
        Assert.Equal(At($"served/good/{Runs("good")[^1].Id}"), (string)history["latest"]!);
        RunProcessTests.AssertWhole(At("served/good/latest"));
        Assert.Contains(
            File.ReadLines(Directory.GetFiles(At("served/.nlio/logs")).Single()).Select(line => JsonNode.Parse(line)!),
            entry => (string?)entry["Scenario"] == "good" && (string?)entry["Status"] == "ok"
        );
    }

    [Fact]
    public void AChangeRunsOnceItIsFullyWrittenAndKeepPrunesOnlyOurFolders()
    {
        Write("watched.yaml", SmallScenario + "schedule: {on_change: true, keep: 1}");
        Write("served/watched/2001-mine/notes.txt", "mine");
        using NlioProcess service = Serve();
        service.WaitUntil(() => Runs("watched").Count == 1, "the first run");
        string annotated = Write($"served/watched/{Runs("watched")[0].Id}/notes.txt", "mine");
        using (
            var writer = new StreamWriter(
                new FileStream(At("table.csv"), FileMode.Create, FileAccess.Write, FileShare.Read)
            )
            {
                AutoFlush = true,
            }
        )
        {
            // A pause much longer than the quiet period, on systems that can tell that the file is still open.
            writer.Write(SmallTable[..70]);
            Thread.Sleep(OperatingSystem.IsMacOS() ? 0 : 1500);
            writer.Write(SmallTable[70..].Replace("46", "146", StringComparison.Ordinal));
        }

        service.WaitUntil(() => Runs("watched").Count == 2, "the run on the change");
        Assert.Equal(400, new ResultTable($"{Archive("watched").Latest}/output.csv").Total("2025"), 1e-9);
        Write("table.csv", SmallTable);
        service.WaitUntil(
            () => Runs("watched").Count == 3 && Folders("watched").Length == 3,
            "the third run and the pruning"
        );
        Assert.Equal(3, Archive("watched").NewestFirst().Count());
        Assert.True(File.Exists(annotated) && File.Exists(At("served/watched/2001-mine/notes.txt")));
        Assert.False(Directory.Exists(At($"served/watched/{Runs("watched")[1].Id}")));
    }

    [UnixFact]
    public void LosingTheStoreStopsTheServiceLoudly()
    {
        Write("good.yaml", EverySecond);
        using NlioProcess service = Serve();
        service.WaitUntil(() => Runs("good").Count > 0, "the first run");
        File.Delete(At("served/.nlio/schedule.db"));
        Outcome outcome = service.Finish();
        Assert.Equal(1, outcome.Code);
        Checks.Mentions(outcome.Error, "schedule.db was deleted");
    }

    [Fact]
    public void ARunThatFailedForAnOutsideReasonIsTriedAgainAtTheNextStart()
    {
        Write("yearly.yaml", SmallScenario + "schedule: {cron: '0 6 1 1 *'}");
        Archive("yearly")
            .Save(
                new RunRecord(
                    1,
                    "2020-01-01T060000Z",
                    "schedule",
                    null,
                    DateTimeOffset.UnixEpoch,
                    "host/1",
                    "",
                    RunRecord.Failed
                )
                {
                    Finished = DateTimeOffset.UnixEpoch,
                }
            );
        using NlioProcess service = Serve();
        service.WaitUntil(() => Runs("yearly").Count > 0, "the second try");
        Assert.Equal(Causes.Recovery, Runs("yearly")[0].Cause);
    }

    [Fact]
    public void RunsMissedWhileItWasDownAreMadeUpOnce()
    {
        Write("daily.yaml", SmallScenario + "schedule: {cron: '0 6 * * *'}");
        Rehearse("2031-03-01T12:00:00Z", service => Archive("daily").ReadState() is not null);
        Assert.Empty(Runs("daily"));
        Rehearse("2031-03-09T12:00:00Z", service => Runs("daily").Count > 0);
        Assert.Single(Archive("daily").NewestFirst());
    }

    [Fact]
    public void AFiringThatWentWithALostStoreIsMadeUpOnce()
    {
        Write("daily.yaml", SmallScenario + "schedule: {cron: '0 6 * * *'}");
        Rehearse("2031-03-01T12:00:00Z", service => Archive("daily").ReadState() is not null);
        File.Delete(At("served/.nlio/schedule.db"));

        Rehearse("2031-03-09T12:00:00Z", service => Runs("daily").Count > 0);

        Assert.Equal(Causes.Recovery, Assert.Single(Runs("daily")).Cause);
        Checks.Mentions(
            Assert.Single(Runs("daily", RunRecord.Interrupted)).Reason!,
            "2031-03-02 06:00:00 UTC was lost"
        );
    }

    /// <summary>In London, 01:30 does not happen on 30 March 2031 and happens twice on 26 October.</summary>
    [Theory]
    [InlineData("2031-03-30T00:50:00Z", "2031-03-30T00:59:55Z", "2031-03-30T01:29:55Z", "2031-03-30T12:00:00Z")]
    [InlineData("2031-10-26T00:20:00Z", "2031-10-26T00:29:55Z", "2031-10-26T01:29:55Z", "2031-10-26T12:00:00Z")]
    public void ADaylightSavingChangeFiresOnce(
        string before,
        string firstChance,
        string secondChance,
        string afterwards
    )
    {
        Write("night.yaml", SmallScenario + "schedule: {cron: '30 1 * * *', time_zone: Europe/London}");
        Write("tick.yaml", EverySecond);
        Rehearse(before, service => Archive("night").ReadState() is not null);
        foreach (
            DateTimeOffset start in new[] { firstChance, secondChance, afterwards }.Select(time =>
                DateTimeOffset.Parse(time, System.Globalization.CultureInfo.InvariantCulture)
            )
        )
        {
            Rehearse(start.ToString("O"), service =>
                Runs("tick").Any(run => run.Due > start.AddSeconds(start.Second == 0 ? 1 : 6))
            );
        }

        RunRecord only = Assert.Single(Archive("night").NewestFirst());
        Assert.InRange(only.Started.Hour, 0, 1);
    }

    [Fact]
    public void KillingTheServiceNeverLeavesAPartialResultOrLosesAFinishedOne()
    {
        Write(
            "busy.yaml",
            WithCapital + "demand: {until: 2035}\naudit: {degrees: [1, 2]}\nschedule: {cron: '* * * * * *'}"
        );
        var random = new Random(1);
        HashSet<string> finished = [];
        for (int trial = 0; trial < 50; trial++)
        {
            string? last = Archive("busy").NewestFirst().FirstOrDefault()?.Id;
            using (NlioProcess service = Serve(("Nlio__Report", "false")))
            {
                if (trial % 2 == 1)
                {
                    service.WaitUntil(
                        () => Archive("busy").NewestFirst().FirstOrDefault()?.Id != last,
                        "a run to begin"
                    );
                }

                Thread.Sleep(random.Next(trial % 2 == 1 ? 500 : 1200));
            }

            Assert.Superset(finished, Folders("busy").ToHashSet());
            Assert.All(Folders("busy").Where(finished.Add), RunProcessTests.AssertWhole);
            Assert.True(Archive("busy").Latest is not { } latest || finished.Contains(latest));
        }

        using (NlioProcess service = Serve())
        {
            string? latest = Archive("busy").Latest;
            int count = Runs("busy").Count;
            service.WaitUntil(
                () => Runs("busy").Count > count + 1 && Archive("busy").Latest != latest,
                "the service to recover"
            );
        }

        Assert.NotEmpty(Runs("busy", RunRecord.Interrupted));
        Assert.Equal(
            Folders("busy").Select(Path.GetFileName).Order(),
            Archive("busy").RunsAsTheyStand().Where(run => run.HasResults).Select(run => run.Id).Order()
        );
    }

    [NeedsFact(NeedsFactAttribute.PostgreSql)]
    public void TwoHostsRunEachFiringOnceAndTheSurvivorCarriesOn()
    {
        string[] names = ["first", "second", "third"];
        Array.ForEach(names, name => Write($"{name}.yaml", SmallScenario + "schedule: {cron: '*/2 * * * * *'}"));
        (string, string)[] cluster =
        [
            ("ConnectionStrings__Scheduler", NeedsFactAttribute.Value(NeedsFactAttribute.PostgreSql)),
            ("Nlio__Scheduler__Name", Guid.NewGuid().ToString("N")),
            ("Nlio__Report", "false"),
        ];
        using NlioProcess survivor = Serve(cluster);
        bool Ran(RunRecord run, NlioProcess host) => run.Host.EndsWith($"/{host.Id}", StringComparison.Ordinal);
        using (NlioProcess doomed = Serve(cluster))
        {
            doomed.WaitUntil(
                () =>
                    names.All(name => Runs(name).Count >= 4)
                    && new[] { survivor, doomed }.All(host =>
                        names.SelectMany(name => Runs(name)).Any(run => Ran(run, host))
                    ),
                "both hosts to work"
            );
            doomed.WaitUntil(
                () => names.SelectMany(name => Runs(name, RunRecord.Running)).Any(run => Ran(run, doomed)),
                "a moment in the middle of a run"
            );
        }

        DateTimeOffset death = DateTimeOffset.UtcNow;
        survivor.WaitUntil(
            () => names.All(name => Runs(name).Count(run => run.Due > death) >= 3),
            "the survivor to take over"
        );
        Assert.All(names, name =>
        {
            List<RunRecord> runs = Runs(name);
            Assert.Distinct(runs.Select(run => run.Due).OfType<DateTimeOffset>());
            Assert.All(runs.Zip(runs.Skip(1)), pair =>
                Assert.True(pair.First.Finished is null || pair.First.Finished <= pair.Second.Started)
            );
            Assert.All(runs.Where(run => run.Started > death), run => Assert.True(Ran(run, survivor)));
        });
    }

    [NeedsFact(NeedsFactAttribute.PostgreSql)]
    public void ADatabaseThatCannotBeOpenedExitsWithOne() =>
        Serve(
                (
                    "ConnectionStrings__Scheduler",
                    NeedsFactAttribute.Value(NeedsFactAttribute.PostgreSql) + ";Database=absent"
                )
            )
            .Finish()
            .Exits(1, "job store", "absent");

    /// <summary>Runs the service with its clock set, until a condition holds and a little longer.</summary>
    private void Rehearse(string time, Func<NlioProcess, bool> isOver)
    {
        using NlioProcess service = Serve(("Nlio__Scheduler__RehearseAt", time), ("Nlio__Report", "false"));
        service.WaitUntil(() => isOver(service), $"the rehearsal at {time}");
        Thread.Sleep(1500);
    }
}
