using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>What the descriptions of jobs and of documents share.</summary>
internal static class CommonAttributes
{
    public const string Untitled = "Untitled";
    public const int BytesInKilobyte = 1024;

    public static int Kilobytes(long bytes) =>
        (int)Math.Min((bytes + BytesInKilobyte - 1) / BytesInKilobyte, int.MaxValue);

    public static void AddLanguageAndTimes(IppAttributeCollection attributes, JobRecord job, PrinterClock clock)
    {
        attributes.PutAll(job.Operation.Only([AttributeNames.Charset, AttributeNames.NaturalLanguage]));
        AddTime(JobNames.TimeAtCreation, JobNames.DateTimeAtCreation, job.Created);
        AddTime(JobNames.TimeAtProcessing, JobNames.DateTimeAtProcessing, job.Started);
        AddTime(JobNames.TimeAtCompleted, JobNames.DateTimeAtCompleted, job.Ended);

        void AddTime(string upTimeName, string dateTimeName, DateTimeOffset? time)
        {
            if (time is not { } known)
            {
                attributes.Set(upTimeName, IppOutOfBand.NoValue);
                attributes.Set(dateTimeName, IppOutOfBand.NoValue);
                return;
            }

            attributes.Set(upTimeName, clock.UpTimeAt(known));
            attributes.Set(dateTimeName, known);
        }
    }
}
