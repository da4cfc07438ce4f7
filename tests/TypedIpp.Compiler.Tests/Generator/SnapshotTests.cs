using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tables;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Compiler.Tests.Generator;

/// <summary>Pins the output for small tables, which stand in for the registry. Each output is compiled too.</summary>
public class SnapshotTests
{
    private const string Skeleton = """
        Group types:
        job-template (0x02, request)
          Job Template
        operation-attributes (0x01, request)
          Operation
        job-attributes (0x02, description)
          Job Template
          Job Status

        Conventions:
        operations (operations-supported)
        twins (Job Template, -actual, Job Status) [PWG5100.8 3]
        suffixes (-actual)

        Request layouts:
        Request
          operation (operation-attributes)
          job (job-template)
          data
        Response
          operation (operation-attributes)
        """;

    static SnapshotTests() => VerifySourceGenerators.Initialize();

    [Fact]
    public Task Syntaxes() =>
        Snapshot(
            """
            Operation attributes:
            a-integer (integer(1:MAX))                        [RFC8011 5.1.13]
            a-boolean(deprecated) (boolean)                   [RFC8011]
            a-range (1setOf (integer | rangeOfInteger))       [ACME]
            a-resolution (resolution)
            a-time (dateTime | no-value)
            a-text (text(127))
            a-format (1setOf mimeMediaType)
            a-uri (uri)
            a-secret (octetString(64))
            a-word (keyword)
            a-union (rangeOfInteger(0:MAX) | boolean)
            """
        );

    [Fact]
    public Task Collections() =>
        Snapshot(
            """
            Job Template attributes:
            acme-foil (collection)                            [ACME]
              foil-passes (integer(1:3))                      [ACME]
              foil-area (1setOf collection)                   [ACME]
                width (integer(1:MAX))                        [ACME]
            acme-spine (collection)                           [ACME]
              <Any "acme-foil" member attribute>
              spine-text (text(MAX))                          [ACME]

            Job Template/acme-foil rules:
              must order foil-passes                          [ACME 4.4]

            References:
            ACME https://acme.example/ipp?a=1&b=2
            """
        );

    [Fact]
    public Task Values_and_requests_as_internal_CSharp_7_3() =>
        Snapshot(
            """
            Operation attributes:
            foil-color (type2 keyword | name(MAX))            [ACME]
            operations-supported (1setOf type2 enum)          [ACME]

            Attributes (attribute syntax)
              Keyword Attribute Value
            foil-color (type2 keyword | name(MAX))            [ACME]
              gold                                            [ACME]
              9-carat(obsolete)                               [ACME]

            Attributes (attribute syntax)
              Enum Value  Enum Symbolic Name
            operations-supported (1setOf type2 enum)          [ACME]
              0x4101 Stamp-Job                                [ACME]
            """,
            new EmitOptions("Acme.Printing", IsPublic: false, HasNullableAnnotations: false)
        );

    private static Task Snapshot(string table, EmitOptions options = null)
    {
        options ??= new EmitOptions("TypedIpp", IsPublic: true, HasNullableAnnotations: true);
        var resolution = Resolver.Resolve([
            new Layer(TableReader.Read("skeleton.txt", Skeleton), Role.Amendment),
            new Layer(TableReader.Read("acme.txt", table), Role.Addition),
        ]);
        Assert.Empty(resolution.Problems);

        var project = new UserProject
        {
            Language = options.HasNullableAnnotations ? LanguageVersion.CSharp8 : LanguageVersion.CSharp7_3,
        };
        var driver = CSharpGeneratorDriver
            .Create(
                [new Fixed(Emitter.Emit(resolution.Model, options)).AsSourceGenerator()],
                parseOptions: project.ParseOptions
            )
            .RunGeneratorsAndUpdateCompilation(project.Compile(), out var compilation, out _);
        UserProject.Emit(compilation);
        return Verify(driver).UseDirectory("Snapshots");
    }

    private sealed class Fixed(IEnumerable<GeneratedFile> files) : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.ParseOptionsProvider, (output, _) =>
                files.ToList().ForEach(file => output.AddSource(file.Name, file.Text))
            );
    }
}
