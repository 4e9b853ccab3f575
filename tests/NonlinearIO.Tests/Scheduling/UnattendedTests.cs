using System.Diagnostics;
using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;
using NonlinearIO.Cli.Scheduling;
using NonlinearIO.Tests.Cli;

namespace NonlinearIO.Tests.Scheduling;

/// <summary>The real service, when things go wrong around it.</summary>
[Collection(RealProcess.Name)]
[Trait(Speed.Name, Speed.Slow)]
public sealed class UnattendedTests : ServedFolder
{
    private const string OnChange = "schedule: {on_change: true, keep: 1}\n";

    [UnixFact]
    public void FailuresAndRecoveryReachTheWebhookTheCheckAndTheIndex()
    {
        using var receiver = new WebhookReceiver(_ => 200);
        Write("a&b.yaml", WithCapital + OnChange + "demand: {until: 2030, growth: 0.03}");
        using NlioProcess service = Serve(("Nlio__Scheduler__Webhook", receiver.Address));
        service.WaitUntil(() => Index.Contains("Output in 2030", StringComparison.Ordinal), "the first run's figures");
        Checks.Mentions(Check().Succeeds().Out, "OK: 1 scenario");

        Write("table.csv", "nothing,useful");
        service.WaitUntil(() => receiver.Events.Length == 1, "the failure");
        Checks.Mentions(Check().Exits(1).Out, "a&b", "bad-input", "table.csv");
        service.WaitUntil(() => Index.Contains("ended as bad-input", StringComparison.Ordinal), "the index");

        Write("a&b.yaml", "schedule: {on_change");
        service.WaitUntil(() => receiver.Events.Length == 2, "the broken file");
        Write("table.csv", SmallTable.Replace("60,3", "70,3", StringComparison.Ordinal));
        Write(
            "a&b.yaml",
            WithCapital + OnChange + "demand: {until: 2030, growth: 0.03}\naudit: {degrees: 1, fail_above: 0}"
        );
        service.WaitUntil(() => receiver.Events.Length == 3, "the failed audit");
        Write("a&b.yaml", WithCapital + OnChange + "demand: {until: 2030, growth: 0.03}");
        service.WaitUntil(() => receiver.Events.Length == 4, "the recovery");
        Check().Succeeds();
        string log = service.Signal("TERM").Succeeds().Error;

        Assert.Equal([Alert.Failed, Alert.Failed, Alert.AuditFailed, Alert.Recovered], receiver.Events);
        JsonNode failure = receiver.Bodies[0];
        Checks.Mentions(
            $"{failure["scenario"]} {failure["changes"]![0]}",
            "a&b Changed since the last good run: table.csv"
        );
        string latest = Path.GetFileName(Archive("a&b").Latest!);
        Assert.All([Index, File.ReadAllText(At("served/a&b/latest/report.html")), log, History()], text =>
            Checks.Mentions(text, "last good run: table.csv.", "Output in 2030 rose by")
        );
        Checks.Mentions(Index, $"href=\"a%26b/{latest}/report.html\"", "No service is running");
        Checks.Mentions(History(), "No service is running", "stopped at");
        Assert.DoesNotContain(WebhookReceiver.Secret, log + File.ReadAllText(LogFile), StringComparison.Ordinal);
    }

    [Fact]
    public void AKilledServiceFailsTheCheckAMinuteLater()
    {
        Write("daily.yaml", SmallScenario + "schedule: {cron: '@daily'}");
        using (NlioProcess service = Serve(("Nlio__Scheduler__RehearseAt", "2031-03-03T23:50:00Z")))
        {
            service.WaitUntil(() => Index.Contains("2031-03-04 00:00", StringComparison.Ordinal), "the next time");
        }

        Outcome At(string time)
        {
            using var check = new NlioProcess(
                Root,
                ["history", "--check", "--out", "served"],
                ("Nlio__Scheduler__RehearseAt", time)
            );
            return check.Finish();
        }

        At("2031-03-03T23:50:50Z").Succeeds();
        Checks.Mentions(At("2031-03-03T23:55:00Z").Exits(1).Out, "No service has been alive");
        Checks.Mentions(At("2031-03-04T00:02:00Z").Exits(1).Out, "daily: It is overdue", "2031-03-04 00:00:00");
    }

    [Fact]
    public void AReceiverThatNeverAnswersDelaysNoRun()
    {
        using var receiver = new WebhookReceiver(_ => null);
        Write("broken.yaml", EverySecond.Replace("table.csv", "missing.csv", StringComparison.Ordinal));
        using NlioProcess service = Serve(("Nlio__Scheduler__Webhook", receiver.Address));

        service.WaitUntil(() => receiver.Events.Length == 1, "the first alert");
        int before = Runs("broken", "bad-input").Count;
        service.WaitUntil(() => Runs("broken", "bad-input").Count >= before + 3, "further runs");

        Assert.Single(receiver.Events);
    }

    /// <summary>A pipe with no writer hangs whoever opens it, as a dead share does.</summary>
    [UnixFact]
    public void InputsThatHangFreezeNeitherTheWatcherNorTheOtherRuns()
    {
        using (Process maker = Process.Start("mkfifo", [At("hung.csv")]))
        {
            maker.WaitForExit();
        }

        string hung = EverySecond.Replace("table.csv", "hung.csv", StringComparison.Ordinal);
        Write("hung-1.yaml", hung);
        Write("hung-2.yaml", hung);
        using NlioProcess service = Serve(("Nlio__Scheduler__RunLimitSeconds", "5"));
        service.WaitUntil(
            () =>
                File.Exists(At("served/hung-1/.nlio/running.lock"))
                && File.Exists(At("served/hung-2/.nlio/running.lock")),
            "both slots to be taken"
        );

        Write("good.yaml", SmallScenario + OnChange);
        service.WaitUntil(
            () => Runs("good").Count == 1 && Runs("hung-1", RunRecord.Failed).Count > 0,
            "the other scenario"
        );
        service.WaitUntil(
            () => service.Error.Contains("does not answer", StringComparison.Ordinal),
            "the hang to be logged"
        );

        Checks.Mentions(Runs("hung-1", RunRecord.Failed)[0].Reason!, "time limit of 5 s");
        service.Signal("TERM").Exits(0, "Waiting for a free slot: good");
    }

    [Fact]
    public void ARunThatPassesTheTimeLimitFailsAndPublishesNothing()
    {
        Write("table.csv", EvenTable(1500));
        Write(
            "long.yaml",
            WithCapital + OnChange + "demand: {until: 2500, growth: 0}\nnonlinear: {returns_to_scale: 1.05}"
        );
        using NlioProcess service = Serve(("Nlio__Scheduler__RunLimitSeconds", "1"));

        service.WaitUntil(() => Runs("long", RunRecord.Failed).Any(run => run.TimedOut), "the limit");

        Checks.Mentions(Check().Exits(1).Out, "time limit of 1 s", "RunLimitSeconds");
        Assert.Empty(Folders("long"));
    }

    [Fact]
    public void RunningOutOfMemoryIsAFailureThatIsTriedAgain()
    {
        Write("table.csv", EvenTable(1500));
        Write("large.yaml", WithCapital + OnChange);
        using (NlioProcess cramped = Serve(("DOTNET_GCHeapHardLimit", "0x2800000")))
        {
            cramped.WaitUntil(() => Runs("large", RunRecord.Failed).Count > 0, "the failure");
        }

        using NlioProcess roomy = Serve();
        roomy.WaitUntil(() => Runs("large").Count > 0, "the second try");

        Checks.Mentions(Runs("large", RunRecord.Failed)[0].Reason!, "memory");
        Assert.Equal(Causes.Recovery, Runs("large")[0].Cause);
    }

    [Fact]
    public void AJobThatGoesMissingFromTheStoreIsRegisteredAgain()
    {
        Write("good.yaml", SmallScenario + "schedule: {cron: '*/2 * * * * *'}");
        using NlioProcess service = Serve();
        service.WaitUntil(() => Runs("good").Count > 0, "the first run");

        Assert.Equal(
            3,
            ChangeStore("DELETE FROM QRTZ_CRON_TRIGGERS; DELETE FROM QRTZ_TRIGGERS; DELETE FROM QRTZ_JOB_DETAILS")
        );

        service.WaitUntil(() => service.Error.Contains("good: was missing", StringComparison.Ordinal), "the repair");
        int before = Runs("good").Count;
        service.WaitUntil(() => Runs("good").Count > before + 1, "it to fire again");
    }

    [UnixFact]
    public void AStoreThatOpensButCannotBeRecoveredEndsTheStartWithNoSignOfLife()
    {
        Write("good.yaml", EverySecond);
        using NlioProcess first = Serve();
        first.WaitUntil(() => Runs("good").Count > 0, "the first run");
        first.Signal("TERM").Succeeds();
        ChangeStore(
            """
            UPDATE QRTZ_TRIGGERS SET TRIGGER_STATE = 'ACQUIRED';
            CREATE TRIGGER refuse BEFORE UPDATE ON QRTZ_TRIGGERS BEGIN SELECT RAISE(ABORT, 'bad page'); END
            """
        );

        using NlioProcess second = Serve();

        second.Finish().Exits(1, "Cannot open the job store", "bad page", "move it away");
        Assert.True(Assert.Single(Heartbeat.AllIn(At("served"))).Stopped);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AnEmptyOrMissingFolderUnschedulesNothing(bool leavesMountPoint)
    {
        Write("share/table.csv", SmallTable);
        Write("share/good.yaml", EverySecond);
        using NlioProcess service = ServeFolder("share", "served");
        service.WaitUntil(() => Runs("good").Count > 0, "the first run");

        Directory.Move(At("share"), At("unmounted"));
        if (leavesMountPoint)
        {
            Directory.CreateDirectory(At("share"));
        }

        service.WaitUntil(() => Runs("good", RunRecord.Failed).Count > 1, "the firings to be recorded as failed");
        service.WaitUntil(
            () => Check().Out.Contains("Nothing has been unscheduled", StringComparison.Ordinal),
            "the check"
        );
        Assert.NotNull(Archive("good").ReadState()!.Schedule);

        if (leavesMountPoint)
        {
            Directory.Delete(At("share"));
        }

        Directory.Move(At("unmounted"), At("share"));
        service.WaitUntil(() => Check().Code == 0, "all to be well again");
        Assert.DoesNotContain("no longer scheduled", service.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void PruningPassesOverClutterAndWaitsForAnOpenWorkbook()
    {
        Write("kept.yaml", SmallScenario + OnChange);
        Write("served/index.html", "The office's own page.");
        using NlioProcess service = Serve();
        string RunAgainWith(string stray, int runs)
        {
            service.WaitUntil(() => Runs("kept").Count == runs, "a run");
            string path = Write($"served/kept/{Runs("kept")[^1].Id}/{stray}", "x");
            Write("kept.yaml", SmallScenario + OnChange + $"name: Run {runs}");
            return path;
        }

        string clutter = RunAgainWith(".DS_Store", runs: 1);
        string lockFile = RunAgainWith("~$results.xlsx", runs: 2);
        service.WaitUntil(() => service.Error.Contains("Close the workbook", StringComparison.Ordinal), "the warning");

        Assert.Equal((false, true), (File.Exists(clutter), File.Exists(lockFile)));
        Assert.Equal("The office's own page.", Index);
    }

    [Fact]
    public void ClearingOutAScenariosResultsDoesNotHideItFromTheCheck()
    {
        Write("bad.yaml", SmallScenario.Replace("table.csv", "missing.csv", StringComparison.Ordinal) + OnChange);
        using NlioProcess service = Serve();
        service.WaitUntil(
            () => Runs("bad", "bad-input").Count > 0 && !File.Exists(At("served/bad/.nlio/running.lock")),
            "the failure"
        );

        Directory.Move(At("served/bad"), At("cleared"));

        service.WaitUntil(
            () => Check().Out.Contains("missing.csv", StringComparison.Ordinal),
            "the check to fail again"
        );
    }

    [Fact]
    public void WhatKeepsAScenarioFromEverFiringIsAlerted()
    {
        using var receiver = new WebhookReceiver(_ => 200);
        using NlioProcess service = Serve(
            ("Nlio__Scheduler__Webhook", receiver.Address),
            ("Nlio__Scheduler__OverdueSeconds", "0.5")
        );
        void WaitForAlert(string text) =>
            service.WaitUntil(
                () => receiver.Bodies.Any(body => $"{body["text"]}".Contains(text, StringComparison.Ordinal)),
                text
            );

        WaitForAlert("holds no scenario");
        Write("typo.yaml", SmallScenario + "schedule: {cron: '0 6 * * MOM'}");
        WaitForAlert("typo cannot be scheduled");
        Write("restless.yaml", SmallScenario + OnChange);
        service.WaitUntil(
            () =>
            {
                File.SetLastWriteTimeUtc(At("table.csv"), DateTime.UtcNow);
                return Check().Out.Contains("keeps changing", StringComparison.Ordinal);
            },
            "the check"
        );
        WaitForAlert("at rest");

        Assert.Single(receiver.Events, Alert.Failed);
        Assert.Single(service.Error.Split('\n'), line => line.Contains("MOM", StringComparison.Ordinal));
    }

    private string Index => File.Exists(At("served/index.html")) ? File.ReadAllText(At("served/index.html")) : "";

    private string LogFile => Directory.GetFiles(At("served/.nlio/logs")).Single();

    private string History() => Nlio("history", "--out", At("served")).Succeeds().Out;

    /// <summary>Gives the number of rows changed.</summary>
    private int ChangeStore(string sql)
    {
        using var store = new SqliteConnection($"Data Source={At("served/.nlio/schedule.db")};Pooling=false");
        store.Open();
        using var command = new SqliteCommand(sql, store);
        return command.ExecuteNonQuery();
    }
}
