namespace TypedIpp.Package.Tests;

/// <summary>The packages, packed once from a copy of the checkout, so that nothing of the running build is touched.</summary>
public sealed class Feed : IAsyncLifetime, IDisposable
{
    private readonly Scratch _files = new();

    /// <summary>A version of this run's own, so that no cached package can stand in for ours.</summary>
    public string Version { get; } = $"0.0.0-test{DateTime.UtcNow.Ticks}";

    public string Folder => _files.PathOf("packages");

    public string Checkout => _files.PathOf("checkout");

    public async Task InitializeAsync()
    {
        Copy(Repository.Root, Checkout);
        (
            await Processes.RunAsync(
                "dotnet",
                ["pack", "Generator.sln", "-c", "Release", $"-p:Version={Version}", "-o", Folder],
                Checkout
            )
        ).Succeeded();
    }

    public async Task DisposeAsync()
    {
        var cache = (await Processes.RunAsync("dotnet", ["nuget", "locals", "global-packages", "--list"]))
            .Succeeded()
            .Split(": ", 2)[1]
            .Trim();
        var versions = Directory.GetDirectories(cache, "typedipp*").Select(folder => Path.Combine(folder, Version));
        foreach (var package in versions.Where(Directory.Exists))
        {
            try
            {
                Directory.Delete(package, recursive: true);
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                // On Windows the compiler server still holds the analyzers.
            }
        }
    }

    public void Dispose() => _files.Dispose();

    public static void Copy(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var file in Directory.GetFiles(from).Where(file => Path.GetFileName(file) != ".git"))
            File.Copy(file, Path.Combine(to, Path.GetFileName(file)));
        foreach (
            var folder in Directory
                .GetDirectories(from)
                .Where(folder => Path.GetFileName(folder) is not ("artifacts" or ".git" or ".vs"))
        )
        {
            Copy(folder, Path.Combine(to, Path.GetFileName(folder)));
        }
    }
}

[CollectionDefinition(nameof(Feed))]
public sealed class SharedFeed : ICollectionFixture<Feed>;
