using Microsoft.Win32.SafeHandles;

namespace TypedIpp.AspNetCore.Spool;

/// <summary>Keeps a second printer out of a spool folder. The system lifts the lock if the process dies.</summary>
/// <remarks>
/// A lock on a file reaches other machines, but on Unix it does not keep out its own process, and ends when that closes
/// any handle of the file. So there the folder itself is locked too.
/// </remarks>
internal sealed class FolderLock : IDisposable
{
    private const string FileName = "lock";

    private readonly string _path;
    private readonly FileStream? _file;
    private SafeFileHandle? _folder;

    public FolderLock(string path)
    {
        _path = path;
        try
        {
            _folder = OperatingSystem.IsWindows() ? null : Folders.Open(path);
            if (_folder is not null && !Folders.TryLock(_folder))
                throw InUse(cause: null);

            _file = OpenLocked();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        _file?.Dispose();
        if (Interlocked.Exchange(ref _folder, null) is not { } folder)
            return;

        Folders.Unlock(folder);
        folder.Dispose();
    }

    private FileStream OpenLocked()
    {
        var path = Path.Combine(_path, FileName);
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
        new($"Another printer uses the spool folder {_path}. Give each printer a folder of its own.", cause);
}
