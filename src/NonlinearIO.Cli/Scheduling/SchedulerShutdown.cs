using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Quartz;

namespace NonlinearIO.Cli.Scheduling;

/// <summary>
/// Stops the runs and Quartz, in place of Quartz's own hosted service. Before that one interrupts any run, it gives
/// back the firings it has claimed, which it retries for as long as the store is away.
/// </summary>
internal sealed partial class SchedulerShutdown(
    IScheduler scheduler,
    RunsInFlight runs,
    TimeProvider clock,
    ILogger<SchedulerShutdown> logger
) : IHostedService
{
    /// <summary>To the store, leaving without it is the same as a kill, which the next start mends.</summary>
    private static readonly TimeSpan PatienceWithStore = TimeSpan.FromSeconds(3);

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        Task shutdown = scheduler.Shutdown(waitForJobsToComplete: true, CancellationToken.None).AsTask();

        // A run that hangs on its disk is left when the host's own patience ends.
        await Task.WhenAny(runs.StopAll(), Task.Delay(Timeout.Infinite, cancellationToken));
        await Task.WhenAny(shutdown, Task.Delay(PatienceWithStore, clock, CancellationToken.None));
        if (!shutdown.IsCompletedSuccessfully)
        {
            LogStoreLeft();
        }
    }

    [LoggerMessage(
        LogLevel.Warning,
        "The job store cannot be closed in good order, so the service stops without it. The next start recovers."
    )]
    private partial void LogStoreLeft();
}
