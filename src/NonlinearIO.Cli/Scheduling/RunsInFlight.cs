using System.Collections.Concurrent;

namespace NonlinearIO.Cli.Scheduling;

/// <summary>Gives each firing a thread, and stops them all without the help of the job store.</summary>
internal sealed class RunsInFlight : IDisposable
{
    private readonly CancellationTokenSource stopping = new();
    private readonly ConcurrentDictionary<Task, bool> runs = [];

    public async Task Run(Action<CancellationToken> work)
    {
        CancellationToken token = stopping.Token;
        var run = new Task(() => work(token), TaskCreationOptions.LongRunning);

        // Listed before it starts, so that none is under way unknown to StopAll.
        runs[run] = true;
        try
        {
            run.Start(TaskScheduler.Default);
            await run;
        }
        finally
        {
            runs.TryRemove(run, out _);
        }
    }

    /// <summary>Ends when those under way have ended. Any that come later start with their token cancelled.</summary>
    public async Task StopAll()
    {
        await stopping.CancelAsync();
        await Task.WhenAll(runs.Keys);
    }

    public void Dispose() => stopping.Dispose();
}
