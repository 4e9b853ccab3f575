using Microsoft.Extensions.Logging.Abstractions;
using NonlinearIO.Cli.Hosting;
using NonlinearIO.Cli.Scheduling;
using NonlinearIO.Tests.Cli;

namespace NonlinearIO.Tests.Scheduling;

/// <summary>What becomes of firings when the service stops.</summary>
public sealed class StoppingTests : ServedFolder
{
    [Fact]
    public async Task StoppingWaitsForARunToTidyUpAndALaterOneIsToldAtOnce()
    {
        using var runs = new RunsInFlight();
        var told = new TaskCompletionSource();
        var tidied = new TaskCompletionSource();
        void Work(CancellationToken stopping)
        {
            stopping.WaitHandle.WaitOne();
            told.SetResult();
            tidied.Task.Wait(CancellationToken.None);
        }

        Task run = runs.Run(Work);
        Task stop = runs.StopAll();
        await told.Task;
        Assert.False(stop.IsCompleted);

        tidied.SetResult();
        await Task.WhenAll(run, stop);
        await runs.Run(stopping => Assert.True(stopping.IsCancellationRequested));
    }

    [Fact]
    public void AFiringThatComesAsTheServiceStopsIsMadeUp()
    {
        Write("good.yaml", EverySecond);
        TimeProvider clock = TimeProvider.System;
        Defaults defaults = EngineHost.ReadDefaults();
        using var webhook = new Webhook(defaults, clock, NullLogger<Webhook>.Instance);
        var news = new ServiceNews(webhook, clock, NullLogger<ServiceNews>.Instance);
        var firing = new Firing(
            new ForecastEngine(NullLogger<ForecastEngine>.Instance),
            new ServedFolders(Root, At("served")),
            new RunSlots(news, defaults, clock, NullLogger<RunSlots>.Instance),
            news,
            defaults,
            clock,
            NullLogger<Firing>.Instance
        );

        firing.Fire("good", Causes.Schedule, clock.GetUtcNow(), new CancellationToken(canceled: true));

        RunRecord run = Assert.Single(Runs("good", RunRecord.Interrupted));
        Schedule schedule = WatchedScenario.Read(At("good.yaml")).Schedule!;
        Assert.Equal(Causes.Recovery, new RetryRules(clock).CauseToRunNow([run], schedule, "any"));
    }
}
