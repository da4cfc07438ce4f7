using System.Reflection;

namespace TypedIpp;

/// <summary>Links a diagnostic to its entry in the manual. Directory.Build.targets finds the project's address.</summary>
internal static class HelpLinks
{
    private static readonly string? ProjectUrl = typeof(HelpLinks)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == nameof(ProjectUrl))
        ?.Value;

    /// <summary>Returns null if the project has no address.</summary>
    public static string? For(string id) => For(id, ProjectUrl);

    public static string? For(string id, string? projectUrl)
    {
        if (projectUrl is null)
            return null;

        return $"{projectUrl}/blob/main/docs/diagnostics.md#{id.ToLowerInvariant()}";
    }
}
