using System.Data.Common;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using NonlinearIO.Cli.Hosting;
using NonlinearIO.Files;
using NonlinearIO.Reports.Folders;
using Quartz;
using Serilog;
using Serilog.Events;
using Serilog.Filters;
using Serilog.Formatting.Compact;

namespace NonlinearIO.Cli.Scheduling;

/// <summary>The host behind 'serve'.</summary>
internal static class SchedulerHost
{
    public static void Run(string scenarios, string? results, CancellationToken cancellation)
    {
        HostApplicationBuilder builder = EngineHost.CreateBuilder();
        var defaults = new Defaults(builder.Configuration);
        var folders = new ServedFolders(
            Path.TrimEndingDirectorySeparator(Path.GetFullPath(scenarios)),
            Path.TrimEndingDirectorySeparator(Path.GetFullPath(results ?? defaults.ScheduledResultsFolder))
        );
        if (!Directory.Exists(folders.Scenarios))
        {
            throw InvalidInputException.At(
                FileCodes.NoSuchFile,
                new Location { File = scenarios },
                "there is no such folder. Name the folder that holds the scenarios."
            );
        }

        // A bad setting is refused now, and not at the first firing.
        _ = (defaults.Poll, defaults.Settle, defaults.Report, defaults.RunLimit, defaults.Overdue);
        _ = (defaults.Webhook, defaults.WebhookAuthorization);
        Directory.CreateDirectory(folders.Service);
        using IDisposable? alone = defaults.PostgreSql is null ? LockOutOthers(folders) : null;

        TimeProvider clock = defaults.Clock;
        Heartbeat.Tidy(folders.Results, clock.GetUtcNow());
        AddServices(builder.Services, defaults, folders, clock);
        try
        {
            Serve(builder, defaults, folders, cancellation);
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            // Stopped while it was starting, which is still a clean end.
        }
        catch (Exception failure) when (failure is SchedulerException or DbException or ArgumentException)
        {
            string remedy = defaults.PostgreSql is null
                ? $"Check that {folders.Service} can be written. If {folders.Store} is damaged, move it away."
                : "Check ConnectionStrings:Scheduler, and that the server is running.";
            throw new IOException(
                $"Cannot open the job store: {failure.GetBaseException().Message.TrimEnd('.')}. {remedy}",
                failure
            );
        }
    }

    private static void AddServices(
        IServiceCollection services,
        Defaults defaults,
        ServedFolders folders,
        TimeProvider clock
    )
    {
        services.AddSingleton(folders).AddSingleton(clock);
        services
            .AddSingleton<Webhook>()
            .AddSingleton<ServiceNews>()
            .AddSingleton<RecentRuns>()
            .AddSingleton<RunSlots>();
        services.AddSingleton<Firing>().AddSingleton<RunsInFlight>().AddSingleton<FolderPoll>();
        services.AddQuartz(quartz => SchedulerSetup.Configure(quartz, defaults, folders, clock));
        services.AddSingleton<JobStore>();

        // They stop in the reverse order, so the last runs are in the index, and the last alerts are sent.
        services.AddHostedService(provider => provider.GetRequiredService<Webhook>());
        services.AddHostedService<StatusWriter>();
        services.AddHostedService<SchedulerShutdown>();
        services.AddHostedService<FolderWatcher>();
    }

    /// <summary>
    /// Quartz logs every failed try. The watcher says once that the store is away, and once that it is back.
    /// </summary>
    private static bool RepeatsAnOutage(LogEvent entry) =>
        Matching.FromSource("Quartz")(entry) && StoreFailures.IsOfStore(entry.Exception);

    private static IDisposable LockOutOthers(ServedFolders folders) =>
        FolderLock.TryTake(Path.Combine(folders.Service, "serve.lock"))
        ?? throw new IOException(
            $"Another 'nlio serve' is already using {folders.Results}. "
                + "To share the work, give both a PostgreSQL connection string."
        );

    private static void Serve(
        HostApplicationBuilder builder,
        Defaults defaults,
        ServedFolders folders,
        CancellationToken cancellation
    )
    {
        bool IsOnlyTheStop(LogEvent entry) =>
            cancellation.IsCancellationRequested && entry.Exception?.GetBaseException() is OperationCanceledException;

        void LogToFiles(LoggerConfiguration logging) =>
            logging
                .Filter.ByExcluding(RepeatsAnOutage)
                .Filter.ByExcluding(IsOnlyTheStop)
                .WriteTo.File(
                    new CompactJsonFormatter(),
                    Path.Combine(folders.Service, "logs", $"{Environment.MachineName}-.jsonl"),
                    rollingInterval: RollingInterval.Day,
                    rollOnFileSizeLimit: true,
                    fileSizeLimitBytes: 50_000_000,
                    retainedFileCountLimit: defaults.LogFilesKept
                );

        using IHost host = EngineHost.Build(builder, LogToFiles);

        // Before the first heartbeat, or a service that fails here and is restarted for ever would pass the check.
        // A frozen server heeds no cancellation, so it is the wait that is given up.
        SchedulerSetup.Start(host.Services, cancellation).WaitAsync(cancellation).GetAwaiter().GetResult();
        FolderWatcher watcher = host.Services.GetServices<IHostedService>().OfType<FolderWatcher>().Single();
        RunToItsEnd(host, cancellation).GetAwaiter().GetResult();
        if (watcher.Loss is { } loss)
        {
            throw new IOException($"{loss}, so the service has stopped. Start it again to make a new store.");
        }
    }

    /// <summary>Scenarios are firing already, so they must be stopped even if the host's start is cut short.</summary>
    private static async Task RunToItsEnd(IHost host, CancellationToken cancellation)
    {
        try
        {
            await host.StartAsync(CancellationToken.None);
        }
        catch (OperationCanceledException)
        {
            // The host has had the signal itself, so the wait below goes straight on to stop it.
        }

        await host.WaitForShutdownAsync(cancellation);
    }
}
