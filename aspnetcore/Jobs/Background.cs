using Microsoft.Extensions.Logging;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>For the loops that run as long as a printer does.</summary>
internal static class Background
{
    /// <summary>Runs one round. A fault must not end the loop, or the printer would take jobs and never print them.</summary>
    public static async Task SurviveAsync(ILogger logger, Func<Task> round)
    {
        try
        {
            await round();
        }
        catch (Exception failure)
        {
            JobLog.RoundFailed(logger, failure);
        }
    }
}
