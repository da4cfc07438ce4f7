namespace TypedIpp;

/// <summary>
/// Where a printer keeps its jobs. A job is one record, whose bytes only the printer reads, and some documents.
/// </summary>
/// <remarks>
/// What a method has written must survive a crash once it returns. Calls may come at the same time, but no two write
/// the same record or document. One printer at a time uses a store.
/// </remarks>
public interface IIppJobStore
{
    /// <summary>The IDs of the jobs that have not been deleted. The printer asks once, when it starts.</summary>
    Task<IReadOnlyList<int>> ListAsync(CancellationToken cancellationToken);

    /// <summary>A positive ID that is greater than any that the store has ever given.</summary>
    Task<int> ReserveIdAsync(CancellationToken cancellationToken);

    /// <summary>A job's record, or null if none was written.</summary>
    Task<byte[]?> ReadRecordAsync(int jobId, CancellationToken cancellationToken);

    /// <summary>Replaces a job's record as a whole. A failure leaves the old record or the new one, whole.</summary>
    Task WriteRecordAsync(int jobId, ReadOnlyMemory<byte> record, CancellationToken cancellationToken);

    /// <summary>Stores a stream up to its end. What the stream throws must pass.</summary>
    /// <param name="jobId">The job.</param>
    /// <param name="number">The document's place in the job, from 1.</param>
    /// <param name="data">The document. It cannot seek.</param>
    /// <param name="cancellationToken">Ends the upload.</param>
    Task WriteDocumentAsync(int jobId, int number, Stream data, CancellationToken cancellationToken);

    /// <summary>A new stream of a document, which the caller closes.</summary>
    /// <exception cref="FileNotFoundException">The document is gone for good, so its job is aborted.</exception>
    Stream OpenDocument(int jobId, int number);

    /// <summary>Deletes a job's documents, whole or partial, if it has any.</summary>
    Task DeleteDocumentsAsync(int jobId, CancellationToken cancellationToken);

    /// <summary>Deletes all that there is of a job.</summary>
    Task DeleteAsync(int jobId, CancellationToken cancellationToken);
}
