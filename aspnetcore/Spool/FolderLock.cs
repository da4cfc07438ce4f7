using System.Collections.Concurrent;

namespace TypedIpp.AspNetCore.Spool;

/// <summary>Keeps a second printer out of a spool folder. The system lifts the lock if the process dies.</summary>
internal sealed class FolderLock : IDisposable
{
    private const string FileName = "lock";

    // The system's lock on a range of bytes keeps out only other processes.
    private static readonly ConcurrentDictionary<string, bool> LockedInProcess = new(StringComparer.Ordinal);

    private readonly string _folder;
    private FileStream? _file;

    public FolderLock(string folder)
    {
        _folder = folder;
        if (!LockedInProcess.TryAdd(folder, true))
            throw InUse(cause: null);

        try
        {
            _file = OpenLocked();
        }
        catch
        {
            LockedInProcess.TryRemove(folder, out _);
            throw;
        }
    }

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _file, null) is not { } file)
            return;

        file.Dispose();
        LockedInProcess.TryRemove(_folder, out _);
    }

    private FileStream OpenLocked()
    {
        var path = Path.Combine(_folder, FileName);
        if (OperatingSystem.IsMacOS())
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);

        // Locking one byte, and not the file, lets a backup read the whole folder.
        var file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
        try
        {
            file.Lock(position: int.MaxValue, length: 1);
            return file;
        }
        catch (IOException cause)
        {
            file.Dispose();
            throw InUse(cause);
        }
    }

    private IOException InUse(Exception? cause) =>
        new($"Another printer uses the spool folder {_folder}. Give each printer a folder of its own.", cause);
}
