using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Tables;
using TypedIpp.Tables.Emission;

namespace TypedIpp.Generator;

/// <summary>
/// Generates the typed IPP model. This only wires the stages; each hands the next a value that compares by content,
/// so an edit to C# reruns none of them, and an edit to one table parses only that one.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class IppGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var settings = context.AnalyzerConfigOptionsProvider.Select(
            static (options, _) => Settings.Read(options.GlobalOptions)
        );
        var surroundings = context
            .CompilationProvider.Combine(settings)
            .Select(static (pair, _) => Surroundings.Of(pair.Left, pair.Right.Namespace));
        var hasAnnotations = context.ParseOptionsProvider.Select(
            static (options, _) => ((CSharpParseOptions)options).LanguageVersion >= LanguageVersion.CSharp8
        );

        var tables = context
            .AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Where(static pair => Settings.IsTable(pair.Right.GetOptions(pair.Left)))
            .Select(static (pair, _) => pair.Left)
            .Select(Stages.Parse)
            .WithTrackingName(nameof(Stages.Parse))
            .Collect();

        var resolution = tables
            .Combine(settings.Select(static (all, _) => all.Includes))
            .Combine(surroundings.Select(static (all, _) => all.Obstacle))
            .Select(static (input, _) => Stages.Resolve(input.Left.Left, input.Left.Right, input.Right))
            .WithTrackingName(nameof(Stages.Resolve));

        var files = resolution
            .Select(static (resolved, _) => resolved.Model)
            .Combine(
                settings
                    .Combine(hasAnnotations)
                    .Select(static (pair, _) => new EmitOptions(pair.Left.Namespace, pair.Left.IsPublic, pair.Right))
            )
            .Select(static (input, _) => Stages.Emit(input.Left, input.Right))
            .WithTrackingName(nameof(Stages.Emit))
            .SelectMany(static (all, _) => all);

        context.RegisterSourceOutput(files, static (output, file) =>
            output.AddSource(file.Name, SourceText.From(file.Text, Encoding.UTF8))
        );
        context.RegisterSourceOutput(settings.Select(static (all, _) => all.Problems), Diagnostics.Report);
        context.RegisterSourceOutput(resolution.Select(static (resolved, _) => resolved.Problems), Diagnostics.Report);
        context.RegisterSourceOutput(
            resolution.Combine(surroundings).Select(static (pair, _) => pair.Right.ClashesWith(pair.Left.Model)),
            Diagnostics.Report
        );
    }
}
