using TypedIpp.Tables.Reading;

namespace TypedIpp.Tool;

/// <summary>Opens the files that the arguments name.</summary>
internal static class InputFiles
{
    /// <summary>Reads a table as a build would.</summary>
    public static Table ReadTable(string path)
    {
        RequireFile(path);
        if (new FileInfo(path).Length > TableReader.LargestTable)
            return TableReader.TooLarge(path);

        return TableReader.Read(path, File.ReadAllText(path));
    }

    public static void RequireFile(string path)
    {
        if (Directory.Exists(path))
            throw new MisuseException($"{path} is a folder, not a file.");

        if (!File.Exists(path))
            throw new MisuseException($"There is no file {path}.");
    }
}
