using System.Runtime.InteropServices;
using System.Text;

namespace TypedIpp.AspNetCore.Spool;

/// <summary>What a spool needs of folders and .NET does not offer in one call.</summary>
internal static class Folders
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
    private const int ReadOnly = 0;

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

    /// <summary>Makes a folder's new names survive a power cut. Windows has no call for it, and journals them.</summary>
    public static void Flush(string path)
    {
        if (OperatingSystem.IsWindows())
            return;

        var descriptor = Open(Encoding.UTF8.GetBytes(path + '\0'), ReadOnly);
        if (descriptor < 0)
            throw LastError(path);

        try
        {
            var hasFailed = Sync(descriptor) < 0;
            if (hasFailed && Marshal.GetLastPInvokeError() != InvalidArgument)
                throw LastError(path);
        }
        finally
        {
            _ = Close(descriptor);
        }
    }

    private static IOException LastError(string path) =>
        new($"Cannot flush the folder {path}: {Marshal.GetLastPInvokeErrorMessage()}");

    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "fsync", SetLastError = true)]
    private static extern int Sync(int descriptor);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int descriptor);
}
