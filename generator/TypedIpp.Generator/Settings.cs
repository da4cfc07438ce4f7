using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using TypedIpp.Core.Text;
using TypedIpp.Tables;

namespace TypedIpp.Generator;

/// <summary>The project's MSBuild settings, as TypedIpp.targets passes them. One that is not valid is reported, and its default is used.</summary>
internal sealed record Settings(
    string Namespace,
    bool IsPublic,
    EquatableArray<string> Includes,
    EquatableArray<Problem> Problems
)
{
    private const string DefaultNamespace = "TypedIpp";

    public static bool IsTable(AnalyzerConfigOptions file) =>
        file.TryGetValue("build_metadata.AdditionalFiles.IppKind", out var kind) && kind == "table";

    public static Settings Read(AnalyzerConfigOptions project)
    {
        string? Property(string name) =>
            project.TryGetValue($"build_property.{name}", out var value) && value.Trim() is { Length: > 0 } trimmed
                ? trimmed
                : null;

        var problems = new List<Problem>();
        var space = Property("IppNamespace") ?? DefaultNamespace;
        if (
            !space
                .Split('.')
                .All(part => SyntaxFacts.IsValidIdentifier(part) && SyntaxFacts.GetKeywordKind(part) == SyntaxKind.None)
        )
        {
            problems.Add(
                Cause.BadSetting.At(default, $"IppNamespace is {Wording.Quote(space)}, which is not a C# namespace")
            );
            space = DefaultNamespace;
        }

        var accessibility = Property("IppAccessibility")?.ToLowerInvariant() ?? "public";
        if (accessibility is not ("public" or "internal"))
        {
            problems.Add(
                Cause.BadSetting.At(
                    default,
                    $"IppAccessibility is {Wording.Quote(accessibility)}; it can be public or internal"
                )
            );
        }

        var includes = (Property("IppIncludeList") ?? "").Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        return new Settings(space, accessibility != "internal", includes.ToEquatable(), problems.ToEquatable());
    }
}
