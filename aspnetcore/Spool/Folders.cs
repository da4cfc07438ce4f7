using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace TypedIpp.AspNetCore.Spool;

/// <summary>What a spool needs of folders and .NET does not offer in one call.</summary>
internal static class Folders
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
    private const int ReadOnly = 0;
    private const int ExclusiveWithoutWaiting = 2 | 4;
    private const int Unlocked = 8;

    // The file system cannot flush a folder. The number is the same on Linux and macOS.
    private const int InvalidArgument = 22;

    /// <summary>Creates a folder that other users of the machine cannot look into.</summary>
    public static void CreatePrivate(string path)
    {
        if (OperatingSystem.IsWindows())
            Directory.CreateDirectory(path);
        else
            Directory.CreateDirectory(path, OwnerOnly);
    }

    /// <summary>
    /// Makes a folder's new names survive a power cut. Windows has no call for it, and journals them.
    /// </summary>
    public static void Flush(string path)
    {
        if (OperatingSystem.IsWindows())
            return;

        using var folder = Open(path);
        var hasFailed = Sync(folder) < 0;
        if (hasFailed && Marshal.GetLastPInvokeError() != InvalidArgument)
            throw LastError(path);
    }

    /// <summary>Not for Windows. A process that the application starts does not inherit the handle.</summary>
    public static SafeFileHandle Open(string path)
    {
        var descriptor = Open(Encoding.UTF8.GetBytes(path + '\0'), ReadOnly | CloseOnExec());
        if (descriptor < 0)
            throw LastError(path);

        return new SafeFileHandle(descriptor, ownsHandle: true);
    }

    /// <summary>False if another handle has the lock. A file system without locks refuses nobody.</summary>
    public static bool TryLock(SafeFileHandle folder)
    {
        var wouldBlock = OperatingSystem.IsLinux() ? 11 : 35;
        var hasFailed = Lock(folder, ExclusiveWithoutWaiting) < 0;
        return !hasFailed || Marshal.GetLastPInvokeError() != wouldBlock;
    }

    /// <summary>Closing is not enough while a child process that is being started has a copy of the handle.</summary>
    public static void Unlock(SafeFileHandle folder) => _ = Lock(folder, Unlocked);

    private static int CloseOnExec()
    {
        if (OperatingSystem.IsLinux())
            return 0x80000;

        return OperatingSystem.IsFreeBSD() ? 0x100000 : 0x1000000;
    }

    private static IOException LastError(string path) =>
        new($"Cannot use the folder {path}: {Marshal.GetLastPInvokeErrorMessage()}");

    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "fsync", SetLastError = true)]
    private static extern int Sync(SafeFileHandle folder);

    [DllImport("libc", EntryPoint = "flock", SetLastError = true)]
    private static extern int Lock(SafeFileHandle folder, int operation);
}
