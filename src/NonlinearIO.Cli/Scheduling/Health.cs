using System.Globalization;

namespace NonlinearIO.Cli.Scheduling;

/// <summary>Judges from the result folder alone whether scenarios are running as they should.</summary>
/// <param name="Beats">The services' heartbeats, the newest first.</param>
/// <param name="Now">The time.</param>
/// <param name="Grace">How late a firing may start.</param>
internal sealed record Health(IReadOnlyList<Heartbeat> Beats, DateTimeOffset Now, TimeSpan Grace)
{
    public bool IsServiceRunning => Beats.Any(beat => beat.IsRecent(Now) && !beat.Stopped);

    /// <summary>For when no service is running.</summary>
    public string LastSignOfLife =>
        Beats switch
        {
            [{ Stopped: true } last, ..] => $"The last stopped at {Utc(last.Seen)}, on {last.Host}.",
            [var last, ..] => $"The last sign of one was at {Utc(last.Seen)}, from {last.Host}.",
            _ => "None has left a sign here. Start 'nlio serve', or check --out.",
        };

    public static string Utc(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd HH:mm:ss 'UTC'", CultureInfo.InvariantCulture);

    /// <summary>A restart is no trouble, so a service that has only just stopped still counts.</summary>
    public IEnumerable<Trouble> OfService() =>
        Beats.Any(beat => beat.IsRecent(Now))
            ? Reported().Where(trouble => trouble.Scenario is null)
            : [new Trouble(null, $"No service has been alive for a minute. {LastSignOfLife}")];

    /// <summary>What the running services say is wrong with their scenarios.</summary>
    public IEnumerable<Trouble> ReportedOfScenarios() => Reported().Where(trouble => trouble.Scenario is not null);

    /// <param name="name">The scenario's.</param>
    /// <param name="state">What the service last understood of it.</param>
    /// <param name="newestFirst">Its runs, as they stand.</param>
    public IEnumerable<Trouble> Of(string name, ScheduleState? state, IEnumerable<RunRecord> newestFirst)
    {
        if (state is not { IsServed: true })
        {
            yield break;
        }

        RunRecord? judged = newestFirst.FirstOrDefault(run => run.HasVerdict);
        if (judged is { Status: not RunRecord.Ok })
        {
            yield return new Trouble(
                name,
                $"Its last run, at {Utc(judged.Started)}, ended as {judged.Status}: {judged.Reason}"
            );
        }

        if (state.Problem is { } problem && problem != judged?.Reason)
        {
            yield return new Trouble(name, $"It cannot be read: {problem}");
        }

        if (OverdueSince(state, newestFirst.FirstOrDefault()) is { } due)
        {
            yield return new Trouble(name, $"It is overdue: the firing of {Utc(due)} has not started.");
        }
    }

    private IEnumerable<Trouble> Reported() =>
        Beats.Where(beat => beat.IsRecent(Now) && !beat.Stopped).SelectMany(beat => beat.Troubles).Distinct();

    /// <summary>A firing that falls during a run must wait for it, so it is late only from that run's end.</summary>
    private DateTimeOffset? OverdueSince(ScheduleState state, RunRecord? last)
    {
        DateTimeOffset? due = last?.Status == RunRecord.Running ? null : state.FirstDueAfter(last);
        return due is not null && Now - new[] { due, last?.Finished }.Max() > Grace ? due : null;
    }
}
