using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using TypedIpp.Core.Text;
using TypedIpp.Tables;

namespace TypedIpp.Generator;

/// <summary>
/// The project's MSBuild settings, as TypedIpp.targets passes them. One that is not valid is reported, and its default
/// is used.
/// </summary>
internal sealed record Settings(
    string Namespace,
    bool IsPublic,
    EquatableArray<string> Includes,
    EquatableArray<Problem> Problems
)
{
    private const string DefaultNamespace = "TypedIpp";

    /// <summary>Whether the project lists the package TypedIpp.Standard, and not TypedIpp.</summary>
    public bool ChoosesStandard { get; init; }

    /// <summary>The names of the properties whose values only a model of the project's own can follow.</summary>
    public IEnumerable<string> ChangedProperties()
    {
        if (Includes.Count > 0)
            yield return "IppInclude";
        if (Namespace != DefaultNamespace)
            yield return "IppNamespace";
        if (!IsPublic)
            yield return "IppAccessibility";
    }

    public static bool IsTable(AnalyzerConfigOptions file) =>
        file.TryGetValue("build_metadata.AdditionalFiles.IppKind", out var kind) && kind == "table";

    public static Settings Read(AnalyzerConfigOptions project)
    {
        var problems = new List<Problem>();
        var namespaceName = ReadNamespace(project, problems);
        var isPublic = ReadIsPublic(project, problems);
        var includeList = ReadProperty(project, "IppIncludeList", fallback: "");
        var includes = includeList.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        return new Settings(namespaceName, isPublic, includes.ToEquatable(), problems.ToEquatable())
        {
            ChoosesStandard = ReadProperty(project, "IppChoosesStandard", fallback: "") == "true",
        };
    }

    private static string ReadNamespace(AnalyzerConfigOptions project, List<Problem> problems)
    {
        var name = ReadProperty(project, "IppNamespace", DefaultNamespace);
        if (name.Split('.').All(IsIdentifier))
            return name;

        var message = $"IppNamespace is {Wording.Quote(name)}, which is not a C# namespace";
        problems.Add(Cause.BadSetting.At(Position.None, message));
        return DefaultNamespace;
    }

    private static bool IsIdentifier(string text) =>
        SyntaxFacts.IsValidIdentifier(text) && SyntaxFacts.GetKeywordKind(text) == SyntaxKind.None;

    private static bool ReadIsPublic(AnalyzerConfigOptions project, List<Problem> problems)
    {
        var accessibility = ReadProperty(project, "IppAccessibility", fallback: "public").ToLowerInvariant();
        if (accessibility is not ("public" or "internal"))
        {
            var message = $"IppAccessibility is {Wording.Quote(accessibility)}; it can be public or internal";
            problems.Add(Cause.BadSetting.At(Position.None, message));
        }

        return accessibility != "internal";
    }

    private static string ReadProperty(AnalyzerConfigOptions project, string name, string fallback)
    {
        if (!project.TryGetValue($"build_property.{name}", out var value) || string.IsNullOrWhiteSpace(value))
            return fallback;

        return value.Trim();
    }
}
