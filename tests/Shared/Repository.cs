using System.Reflection;

namespace TypedIpp.Tests;

internal static class Repository
{
    public static string Root { get; } =
        typeof(Repository)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "RepositoryRoot")
            .Value;

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public static string Read(string relative) => File.ReadAllText(PathOf(relative));

    /// <summary>Fails if a file that is made from the tables is out of date. With IPP_UPDATE=1 it rewrites the file instead.</summary>
    public static void AssertCurrent(string relative, string expected)
    {
        if (Environment.GetEnvironmentVariable("IPP_UPDATE") == "1")
            File.WriteAllText(PathOf(relative), expected);
        Assert.True(
            File.Exists(PathOf(relative)) && Read(relative) == expected,
            $"{relative} is out of date. Run the tests with IPP_UPDATE=1, and review the diff."
        );
    }
}
