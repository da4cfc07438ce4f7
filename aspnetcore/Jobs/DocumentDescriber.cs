using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>Gives the attributes of documents. None of them is ever a secret.</summary>
internal sealed class DocumentDescriber(PrinterClock clock)
{
    /// <summary>What a reply says of a document that it has added.</summary>
    public static IppGroup Receipt(JobRecord job, int number)
    {
        // A document has no state of being held.
        var state = job.State == JobState.PendingHeld ? JobState.Pending : job.State;
        var receipt = new IppGroup(IppGroupTag.Document);
        receipt.Attributes.Set(JobNames.DocumentNumber, number);
        receipt.Attributes.Set(JobNames.DocumentState, IppValue.FromEnum((int)state));
        receipt.Attributes.SetKeywords(JobNames.DocumentStateReasons, ReasonOf(job));
        return receipt;
    }

    /// <summary>All that a document has is private.</summary>
    public IppAttributeCollection Describe(JobRecord job, int number, Uri printerUri)
    {
        var document = job.Documents[number - 1];
        var attributes = document.Template.WithoutSecrets();
        attributes.PutAll(Receipt(job, number).Attributes);
        attributes.Set(JobNames.DocumentJobId, job.Id);
        attributes.Set(JobNames.DocumentJobUri, JobDescriber.UriOf(job, printerUri));
        attributes.Set(JobNames.DocumentPrinterUri, Conversions.FromUri(printerUri));
        attributes.Set(
            Names.DocumentName,
            IppValue.FromName(document.Operation.Text(Names.DocumentName) ?? CommonAttributes.Untitled)
        );
        attributes.Set(Names.DocumentFormat, IppValue.FromString(IppTag.MimeMediaType, document.Format));
        attributes.Set(JobNames.KOctets, CommonAttributes.Kilobytes(document.Length));
        attributes.Set(Names.LastDocument, number == job.Documents.Count && !job.IsOpen);
        attributes.Set(JobNames.PrinterUpTime, clock.UpTime);
        CommonAttributes.AddLanguageAndTimes(attributes, job, clock);
        return attributes;
    }

    private static string ReasonOf(JobRecord job)
    {
        if (job.State == JobState.Processing)
            return JobKeywords.Printing;

        return job.Ending?.Reason switch
        {
            null => JobKeywords.None,
            JobKeywords.JobCompletedSuccessfully => JobKeywords.CompletedSuccessfully,
            JobKeywords.JobCanceledByUser => JobKeywords.CanceledByUser,
            JobKeywords.JobCanceledByOperator => JobKeywords.CanceledByOperator,
            var sharedWithJobs => sharedWithJobs,
        };
    }
}
