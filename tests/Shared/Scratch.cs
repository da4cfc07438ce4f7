namespace TypedIpp.Tests;

/// <summary>A temporary folder outside the checkout.</summary>
internal sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("typedipp-").FullName;

    public string PathOf(string relative) => Path.Combine(Root, relative);

    public string Folder(string relative) => Directory.CreateDirectory(PathOf(relative)).FullName;

    public string Write(string relative, string text) => Write(relative, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string relative, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative)));
        File.WriteAllBytes(PathOf(relative), bytes);
        return PathOf(relative);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
