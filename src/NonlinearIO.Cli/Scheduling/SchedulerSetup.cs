using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using NonlinearIO.Cli.Hosting;
using Npgsql;
using Quartz;

namespace NonlinearIO.Cli.Scheduling;

/// <summary>Quartz on SQLite for one process, or on PostgreSQL for a cluster.</summary>
internal static class SchedulerSetup
{
    /// <summary>A firing later than this was missed. However many were, one is made up.</summary>
    private static readonly TimeSpan Late = TimeSpan.FromSeconds(1);

    public static void Configure(IQuartzBuilder quartz, Defaults defaults, ServedFolders folders, TimeProvider clock)
    {
        quartz.UseTimeProvider(clock);
        quartz.UseDefaultThreadPool(defaults.ConcurrentRuns);
        quartz.ConfigureScheduler(options =>
        {
            options.InstanceName = defaults.SchedulerName;
            options.GenerateInstanceId = defaults.PostgreSql is not null;
            options.IdleWaitTime = TimeSpan.FromSeconds(1);
        });
        quartz.UsePersistentStore(store =>
        {
            store.ProvisionSchema();
            store.ConfigureStore(options =>
            {
                options.MisfireThreshold = Late;
                options.DbRetryInterval = TimeSpan.FromSeconds(5);

                // Or they would keep the process alive after it has left a store that is away.
                options.UseBackgroundThreads = true;
            });
            if (defaults.PostgreSql is { } connection)
            {
                store.UsePostgres(NpgsqlFactory.Instance, connection);
                store.UseClustering(cluster =>
                {
                    cluster.CheckinInterval = TimeSpan.FromSeconds(2);
                    cluster.CheckinMisfireThreshold = TimeSpan.FromSeconds(6);
                });
            }
            else
            {
                var file = new SqliteConnectionStringBuilder { DataSource = folders.Store };
                store.UseSqlite(SqliteFactory.Instance, file.ToString());
            }
        });
    }

    public static async Task Start(IServiceProvider services, CancellationToken cancellation)
    {
        IScheduler scheduler = await services.GetRequiredService<ISchedulerFactory>().GetScheduler(cancellation);
        if (services.GetRequiredService<Defaults>().PostgreSql is not null)
        {
            JobStore store = services.GetRequiredService<JobStore>();
            await ClusterClaim.Join(scheduler, store, services.GetRequiredService<ServedFolders>(), cancellation);
        }

        await scheduler.Start(cancellation);
    }
}
