namespace TypedIpp.Tests;

/// <summary>What some tests need from outside the repository. Without it they skip; with IPP_REQUIRE_ALL=1 they fail.</summary>
internal static class Prerequisites
{
    /// <summary>A file or folder of the corpus.</summary>
    public static string Corpus(string relative)
    {
        var root = Environment.GetEnvironmentVariable("IPP_CORPUS");
        var path = string.IsNullOrEmpty(root) ? null : Path.GetFullPath(Path.Combine(root, relative));
        Require(Path.Exists(path), $"Set IPP_CORPUS to a corpus that has {relative}.");
        return path;
    }

    public static string[] CorpusFiles(string folder, string pattern) =>
        [.. Directory.GetFiles(Corpus(folder), pattern).Order(StringComparer.Ordinal)];

    /// <summary>The full path of an installed program.</summary>
    public static string Program(string name, string debianPackage)
    {
        var folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Append("/usr/sbin");
        var path = folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
        Require(path is not null, $"Install {name} (Debian's {debianPackage}).");
        return path;
    }

    /// <summary>A file that a package installs outside the search path.</summary>
    public static string InstalledFile(string path, string debianPackage)
    {
        Require(File.Exists(path), $"Install Debian's {debianPackage}.");
        return path;
    }

    /// <summary>The files that a package has installed in a folder.</summary>
    public static string[] InstalledFiles(string folder, string pattern, string debianPackage)
    {
        Require(Directory.Exists(folder), $"Install Debian's {debianPackage}.");
        return [.. Directory.GetFiles(folder, pattern).Order(StringComparer.Ordinal)];
    }

    private static void Require(bool isMet, string remedy)
    {
        Assert.True(isMet || Environment.GetEnvironmentVariable("IPP_REQUIRE_ALL") != "1", remedy);
        Skip.IfNot(isMet, remedy);
    }
}
