using System.Security.Cryptography;
using Microsoft.Extensions.Logging;
using NonlinearIO.Cli.Hosting;
using NonlinearIO.Files.Formats;
using NonlinearIO.Reports.Folders;
using NonlinearIO.Scenarios.Loading;
using NonlinearIO.Scenarios.Results;

namespace NonlinearIO.Cli.Scheduling;

/// <summary>Runs one scenario once, within the time limit, and records how that went.</summary>
internal sealed partial class Firing(
    ForecastEngine engine,
    ServedFolders folders,
    RunSlots slots,
    ServiceNews news,
    Defaults defaults,
    TimeProvider clock,
    ILogger<Firing> logger
)
{
    private const string Recording = "records";

    public void Fire(string name, string cause, DateTimeOffset? due, CancellationToken stopping)
    {
        slots.Take(name);
        try
        {
            RunArchive archive = folders.Archive(name);
            using IDisposable held = archive.Lock(stopping);
            if (archive.Recover() is not null)
            {
                news.RunEnded(archive);
            }

            FireUnderLock(archive, cause, due, stopping);
            news.Clear(Recording, new Trouble(name, "Its records can be kept again."));
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            // The run had not begun.
        }
        catch (Exception failure)
        {
            // The other scenarios carry on.
            news.Raise(Recording, new Trouble(name, $"Its records cannot be kept: {Failure.Of(failure).Message}"));
        }
        finally
        {
            slots.Release(name);
        }
    }

    /// <summary>
    /// A failed run has no summary to compare, so the last good one's inputs are hashed as they are now.
    /// </summary>
    private static string[] ChangedInputs(StoredSummary lastGood, string scenarioPath)
    {
        bool IsUnchanged(InputFile input)
        {
            try
            {
                using FileStream file = File.OpenRead(
                    Path.Combine(Path.GetDirectoryName(scenarioPath) ?? "", input.Path)
                );
                return Convert.ToHexStringLower(SHA256.HashData(file)) == input.Sha256;
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                return false;
            }
        }

        string[] changed = [.. lastGood.Inputs.Where(input => !IsUnchanged(input)).Select(input => input.Path)];
        return changed.Length == 0
            ? ["No input has changed since the last good run."]
            : [$"Changed since the last good run: {Wording.Few(changed, 8)}."];
    }

    private static RunRecord Failed(RunRecord run, Exception exception)
    {
        Failure failure = Failure.Of(exception);

        // Memory depends on the host and on what else is running, so its lack is no fault of the input.
        bool lacksMemory = failure.Diagnostic.Code == ModelCodes.NotEnoughMemory;
        return run with
        {
            Status = lacksMemory ? RunRecord.Failed : failure.Status,
            Reason = failure.Message,
            TimedOut = exception is TimeoutException,
        };
    }

    private void FireUnderLock(RunArchive archive, string cause, DateTimeOffset? due, CancellationToken stopping)
    {
        RunRecord Opened(string fingerprint) =>
            archive.NewRun(cause, cause == Causes.Schedule ? due : null, clock.GetUtcNow(), fingerprint);

        SettledScenario? scenario;
        try
        {
            scenario = Find(archive.Name, cause, stopping);
        }
        catch (Exception failure) when (cause == Causes.Schedule || !stopping.IsCancellationRequested)
        {
            // The firing is spent, so only a record will have it made up. The watcher finds other causes again.
            Close(archive, Failed(Opened(fingerprint: ""), failure) with { TimedOut = false });
            return;
        }

        RunRecord? last = archive.NewestFirst().FirstOrDefault();
        if (scenario is null || (last is not null && RetryRules.IsAlreadyServed(cause, last, scenario.Fingerprint)))
        {
            return;
        }

        RunRecord run = Opened(scenario.Fingerprint);
        archive.Save(run);
        news.Changed();
        Close(archive, PerformInTime(archive, scenario.FullPath, run, stopping));
        foreach (string spared in archive.Prune(scenario.Keep))
        {
            LogSpared(archive.Name, spared);
        }
    }

    private SettledScenario? Find(string name, string cause, CancellationToken stopping)
    {
        // Waiting on it again would only keep a slot from the others.
        if (news.Find(FolderPoll.Hanging, name) is { } hang)
        {
            throw new IOException(hang.Text);
        }

        // The watcher has waited for quiet already, unless it was the clock that fired.
        TimeSpan quiet = cause == Causes.Schedule ? defaults.Settle : TimeSpan.Zero;
        TimeSpan limit = new[] { defaults.RunLimit, 2 * SettledScenario.LongestWaitForWriters }.Min();
        return TimeLimit.Run(
            limit,
            clock,
            $"Its files were not ready within the time limit of {Wording.Number(limit.TotalSeconds)} s. "
                + "Check that each can be read, and that its disk or share answers.",
            token => SettledScenario.Find(folders.Scenarios, name, quiet, clock, token),
            stopping
        );
    }

    private RunRecord PerformInTime(RunArchive archive, string path, RunRecord run, CancellationToken stopping)
    {
        try
        {
            return TimeLimit.Run(
                defaults.RunLimit,
                clock,
                $"It was stopped at the time limit of {Wording.Number(defaults.RunLimit.TotalSeconds)} s. "
                    + "Raise Nlio:Scheduler:RunLimitSeconds if it needs longer.",
                token => Perform(archive, path, run, token),
                stopping
            );
        }
        catch (Exception failure)
        {
            return Failed(run, failure);
        }
    }

    private RunRecord Perform(RunArchive archive, string path, RunRecord run, CancellationToken cancellation)
    {
        var order = new RunOrder(path, archive.Folder(run.Id).Forcing(Disk.Force), defaults.Report)
        {
            LastGood = archive.Latest is { } latest ? StoredSummary.TryRead(latest) : null,
        };
        try
        {
            ResultSet results = engine.Run(order, progress: _ => { }, cancellation).Results;
            run = run with
            {
                Status = results.AuditFailure is null ? RunRecord.Ok : RunRecord.AuditFailed,
                Reason = results.AuditFailure?.Message,
                Changes = order.LastGood is null ? null : results.Changes,
            };
            LogResults(archive.Name, run.Status, run.Cause, order.Folder.FullPath, results.Warnings.Count);
            return run;
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            return Failed(run, failure) with
            {
                Changes = order.LastGood is { } good ? ChangedInputs(good, path) : null,
            };
        }
    }

    private void Close(RunArchive archive, RunRecord run)
    {
        if (!run.HasResults)
        {
            LogFailure(archive.Name, run.Status, run.Reason);
        }

        if (run.Changes is { } changes)
        {
            string sentences = string.Join(' ', changes);
            LogChanges(archive.Name, sentences);
        }

        archive.Finish(run with { Finished = clock.GetUtcNow() });
        news.RunEnded(archive);
    }

    [LoggerMessage(LogLevel.Information, "{Scenario}: {Status} on {Cause}, in {Folder}, with {Warnings} warnings")]
    private partial void LogResults(string scenario, string status, string cause, string folder, int warnings);

    [LoggerMessage(LogLevel.Information, "{Scenario}: {Changes}")]
    private partial void LogChanges(string scenario, string changes);

    [LoggerMessage(LogLevel.Error, "{Scenario}: {Status}: {Reason}")]
    private partial void LogFailure(string scenario, string status, string? reason);

    [LoggerMessage(LogLevel.Warning, "{Scenario}: not pruned: {Reason}.")]
    private partial void LogSpared(string scenario, string reason);
}
