using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tables;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Compiler.Tests.Tables;

/// <summary>The registry's editions and the submitted templates, as people have them.</summary>
public class EditionTests
{
    [SkippableFact]
    public void Each_edition_compiles_without_a_warning()
    {
        var editions = Prerequisites.CorpusFiles("registry", "*.xml");

        Assert.Equal(4, editions.Length);
        Assert.All(editions, AssertCompiles);
    }

    [SkippableFact]
    public void Each_template_compiles_without_a_warning()
    {
        var templates = Prerequisites.CorpusFiles("templates", "*.txt");

        Assert.Equal(24, templates.Length);
        Assert.All(templates, AssertCompiles);
    }

    [SkippableFact]
    public void An_older_edition_replaces_the_registry_and_keeps_errata_and_rules()
    {
        var model = Resolver.Resolve([Models.ReadFile(Prerequisites.Corpus("registry/pwg-2017-02-24.xml"))], []).Model;

        Assert.Null(model.Field("JobTemplate", "job-retain-until"));
        Assert.Equal("enum", model.Field("DocumentTemplate", "print-quality").Syntax);
        Assert.NotNull(model.Field("JobAccountingSheets", "job-accounting-sheets-type"));
        Assert.Contains(model.Shape("JobTemplateMembers").Rules, rule =>
            rule.Text.StartsWith("must exclusive media, media-col", StringComparison.Ordinal)
        );
    }

    [SkippableFact]
    public void Every_erratum_for_other_editions_mends_one()
    {
        var idle = Files().Select(file => new Catalog(Layer.Stack([], [Models.ReadFile(file)]), []).Errata.Unused);

        Assert.Empty(idle.Aggregate((common, next) => common.Intersect(next)));
    }

    [SkippableFact]
    public void The_CSV_and_the_XML_give_the_same_attributes_keywords_and_enums()
    {
        static IEnumerable<string> Facts(IEnumerable<string> files)
        {
            static IEnumerable<string> Flatten(string parent, Row row) =>
                row
                    .Children.SelectMany(child => Flatten($"{parent}/{row.Name}", child))
                    .Prepend($"{parent}/{row.Name} {row.Number} ({row.Detail}) {row.Marks}");

            return files
                .SelectMany(file => Models.ReadFile(file).Sections)
                .Where(section => section.Kind is SectionKind.Attributes or SectionKind.Keywords or SectionKind.Enums)
                .SelectMany(section =>
                    section.Rows.SelectMany(row => Flatten($"{section.Kind} {section.Subject}", row))
                );
        }

        static IEnumerable<string> Names(ResolvedModel model) =>
            model
                .Shapes.SelectMany(shape =>
                    shape.Fields.Select(field => $"{shape.TypeName}.{field.Name} {field.Syntax} {field.Lifecycle}")
                )
                .Concat(
                    model.ValueTypes.SelectMany(type =>
                        type.Values.Select(value =>
                            $"{type.TypeName}.{value.Identifier} {value.Number} {value.Lifecycle}"
                        )
                    )
                );

        var csv = Prerequisites.CorpusFiles("registry", "*.csv");
        var resolution = Resolver.Resolve(csv.Select(Models.ReadFile), []);
        var xml = Prerequisites.Corpus("registry/iana-2025-10-31.xml");

        Assert.Equal(Facts([xml]), Facts(csv));
        Assert.Empty(resolution.Problems.Warnings());
        Assert.Equal(Names(Resolver.Resolve([Models.ReadFile(xml)], []).Model), Names(resolution.Model));
    }

    [SkippableFact]
    public void Import_is_idempotent_and_changes_no_model()
    {
        Assert.All(Files().Concat(Prerequisites.CorpusFiles("registry", "*.csv")), file =>
        {
            var original = Models.ReadFile(file);
            var once = TableWriter.Write(original);
            var imported = TableReader.Read(file, once);

            Assert.Equal(once, TableWriter.Write(imported));
            Assert.True(Resolver.Resolve([original], []).Model == Resolver.Resolve([imported], []).Model);
        });
    }

    [Fact]
    public void The_built_in_registry_is_in_canonical_form() =>
        Assert.Equal(Repository.Read("spec-tables/iana-registry.txt"), TableWriter.Write(BuiltInTables.Registry));

    private static string[] Files() =>
        [.. Prerequisites.CorpusFiles("registry", "*.xml"), .. Prerequisites.CorpusFiles("templates", "*.txt")];

    private static void AssertCompiles(string file)
    {
        var generated = UserProject.With(File.ReadAllText(file), file).Generate();

        Assert.Empty(generated.Warnings);
        generated.AssertCompiles();
    }
}
