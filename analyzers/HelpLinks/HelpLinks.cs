using System.Reflection;

namespace TypedIpp;

/// <summary>Links a diagnostic to its entry in the manual. The project's address comes from Directory.Build.props.</summary>
internal static class HelpLinks
{
    private static readonly string ProjectUrl = typeof(HelpLinks)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .First(metadata => metadata.Key == nameof(ProjectUrl))
        .Value;

    public static string For(string id) => $"{ProjectUrl}/blob/main/docs/diagnostics.md#{id.ToLowerInvariant()}";
}
