namespace TypedIpp.Jobs;

/// <summary>What a printer says about the jobs that it takes. Where it says nothing, the job is tried.</summary>
internal sealed class PrinterAbilities(IppAttributeCollection? description)
{
    public static PrinterAbilities Unknown { get; } = new(description: null);

    public static async Task<PrinterAbilities> AskAsync(
        Conversation printer,
        TimeSpan busyLimit,
        CancellationToken cancellation
    )
    {
        var request = printer.Create(Operation.GetPrinterAttributes);
        request.OperationStore.SetKeywords(
            AttributeNames.RequestedAttributes,
            Names.DocumentFormatSupported,
            Names.MultipleDocumentJobsSupported,
            Names.OperationsSupported
        );
        try
        {
            var reply = await Backoff
                .RetryAsync(() => printer.SendAsync(request, cancellation), Failures.IsBusy, busyLimit, cancellation)
                .ConfigureAwait(false);
            return new PrinterAbilities(reply.Find(IppGroupTag.Printer));
        }
        catch (IppStatusException refusal) when (!Failures.IsBusy(refusal))
        {
            return Unknown;
        }
    }

    /// <summary>The printer's spelling of a format, or the automatic one if it takes only that.</summary>
    public string FormatFor(string detected) =>
        FindFormat(detected) ?? FindFormat(DocumentFormats.Automatic) ?? detected;

    public void ThrowIfUnableToCreate(IppRequest createJob, int documentCount)
    {
        var operations = description.ValuesOf(Names.OperationsSupported);
        var lacksOperation = operations.Count > 0 && operations.All(code => code.AsInteger() != createJob.Code);
        var takesOne = description.ValuesOf(Names.MultipleDocumentJobsSupported).Contains(false);
        if (documentCount > 1 && (lacksOperation || takesOne))
        {
            throw new NotSupportedException(
                "The printer takes only one document per job, so no job was created. Print each document on its own."
            );
        }

        if (lacksOperation)
        {
            throw new NotSupportedException(
                "The printer lacks Create-Job, which a document's own template needs, so no job was created. "
                    + "Put those attributes in the job's ticket."
            );
        }
    }

    private string? FindFormat(string format) =>
        description
            .ValuesOf(Names.DocumentFormatSupported)
            .Select(value => value.AsString())
            .FirstOrDefault(offered => format.Equals(offered, StringComparison.OrdinalIgnoreCase));
}
