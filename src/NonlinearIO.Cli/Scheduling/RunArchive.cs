using System.Globalization;
using System.Text.Json;
using NonlinearIO.Reports.Folders;

namespace NonlinearIO.Cli.Scheduling;

/// <summary>
/// One scenario's dated result folders, the pointer to the latest good one, and a record of every run.
/// The records are plain files beside the results, so that every host of a cluster sees the same ones.
/// </summary>
internal sealed class RunArchive(string root, string name)
{
    public const int FormatVersion = 1;
    public const string Bookkeeping = ".nlio";
    private const int RecordsKept = 1000;

    private readonly string folder = Path.Combine(root, name);

    public string Name => name;

    public string? Latest => File.Exists(LatestPath) ? Folder(File.ReadAllText(LatestPath).Trim()).FullPath : null;

    /// <summary>Changes whenever a record is written, by any host.</summary>
    public DateTime LastWritten => Directory.GetLastWriteTimeUtc(Records);

    public bool HasState => File.Exists(StatePath);

    private string LatestPath => Path.Combine(folder, "latest.txt");

    private string Records => Path.Combine(folder, Bookkeeping, "runs");

    private string StatePath => Path.Combine(folder, Bookkeeping, "schedule.json");

    private string LockPath => Path.Combine(folder, Bookkeeping, "running.lock");

    public static IEnumerable<RunArchive> AllIn(string root) =>
        !Directory.Exists(root)
            ? []
            : Directory
                .GetDirectories(root)
                .Order(StringComparer.Ordinal)
                .Where(path => Directory.Exists(Path.Combine(path, Bookkeeping)))
                .Select(path => new RunArchive(root, Path.GetFileName(path)));

    public ResultFolder Folder(string id) => ResultFolder.At(Path.Combine(folder, id));

    /// <summary>
    /// Held for a whole run, so that a scenario never overlaps itself. Only the wait for it is cancelled, so that a
    /// firing which comes as the service stops can still be recorded.
    /// </summary>
    public IDisposable Lock(CancellationToken cancellation)
    {
        Directory.CreateDirectory(Records);
        return FolderLock.TryTake(LockPath) ?? FolderLock.Take(LockPath, cancellation);
    }

    public IDisposable? TryLock() => Directory.Exists(Records) ? FolderLock.TryTake(LockPath) : null;

    public ScheduleState? ReadState() => RecordFiles.Read(StatePath, ArchiveJson.Default.ScheduleState);

    public void Save(ScheduleState state) =>
        Replace(StatePath, JsonSerializer.Serialize(state, ArchiveJson.Default.ScheduleState));

    public void Save(RunRecord run) =>
        Replace(RecordPath(run.Id), JsonSerializer.Serialize(run, ArchiveJson.Default.RunRecord));

    public IEnumerable<RunRecord> NewestFirst() =>
        Ids().Select(id => RecordFiles.Read(RecordPath(id), ArchiveJson.Default.RunRecord)).OfType<RunRecord>();

    /// <summary>Oldest first, each <see cref="AsItStands"/>.</summary>
    public List<RunRecord> RunsAsTheyStand() => [.. NewestFirst().Reverse().Select(AsItStands)];

    /// <summary>The record, or how the run really ended if its process has died.</summary>
    public RunRecord AsItStands(RunRecord run)
    {
        if (run.Status != RunRecord.Running || FolderLock.IsHeld(LockPath))
        {
            return run;
        }

        // It may have ended in good order since it was read.
        RunRecord latest = RecordFiles.Read(RecordPath(run.Id), ArchiveJson.Default.RunRecord) ?? run;
        return latest.Status == RunRecord.Running ? Concluded(latest) : latest;
    }

    /// <summary>The record of a run that starts now on this host. It is not yet saved.</summary>
    public RunRecord NewRun(string cause, DateTimeOffset? due, DateTimeOffset now, string fingerprint) =>
        new(FormatVersion, NewId(now), cause, due, Started: now, Heartbeat.ThisHost, fingerprint, RunRecord.Running);

    /// <summary>
    /// Under the lock: settles the record of a run whose process died. Its results count if they were published.
    /// </summary>
    /// <returns>The settled record, if there was one to settle.</returns>
    public RunRecord? Recover()
    {
        if (NewestFirst().FirstOrDefault() is not { Status: RunRecord.Running } run)
        {
            return null;
        }

        Folder(run.Id).CleanUp(withLockFile: true);
        RunRecord concluded = Concluded(run);
        Finish(concluded);
        return concluded;
    }

    /// <summary>
    /// The pointer moves before the record is closed, so that a death between the two is mended by
    /// <see cref="Recover"/>.
    /// </summary>
    public void Finish(RunRecord run)
    {
        if (run.Status == RunRecord.Ok)
        {
            PointAt(run.Id);
        }

        Save(run);
    }

    /// <summary>
    /// Deletes the oldest results beyond <paramref name="keep"/>, but never the latest good ones. Returns why any
    /// was spared.
    /// </summary>
    public List<string> Prune(int? keep)
    {
        string? latest = Latest;
        string[] ids = [.. Ids()];
        ResultFolder[] folders = [.. ids.Select(Folder)];
        IEnumerable<ResultFolder> surplus = folders
            .Where(results => Directory.Exists(results.FullPath))
            .Skip(keep ?? int.MaxValue)
            .Where(results => results.FullPath != latest);
        List<string> spared = [];
        foreach (ResultFolder old in surplus)
        {
            if (Path.GetDirectoryName(old.FullPath) != Path.GetFullPath(folder))
            {
                spared.Add($"{old.FullPath} is elsewhere, behind a link, so it was left as it is");
            }
            else if (old.FindForeignEntry() is { } entry)
            {
                spared.Add($"{old.FullPath} {StrayFiles.Explain(entry)}");
            }
            else
            {
                old.Delete();
            }
        }

        foreach (ResultFolder abandoned in folders.Where(results => results.HasLeftovers))
        {
            abandoned.CleanUp(withLockFile: true);
        }

        foreach (string id in ids.Skip(RecordsKept).Where(id => !Directory.Exists(Folder(id).FullPath)))
        {
            File.Delete(RecordPath(id));
        }

        return spared;
    }

    private void Replace(string path, string text)
    {
        Directory.CreateDirectory(Records);
        RecordFiles.Replace(path, text, scratchFolder: Path.Combine(folder, Bookkeeping));
    }

    private string NewId(DateTimeOffset now)
    {
        string stamp = now.UtcDateTime.ToString("yyyy-MM-dd'T'HHmmss'Z'", CultureInfo.InvariantCulture);
        return Enumerable
            .Range(1, 999)
            .Select(k => k == 1 ? stamp : $"{stamp}-{k:000}")
            .First(id => !File.Exists(RecordPath(id)) && !Path.Exists(Folder(id).FullPath));
    }

    private string RecordPath(string id) => Path.Combine(Records, id + ".json");

    private IEnumerable<string> Ids() =>
        Directory.Exists(Records)
            ? Directory
                .GetFiles(Records, "*.json")
                .Select(path => Path.GetFileNameWithoutExtension(path))
                .OrderDescending(StringComparer.Ordinal)
            : [];

    private RunRecord Concluded(RunRecord run) =>
        Folder(run.Id).ReadSummary()?.Status is { } status
            ? run with
            {
                Status = status,
            }
            : run with
            {
                Status = RunRecord.Interrupted,
                Reason = "The service ended during the run.",
            };

    private void PointAt(string id)
    {
        string link = Path.Combine(folder, "latest");
        string fresh = Path.Combine(folder, ".latest");
        if (!OperatingSystem.IsWindows() && (!Path.Exists(link) || new FileInfo(link).LinkTarget is not null))
        {
            File.Delete(fresh);
            File.CreateSymbolicLink(fresh, id);
            AtomicSwap.ReplaceLink(fresh, link);
        }

        Replace(LatestPath, id);
    }
}
