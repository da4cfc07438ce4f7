using System.Globalization;
using TypedIpp.AspNetCore.Spool;

namespace TypedIpp;

/// <summary>Keeps jobs in a folder, with a subfolder for each. It locks the folder until it is disposed.</summary>
public sealed class IppSpoolFolder : IIppJobStore, IDisposable
{
    private const string JobPrefix = "job-";
    private const string DocumentPrefix = "document-";
    private const string RecordName = "record";
    private const string NewRecordName = "record.new";

    // An empty file that holds the number in its name, so that no damage to a file's content can lose it.
    private const string LastIdPrefix = "last-id-";

    private readonly string _root;
    private readonly FolderLock _lock;
    private readonly object _idGate = new();
    private int _lastId;

    /// <summary>Opens a folder, and creates it if need be.</summary>
    /// <exception cref="IOException">Another printer uses the folder, or it cannot be written.</exception>
    public IppSpoolFolder(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);

        _root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        Folders.CreatePrivate(_root);
        _lock = new FolderLock(_root);
        _lastId = NumbersAfter(LastIdPrefix).Concat(NumbersAfter(JobPrefix)).DefaultIfEmpty().Max();
    }

    /// <inheritdoc/>
    public Task<IReadOnlyList<int>> ListAsync(CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<int>>([.. NumbersAfter(JobPrefix)]);

    /// <inheritdoc/>
    public Task<int> ReserveIdAsync(CancellationToken cancellationToken)
    {
        var id = TakeNextId();
        Folders.CreatePrivate(FolderOf(id));
        Folders.Flush(_root);
        return Task.FromResult(id);
    }

    /// <inheritdoc/>
    public async Task<byte[]?> ReadRecordAsync(int jobId, CancellationToken cancellationToken)
    {
        // File.Exists would also say no after a passing fault, and that would cost the job.
        try
        {
            return await File.ReadAllBytesAsync(Path.Combine(FolderOf(jobId), RecordName), cancellationToken);
        }
        catch (IOException absence) when (absence is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    /// <inheritdoc/>
    public async Task WriteRecordAsync(int jobId, ReadOnlyMemory<byte> record, CancellationToken cancellationToken)
    {
        var folder = FolderOf(jobId);
        var draft = Path.Combine(folder, NewRecordName);
        await using (var file = Create(draft))
        {
            await file.WriteAsync(record, cancellationToken);
            file.Flush(flushToDisk: true);
        }

        File.Move(draft, Path.Combine(folder, RecordName), overwrite: true);
        Folders.Flush(folder);
    }

    /// <inheritdoc/>
    public async Task WriteDocumentAsync(int jobId, int number, Stream data, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(data);

        await using var file = Create(PathOfDocument(jobId, number));
        await data.CopyToAsync(file, cancellationToken);
        file.Flush(flushToDisk: true);
        Folders.Flush(FolderOf(jobId));
    }

    /// <inheritdoc/>
    public Stream OpenDocument(int jobId, int number) =>
        new FileStream(
            PathOfDocument(jobId, number),
            FileMode.Open,
            FileAccess.Read,
            FileShare.Read | FileShare.Delete
        );

    /// <inheritdoc/>
    public Task DeleteDocumentsAsync(int jobId, CancellationToken cancellationToken)
    {
        var folder = FolderOf(jobId);
        if (!Directory.Exists(folder))
            return Task.CompletedTask;

        foreach (var document in Directory.GetFiles(folder, DocumentPrefix + "*"))
            File.Delete(document);

        return Task.CompletedTask;
    }

    /// <inheritdoc/>
    public Task DeleteAsync(int jobId, CancellationToken cancellationToken)
    {
        var folder = FolderOf(jobId);
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);

        return Task.CompletedTask;
    }

    /// <summary>Lets another printer use the folder.</summary>
    public void Dispose() => _lock.Dispose();

    private static FileStream Create(string path) =>
        new(path, FileMode.Create, FileAccess.Write, FileShare.Read | FileShare.Delete, bufferSize: 0);

    private static string Numbered(string prefix, int number) => prefix + number.ToString(CultureInfo.InvariantCulture);

    private int TakeNextId()
    {
        lock (_idGate)
        {
            var id = checked(_lastId + 1);
            var oldMarker = Path.Combine(_root, Numbered(LastIdPrefix, _lastId));
            var newMarker = Path.Combine(_root, Numbered(LastIdPrefix, id));
            if (File.Exists(oldMarker))
                File.Move(oldMarker, newMarker, overwrite: true);
            else
                Create(newMarker).Dispose();

            _lastId = id;
            return id;
        }
    }

    private string FolderOf(int jobId) => Path.Combine(_root, Numbered(JobPrefix, jobId));

    private string PathOfDocument(int jobId, int number) =>
        Path.Combine(FolderOf(jobId), Numbered(DocumentPrefix, number));

    private IEnumerable<int> NumbersAfter(string prefix)
    {
        foreach (var entry in Directory.EnumerateFileSystemEntries(_root, prefix + "*"))
        {
            var name = Path.GetFileName(entry);
            var digits = name.AsSpan(prefix.Length);
            var isNumber = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
            if (isNumber && name == Numbered(prefix, number))
                yield return number;
        }
    }
}
