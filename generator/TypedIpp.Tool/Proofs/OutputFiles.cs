namespace TypedIpp.Tool.Proofs;

/// <summary>Guards and writes the files that a command makes.</summary>
internal static class OutputFiles
{
    // As many as Linux follows.
    private const int MostLinks = 40;

    /// <summary>Whether two names lead to one file, through any symbolic links.</summary>
    public static bool AreSame(string? first, string? second)
    {
        if (string.IsNullOrWhiteSpace(first) || string.IsNullOrWhiteSpace(second))
            return false;

        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return string.Equals(RealPath(first), RealPath(second), comparison);
    }

    /// <summary>Fails before the work is done if <see cref="Replace"/> could not put a file there.</summary>
    public static void RequireReplaceable(string path)
    {
        if (Directory.Exists(path))
            throw new MisuseException($"{path} is a folder, not a file.");

        // A rename would put a file in the device's place.
        if (Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd")
            throw new MisuseException($"{path} is a device, not a file.");

        var folder = Path.GetDirectoryName(RealPath(path));
        if (!Directory.Exists(folder))
            throw new MisuseException($"There is no folder {folder}.");
    }

    /// <summary>Writes beside the file and then renames, so that a failure leaves what was there.</summary>
    public static void Replace(string path, Action<Stream> write) =>
        NameInErrors(path, () => WriteAndRename(path, write));

    /// <summary>Reports a failure under the name that the user gave, which the system's message may not have.</summary>
    public static void NameInErrors(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new MisuseException($"Cannot write {path}: {CauseOf(exception)}.");
        }
    }

    private static string CauseOf(Exception exception) =>
        exception switch
        {
            UnauthorizedAccessException => "permission is denied",
            DirectoryNotFoundException or FileNotFoundException => "its folder is missing, or takes no files",
            PathTooLongException => "its name is too long",

            // The system's words come before the path, as in "No space left on device : '/a/b'".
            _ => exception.Message.Split(" : '")[0].TrimEnd('.'),
        };

    private static void WriteAndRename(string path, Action<Stream> write)
    {
        var target = RealPath(path);
        RequireReplaceable(target);
        var draft = Path.Join(Path.GetDirectoryName(target), $".typed-ipp-{Path.GetRandomFileName()}");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew))
                write(stream);

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    private static string RealPath(string path, int linksFollowed = 0)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
            return full;

        var realFolder = RealPath(folder, linksFollowed);
        var entry = Path.Join(realFolder, Path.GetFileName(full));
        if (new FileInfo(entry).LinkTarget is not { } target)
            return entry;

        if (linksFollowed == MostLinks)
            throw new MisuseException($"{path} is a link that leads to itself.");

        return RealPath(Path.Combine(realFolder, target), linksFollowed + 1);
    }
}
