using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Tables;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Naming;
using TypedIpp.Tables.Reading;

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
            .Select(static (pair, _) => Surroundings.Of(pair.Left, pair.Right));

        var tables = Parse(context);
        var resolution = Resolve(tables, settings, surroundings);
        var model = resolution.Combine(surroundings).Select(static (pair, _) => FitIn(pair.Left.Model, pair.Right));
        var files = Emit(model, settings, context.ParseOptionsProvider);
        context.RegisterSourceOutput(WithoutClashingHelpers(files, surroundings), AddSource);

        var settingProblems = settings.Select(static (all, _) => all.Problems);
        var tableProblems = resolution.Select(static (resolved, _) => resolved.Problems);
        var typeClashes = surroundings.Combine(model).Select(static (pair, _) => pair.Left.ClashesWith(pair.Right));
        context.RegisterSourceOutput(settingProblems, Diagnostics.Report);
        context.RegisterSourceOutput(tableProblems, Diagnostics.Report);
        context.RegisterSourceOutput(typeClashes, Diagnostics.Report);
    }

    private static IncrementalValuesProvider<Table> Parse(IncrementalGeneratorInitializationContext context) =>
        context
            .AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Where(static pair => Settings.IsTable(pair.Right.GetOptions(pair.Left)))
            .Select(static (pair, _) => pair.Left)
            .Select(Stages.Parse)
            .WithTrackingName(nameof(Stages.Parse));

    private static IncrementalValueProvider<Resolution> Resolve(
        IncrementalValuesProvider<Table> tables,
        IncrementalValueProvider<Settings> settings,
        IncrementalValueProvider<Surroundings> surroundings
    )
    {
        var options = settings
            .Combine(surroundings)
            .Select(static (pair, _) => new ResolveOptions(pair.Left.Includes, pair.Right.Obstacle));

        return tables
            .Collect()
            .Combine(options)
            .Select(static (pair, _) => Stages.Resolve(pair.Left, pair.Right))
            .WithTrackingName(nameof(Stages.Resolve));
    }

    private static ResolvedModel FitIn(ResolvedModel model, Surroundings surroundings) =>
        YieldingNames.GiveWay(model, surroundings.TakenNames);

    private static IncrementalValuesProvider<GeneratedFile> Emit(
        IncrementalValueProvider<ResolvedModel> model,
        IncrementalValueProvider<Settings> settings,
        IncrementalValueProvider<ParseOptions> parseOptions
    )
    {
        var options = settings.Combine(parseOptions).Select(static (pair, _) => ToEmitOptions(pair.Left, pair.Right));

        return model
            .Combine(options)
            .Select(static (pair, _) => Stages.Emit(pair.Left, pair.Right))
            .WithTrackingName(nameof(Stages.Emit))
            .SelectMany(static (files, _) => files);
    }

    /// <summary>The everyday calls give way to a user's type that has the name of one of their classes.</summary>
    private static IncrementalValuesProvider<GeneratedFile> WithoutClashingHelpers(
        IncrementalValuesProvider<GeneratedFile> files,
        IncrementalValueProvider<Surroundings> surroundings
    )
    {
        var clashes = surroundings.Select(
            static (found, _) => found.UserTypes.Any(type => PrintingEmitter.Declares(type.Name))
        );
        return files
            .Combine(clashes)
            .Where(static pair => !pair.Right || pair.Left.Name != $"{PrintingEmitter.FileName}.g.cs")
            .Select(static (pair, _) => pair.Left);
    }

    private static EmitOptions ToEmitOptions(Settings settings, ParseOptions parseOptions)
    {
        var languageVersion = ((CSharpParseOptions)parseOptions).LanguageVersion;
        var hasNullableAnnotations = languageVersion >= LanguageVersion.CSharp8;
        var hasInitializerAttribute = parseOptions.PreprocessorSymbolNames.Contains("NET5_0_OR_GREATER");
        var hasParsableInterface = parseOptions.PreprocessorSymbolNames.Contains("NET7_0_OR_GREATER");
        return new EmitOptions(settings.Namespace, settings.IsPublic, hasNullableAnnotations)
        {
            HasModuleInitializers = hasInitializerAttribute && languageVersion >= LanguageVersion.CSharp9,
            HasParsable = hasParsableInterface && languageVersion >= LanguageVersion.CSharp11,
            HasJson = parseOptions.PreprocessorSymbolNames.Contains("NET8_0_OR_GREATER"),
        };
    }

    private static void AddSource(SourceProductionContext output, GeneratedFile file) =>
        output.AddSource(file.Name, SourceText.From(file.Text, Encoding.UTF8));
}
