using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.AspNetCore.Subscriptions;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>The part of a printer's description that its code and its options decide.</summary>
internal static class OwnAttributes
{
    public static IppAttributeCollection Of(IppPrinterOptions options, IEnumerable<int> operations)
    {
        var own = new IppAttributeCollection();
        own.Set(Names.OperationsSupported, [.. operations.Order().Select(IppValue.FromEnum)]);
        own.SetKeywords(JobNames.CompressionSupported, JobKeywords.Deflate, JobKeywords.Gzip, JobKeywords.None);
        own.SetKeywords(JobNames.WhichJobsSupported, [.. QueryOperations.WhichJobs.Keys]);
        own.Set(JobNames.JobIdsSupported, true);
        own.SetKeywords(JobNames.JobHoldUntilDefault, JobKeywords.NoHold);
        own.SetKeywords(JobNames.JobHoldUntilSupported, JobKeywords.Indefinite, JobKeywords.NoHold);
        own.Set(Names.MultipleDocumentJobsSupported, options.MaxDocumentsPerJob > 1);
        own.Set(JobNames.MultipleOperationTimeOut, RoundedUp(options.DocumentTimeout.TotalSeconds));
        own.SetKeywords(JobNames.MultipleOperationTimeOutAction, JobKeywords.AbortJob);

        var mostBytes = (double)options.MaxDocumentBytes * options.MaxDocumentsPerJob;
        var mostKilobytes = mostBytes / CommonAttributes.BytesInKilobyte;
        own.Set(JobNames.JobKOctetsSupported, new IppRange(0, RoundedUp(mostKilobytes)));
        Offer.WriteTo(own);
        return own;
    }

    private static int RoundedUp(double number) => (int)Math.Min(Math.Ceiling(number), int.MaxValue);
}
