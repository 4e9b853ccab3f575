using Microsoft.Extensions.Logging;
using Quartz;

namespace NonlinearIO.Cli.Scheduling;

/// <summary>
/// Finds firings that the store has left behind though no run was recorded: those of a store that was lost, and those
/// handed to a service as it died. Each gets the record of an interrupted run, which <see cref="RetryRules"/> makes up.
/// </summary>
internal sealed partial class LostFirings(TimeProvider clock, ILogger logger)
{
    /// <summary>A scenario is looked into only when its trigger has moved, to keep an idle service idle.</summary>
    private readonly Dictionary<string, DateTimeOffset> checkedUpTo = [];

    /// <summary>The next time of each trigger that had nothing running or waiting.</summary>
    private Dictionary<string, DateTimeOffset> resting = [];
    private DateTimeOffset noted;

    /// <summary>To be called with the triggers of <see cref="Causes.Schedule"/>, just after they were read.</summary>
    public void Note(IEnumerable<(string Name, TriggerState State, DateTimeOffset? Next)> triggers)
    {
        noted = clock.GetUtcNow();
        resting = triggers
            .Where(each => each.State == TriggerState.Normal && each.Next > noted)
            .ToDictionary(each => each.Name, each => each.Next.GetValueOrDefault());
    }

    public void RecordAny(RunArchive archive, string fingerprint)
    {
        string name = archive.Name;
        if (!resting.TryGetValue(name, out DateTimeOffset next) || checkedUpTo.GetValueOrDefault(name) == next)
        {
            return;
        }

        // Under the lock, so that only one host records it.
        using IDisposable? held = archive.TryLock();
        if (held is null)
        {
            return;
        }

        // A run that died must be settled first, which is done only for the newest record.
        RunRecord? last = archive.NewestFirst().FirstOrDefault();
        if (last?.Status == RunRecord.Running)
        {
            return;
        }

        if (archive.ReadState()?.FirstDueAfter(last) is { } due && due <= noted)
        {
            Record(archive, due, fingerprint);
        }

        checkedUpTo[name] = next;
    }

    [LoggerMessage(LogLevel.Warning, "{Scenario}: {Reason} It will be made up.")]
    private static partial void LogLost(ILogger logger, string scenario, string reason);

    private void Record(RunArchive archive, DateTimeOffset due, string fingerprint)
    {
        DateTimeOffset now = clock.GetUtcNow();
        string reason = $"The firing of {Health.Utc(due)} was lost before its run began.";
        RunRecord run = archive.NewRun(Causes.Schedule, due.ToUniversalTime(), now, fingerprint);
        archive.Save(run with { Status = RunRecord.Interrupted, Finished = now, Reason = reason });
        LogLost(logger, archive.Name, reason);
    }
}
