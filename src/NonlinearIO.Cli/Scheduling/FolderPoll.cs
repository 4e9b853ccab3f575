using Microsoft.Extensions.Logging;
using NonlinearIO.Cli.Hosting;
using NonlinearIO.Files.Writing;
using NonlinearIO.Reports.Pages;
using Quartz;

namespace NonlinearIO.Cli.Scheduling;

/// <summary>
/// One round of the watcher's work: look at the folder, bring the store into line, and fire what is wanted.
/// </summary>
internal sealed partial class FolderPoll(
    JobStore store,
    ServedFolders folders,
    RecentRuns recent,
    RunSlots slots,
    ServiceNews news,
    Defaults defaults,
    TimeProvider clock,
    ILogger<FolderPoll> logger
)
{
    /// <summary>The subject of a trouble with a file that does not answer.</summary>
    public const string Hanging = "hanging";

    private const string Folder = "folder";
    private const string Attending = "attending";
    private const string Restless = "restless";

    /// <summary>A slow share is no trouble. One that takes this long is.</summary>
    private static readonly TimeSpan LongestLook = TimeSpan.FromSeconds(10);

    private readonly Registrar registrar = new(store, folders, news, clock, logger);
    private readonly RetryRules retries = new(clock);
    private readonly LostFirings lostFirings = new(clock, logger);
    private readonly PatientLooks<ILookup<string, string>> folderLooks = new(clock);
    private readonly PatientLooks<Watch> scenarioLooks = new(clock);
    private readonly Dictionary<string, Watch> watches = [];
    private readonly Dictionary<string, long> restlessSince = [];
    private HashSet<string> present = [];
    private HashSet<string> stored = [];

    /// <param name="checksStore">Whether to read the whole store back too, which is too costly for every round.</param>
    /// <param name="cancellation">Stops it.</param>
    public async Task Run(bool checksStore, CancellationToken cancellation)
    {
        if (checksStore)
        {
            await CheckStore(cancellation);
        }

        if (await ListFolder(cancellation) is not { } files)
        {
            return;
        }

        TimeSpan settle = defaults.Settle;
        Func<Watch> Prepare(string name)
        {
            Watch? known = watches.GetValueOrDefault(name);
            return () => Watch.Of(files[name].First(), known, settle, clock);
        }

        string[] names = [.. files.Select(file => file.Key)];
        foreach ((string name, PatientLooks<Watch>.Look look) in await scenarioLooks.At(names, Prepare, cancellation))
        {
            await Attend(name, look, files[name], cancellation);
        }

        foreach (string name in stored.Union(present).Except(names).ToArray())
        {
            await registrar.Unregister(name, cancellation);
            watches.Remove(name);
            restlessSince.Remove(name);
            stored.Remove(name);
        }

        present = [.. names];
    }

    private async Task CheckStore(CancellationToken cancellation)
    {
        stored = await store.Names(cancellation);
        IReadOnlyList<TriggerHeader> triggers = await store.Triggers(cancellation);
        lostFirings.Note(
            triggers
                .Where(each => each.Key.Group == Causes.Schedule)
                .Select(each => (each.Key.Name, each.State, each.NextFireTimeUtc))
        );
        await registrar.Mend(stored, triggers, cancellation);
        DateTimeOffset now = clock.GetUtcNow();
        slots.Review(
            triggers
                .Where(each => each.State == TriggerState.Normal && each.NextFireTimeUtc <= now)
                .Select(each => each.Key.Name)
        );
    }

    /// <summary>Null if the folder is not to be believed, so that nothing is taken as removed.</summary>
    private async Task<ILookup<string, string>?> ListFolder(CancellationToken cancellation)
    {
        void Doubt(string cause) =>
            news.Raise(Folder, new Trouble(null, $"{folders.Scenarios} {cause}. Nothing has been unscheduled."));

        PatientLooks<ILookup<string, string>>.Look look = (
            await folderLooks.At([Folder], _ => () => WatchedScenario.In(folders.Scenarios), cancellation)
        )[Folder];
        if (!look.IsFinished)
        {
            if (clock.GetElapsedTime(look.Started) > LongestLook)
            {
                Doubt("does not answer");
            }

            return null;
        }

        if (look.Task.Exception?.InnerException is { } failure)
        {
            Doubt($"cannot be read ({failure.Message.TrimEnd('.')})");
            return null;
        }

        ILookup<string, string> files = await look.Task;
        if (files.Count == 0)
        {
            Doubt("holds no scenario, as if it were not mounted");
            return null;
        }

        news.Clear(Folder, new Trouble(null, $"{folders.Scenarios} can be read again."));
        return files;
    }

    /// <summary>Whatever fails for one scenario stops no other, and is tried again in the next round.</summary>
    private async Task Attend(
        string name,
        PatientLooks<Watch>.Look look,
        IEnumerable<string> paths,
        CancellationToken cancellation
    )
    {
        if (!look.IsFinished)
        {
            if (clock.GetElapsedTime(look.Started) > LongestLook)
            {
                news.Raise(Hanging, new Trouble(name, "One of its files does not answer, so it cannot run."));
            }

            return;
        }

        news.Clear(Hanging, new Trouble(name, "Its files answer again."));
        try
        {
            Watch watch = await look.Task;
            if (watch.Scenario != watches.GetValueOrDefault(name)?.Scenario)
            {
                await Adopt(name, watch.Scenario, paths, cancellation);
            }

            watches[name] = watch;
            TimeTheWaitForRest(name, watch);
            await FireIfWanted(name, watch, cancellation);
            news.Clear(Attending, new Trouble(name, "It is being watched again."));
        }
        catch (Exception failure) when (failure is not OperationCanceledException && !StoreFailures.IsOfStore(failure))
        {
            news.Raise(Attending, new Trouble(name, failure.Message));
        }
    }

    private async Task Adopt(
        string name,
        WatchedScenario scenario,
        IEnumerable<string> paths,
        CancellationToken cancellation
    )
    {
        if (WindowsNames.IsReserved(name) || name.Equals(IndexPage.FileName, StringComparison.OrdinalIgnoreCase))
        {
            if (scenario.Schedule is null)
            {
                return;
            }

            throw new IOException(
                "Its results cannot have this name, which Windows or the index keeps. Rename the file."
            );
        }

        await registrar.Register(name, scenario, cancellation);
        if (paths.Count() > 1)
        {
            LogNamesakes(name, Path.GetFileName(scenario.FullPath));
        }
    }

    /// <summary>A run on change waits for its files to be left alone, and must not do so for ever unnoticed.</summary>
    private void TimeTheWaitForRest(string name, Watch watch)
    {
        if (watch.IsAtRest || registrar.ScheduleOf(name) is not { OnChange: true })
        {
            if (restlessSince.Remove(name))
            {
                news.Clear(Restless, new Trouble(name, "Its files are at rest."));
            }
        }
        else if (
            !restlessSince.TryAdd(name, clock.GetTimestamp())
            && clock.GetElapsedTime(restlessSince[name]) > defaults.Settle + defaults.Overdue
        )
        {
            news.Raise(Restless, new Trouble(name, "It is overdue: one of its files is held open, or keeps changing."));
        }
    }

    private async Task FireIfWanted(string name, Watch watch, CancellationToken cancellation)
    {
        if (watch is { IsAtRest: true, Scenario.Problem: { } problem } && registrar.ScheduleOf(name) is null)
        {
            news.CannotSchedule(name, problem);
        }

        if (!watch.IsAtRest || registrar.ScheduleOf(name) is not { } schedule)
        {
            return;
        }

        RunArchive archive = folders.Archive(name);
        lostFirings.RecordAny(archive, watch.Fingerprint);
        IReadOnlyList<RunRecord> runs = recent.Of(archive);
        if (runs is [{ Status: RunRecord.Running }, ..])
        {
            using IDisposable? abandoned = archive.TryLock();
            if (abandoned is not null && archive.Recover() is not null)
            {
                news.RunEnded(archive);
            }
        }
        else if (retries.CauseToRunNow(runs, schedule, watch.Fingerprint) is { } cause)
        {
            await store.FireNow(name, cause, cancellation);
        }
    }

    [LoggerMessage(
        LogLevel.Error,
        "{Scenario}: Only {File} is served, since files with one name would share their results. Rename the others."
    )]
    private partial void LogNamesakes(string scenario, string file);
}
