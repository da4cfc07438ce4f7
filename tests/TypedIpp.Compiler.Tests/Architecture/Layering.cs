using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TypedIpp.Compiler.Tests.Architecture;

/// <summary>The folders of one project, from the bottom up. A file may use its own folder and those before it.</summary>
/// <param name="Project">The project's folder.</param>
/// <param name="Layers">Its folders, where "." is its root. Folders that are joined by "|" may not use each other.</param>
internal sealed record Layering(string Project, params string[] Layers)
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly CSharpParseOptions ParseOptions = new(
        LanguageVersion.Preview,
        preprocessorSymbols: ["NET"]
    );

    /// <summary>The project's files, by their paths within it.</summary>
    public Dictionary<string, string> ReadFiles()
    {
        var root = Repository.PathOf(Project);
        return Directory
            .GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .ToDictionary(path => Path.GetRelativePath(root, path).Replace('\\', '/'), File.ReadAllText);
    }

    /// <summary>Each use that goes the wrong way, as <c>Store/IppValue.cs uses Views</c>.</summary>
    public string[] FindViolations(Dictionary<string, string> files)
    {
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Value, ParseOptions, file.Key)).ToArray();
        var compilation = CSharpCompilation.Create(
            "Layers",
            [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings, ParseOptions)],
            [.. Basic.Reference.Assemblies.Net100.References.All, .. RoslynAssemblies()]
        );

        var violations = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var tree in trees)
        {
            var own = FolderOf(tree);
            if (RankOf(own) < 0)
                violations.Add($"{tree.FilePath} is in no layer");

            foreach (var used in FoldersUsedBy(compilation.GetSemanticModel(tree)))
            {
                if (used != own && RankOf(used) >= RankOf(own))
                    violations.Add($"{tree.FilePath} uses {used}");
            }
        }

        return [.. violations];
    }

    private static IEnumerable<MetadataReference> RoslynAssemblies() =>
        new[] { typeof(Compilation), typeof(CSharpCompilation) }.Select(type =>
            MetadataReference.CreateFromFile(type.Assembly.Location)
        );

    // By symbol and not by "using" line: most public types share one namespace, and an extension method names no type.
    private IEnumerable<string> FoldersUsedBy(SemanticModel model)
    {
        foreach (var name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            // A type has to name its own JSON converter, but calls nothing in it.
            var attribute = name.FirstAncestorOrSelf<AttributeSyntax>()?.Name.ToString() ?? "";
            if (attribute.EndsWith("JsonConverter", StringComparison.Ordinal))
                continue;

            var bound = model.GetSymbolInfo(name);
            var symbol = bound.Symbol ?? bound.CandidateSymbols.FirstOrDefault();
            if (symbol is null or INamespaceSymbol)
                continue;

            foreach (var location in symbol.Locations.Where(location => location.IsInSource))
                yield return FolderOf(location.SourceTree);
        }
    }

    private string FolderOf(SyntaxTree tree)
    {
        var folder = Path.GetDirectoryName(tree.FilePath).Replace('\\', '/');
        if (folder.Length == 0)
            return ".";

        // The runtime sees Core as one layer, whose inside has a layering of its own.
        var top = folder.Split('/')[0];
        return RankOf(top) >= 0 ? top : folder;
    }

    private int RankOf(string folder) => Array.FindIndex(Layers, layer => layer.Split('|').Contains(folder));
}
