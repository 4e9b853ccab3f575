using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using NonlinearIO.Cli.Hosting;

namespace NonlinearIO.Cli.Scheduling;

/// <summary>
/// Keeps the job store in step with the folder, and stops the service if the store is lost. It polls, because change
/// notifications do not cross network shares.
/// </summary>
internal sealed partial class FolderWatcher(
    FolderPoll poll,
    ServedFolders folders,
    ServiceNews news,
    Defaults defaults,
    TimeProvider clock,
    IHostApplicationLifetime lifetime,
    ILogger<FolderWatcher> logger
) : BackgroundService
{
    private const string Store = "store";
    private const string Watching = "watching";
    private const int PollsPerStoreCheck = 5;

    private bool isStoreAway;

    /// <summary>Why the service stopped, if it was for losing its store, after which nothing would ever fire.</summary>
    public string? Loss { get; private set; }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        LogServing(folders.Scenarios, folders.Results);
        using var timer = new PeriodicTimer(defaults.Poll, clock);
        bool hasStoreFile = defaults.PostgreSql is null;
        for (long round = 0; Loss is null; round++)
        {
            Loss =
                hasStoreFile && new FileInfo(folders.Store) is not { Exists: true, Length: > 0 }
                    ? $"The job store {folders.Store} was deleted"
                    : await Poll(checksStore: isStoreAway || round % PollsPerStoreCheck == 0, stoppingToken);
            if (Loss is null)
            {
                await timer.WaitForNextTickAsync(stoppingToken);
            }
        }

        news.Raise(Loss, new Trouble(null, $"{Loss}, so the service is stopping."));
        lifetime.StopApplication();
    }

    /// <summary>Gives the <see cref="Loss"/>, if there is one.</summary>
    private async Task<string?> Poll(bool checksStore, CancellationToken cancellation)
    {
        try
        {
            // A frozen server does not answer a request to cancel either, and the runs are stopped only after this.
            await poll.Run(checksStore, cancellation).WaitAsync(cancellation);
            isStoreAway = false;
            news.Clear(Store, new Trouble(null, "The job store is back. Firings that were missed are made up once."));
            news.Clear(Watching, new Trouble(null, "The folder is being watched again."));
        }
        catch (Exception failure) when (StoreFailures.IsLoss(failure))
        {
            return $"The job store's tables are gone ({StoreFailures.Describe(failure)})";
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            isStoreAway = StoreFailures.IsOfStore(failure);
            string problem = isStoreAway
                ? "The job store cannot be reached, so nothing fires until it is back"
                : "The folder cannot be watched";
            news.Raise(
                isStoreAway ? Store : Watching,
                new Trouble(null, $"{problem}: {StoreFailures.Describe(failure)}.")
            );
        }

        return null;
    }

    [LoggerMessage(LogLevel.Information, "Serving the scenarios in {Scenarios}, with results in {Results}")]
    private partial void LogServing(string scenarios, string results);
}
