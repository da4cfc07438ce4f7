using System.Text.RegularExpressions;
using System.Xml.Linq;
using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Naming;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Compiler.Tests.Tables;

/// <summary>What the built-in tables resolve to.</summary>
public class RegistryTests
{
    private const string Xml = "updates/pwg-2026-05-07.xml";

    [SkippableFact]
    public void The_built_in_registry_is_the_import_of_the_XML() =>
        Assert.Equal(
            TableWriter.Write(Models.ReadFile(Prerequisites.Corpus(Xml))),
            Repository.Read("spec-tables/iana-registry.txt")
        );

    [Fact]
    public void It_has_958_top_level_names() =>
        Assert.Equal(
            958,
            BuiltInTables.Registry.RowsOf(SectionKind.Attributes).Select(row => row.Name).Distinct().Count()
        );

    [SkippableFact]
    public void Every_record_of_the_XML_is_in_the_model()
    {
        // Read here without the importer, so that a record which it loses is noticed.
        var records = XDocument
            .Load(Prerequisites.Corpus(Xml))
            .Descendants()
            .Where(element => element.Name.LocalName == "record")
            .ToArray();
        static string Cell(XElement record, string name) =>
            Regex.Replace(
                record.Elements().FirstOrDefault(cell => cell.Name.LocalName == name)?.Value ?? "",
                @"\s*\(.*",
                ""
            );
        var model = Models.Stock;

        foreach (var record in records.Where(record => Cell(record, "collection") != ""))
        {
            var group = Cell(record, "collection").Split(' ')[0];
            var field = model.Field(
                group == "Event" ? "EventNotificationAttributes" : $"{group}Attributes",
                Cell(record, "name")
            );
            foreach (
                var member in new[]
                {
                    Cell(record, "member_attribute"),
                    Cell(record, "sub-member_attribute"),
                }.TakeWhile(name => name is not ("" or ['<', ..]))
            )
            {
                field = model.Field(field.MembersType, member);
            }

            Assert.True(field is not null, record.ToString());
        }

        var types = model
            .Shapes.SelectMany(shape => shape.Fields)
            .Where(field => field.ValuesType is not null)
            .ToLookup(field => field.Name, field => model.Values(field.ValuesType));
        var values = records
            .Where(record =>
                Cell(record, "attribute") != ""
                && Cell(record, "value") is not ("" or ['<', ..])
                && Cell(record, "name") != "Reserved"
            )
            .ToArray();
        Assert.InRange(values.Length, 2900, 3100);

        // Keywords may be registered before their attribute is, and then have a type of their own.
        ValueTypeModel TypeOf(string attribute) =>
            types[attribute].FirstOrDefault() ?? model.Values(Identifiers.From(attribute));

        Assert.All(values, record =>
            Assert.Contains(TypeOf(Cell(record, "attribute")).Values, value =>
                value.Name == Cell(record, value.Number is null ? "value" : "name")
            )
        );
    }

    [Fact]
    public void The_built_in_tables_have_no_fault_and_no_idle_erratum()
    {
        var layers = Layer.Stack([], []);

        // The registry has the keywords and operation names of PWG's firmware update, but no attributes or codes yet.
        string[] incomplete =
        [
            "Check-For-New-Printer-Firmware",
            "Update-Printer-Firmware",
            "delay-update-until",
            "printer-new-firmware-delayed-until",
            "printer-new-firmware-policy-configured",
            "printer-new-firmware-urgency",
        ];
        var faulty = Resolver
            .Resolve(layers)
            .Problems.Select(problem => problem.Message.Split('"').ElementAtOrDefault(1) ?? problem.Message);

        Assert.Equal(incomplete, faulty.Order(StringComparer.Ordinal));
        Assert.DoesNotContain(new Catalog(layers, []).Errata.Unused, position =>
            !position.File.EndsWith("errata-editions.txt", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void No_collection_is_empty() =>
        Assert.DoesNotContain(Models.Stock.Shapes, shape =>
            shape is { Kind: ShapeKind.Collection, Fields.Count: 0, BaseType: null }
        );

    [Fact]
    public void Every_job_template_attribute_has_a_twin_that_is_a_set_of_its_values()
    {
        var model = Models.Resolve("Job Template attributes:\nacme-passes (integer(1:3))").Model;

        Assert.Equal("1setOf integer(1:3)", model.Field("JobAttributes", "acme-passes-actual").Syntax);
        Assert.All(model.Shape("JobTemplateMembers").Fields, template =>
        {
            var twin = model.Field("JobAttributes", template.Name + "-actual");
            Assert.Equal(
                template.Properties[0] with
                {
                    IsSet = true,
                    Successor = null,
                    Identifier = template.Properties[0].Identifier + "Actual",
                },
                twin.Properties[0]
            );
        });
    }

    [Theory]
    [InlineData("MediaCol", "media-top-offset", "integer(MIN:MAX)")]
    [InlineData("SystemAttributes", "system-config-changes", "integer(0:MAX)")]
    [InlineData("Stitching", "stitching-method", "keyword")]
    [InlineData("JobAttributes", "job-account-id-actual", "1setOf name(MAX)")]
    [InlineData("JobAttributes", "force-front-side-actual", "1setOf integer(1:MAX)")]
    [InlineData("PrinterAttributes", "pclm-strip-height-supported", "1setOf integer(MIN:MAX)")]
    [InlineData("SeparatorSheets", "separator-sheets-type", "keyword | name(MAX)")]
    [InlineData("DocumentTemplate", "finishings-col", "1setOf collection")]
    [InlineData("JobTemplate", "job-cancel-after", "integer(0:MAX)")]
    [InlineData("Overrides", "pages", "1setOf rangeOfInteger(1:MAX)")]
    public void Mistakes_and_repeated_rows_resolve(string type, string name, string syntax) =>
        Assert.Equal(syntax, Models.Stock.Field(type, name).Syntax);

    [Theory]
    [InlineData("JobTemplate", "cover-front", "Deprecated")]
    [InlineData("JobTemplate", "sheet-collate", "Obsolete")]
    [InlineData("DocumentTemplate", "sheet-collate", "Current")]
    [InlineData("PrinterAttributes", "force-front-side-default", "UnderReview")]
    [InlineData("PrinterAttributes", "force-front-side-supported", "Current")]
    public void Marks_give_the_standing(string type, string name, string standing) =>
        Assert.Equal(standing, Models.Stock.Field(type, name).Lifecycle.ToString());

    [Fact]
    public void A_narrowed_link_borrows_only_its_category()
    {
        var names = Models.Stock.Values("InputMedia").Values.Select(value => value.Name).ToArray();

        Assert.Contains("auto", names);
        Assert.Contains("iso_a4_210x297mm", names);
        Assert.DoesNotContain("iso-a4-white", names);
    }

    [Fact]
    public void The_runtime_has_every_registered_tag()
    {
        static IEnumerable<int> Tags(SectionKind kind) =>
            BuiltInTables.Registry.RowsOf(kind).Select(row => RowText.ParseNumber(row.Number).Value);

        Assert.Equal(Tags(SectionKind.GroupTags).Except([0x03]), Enum.GetValues<IppGroupTag>().Select(tag => (int)tag));
        Assert.Equal(Tags(SectionKind.OutOfBandTags), Enum.GetValues<IppOutOfBand>().Select(tag => (int)tag));
        Assert.Empty(
            Tags(SectionKind.SyntaxTags).Except([0x37, 0x4A]).Except(Enum.GetValues<IppTag>().Select(tag => (int)tag))
        );
    }

    [Theory]
    [InlineData("x-side2-image-shift", "XSide2ImageShift")]
    [InlineData("iso_a4_210x297mm", "IsoA4_210x297mm")]
    [InlineData("na_letter_8.5x11in", "NaLetter8p5x11in")]
    [InlineData("1-to-n-order", "_1ToNOrder")]
    [InlineData("2.0", "_2p0")]
    [InlineData("Print-URI", "PrintUri")]
    [InlineData("certificate+basic", "CertificateBasic")]
    [InlineData("default", "Default")]
    public void Names_follow_from_the_IPP_name(string name, string identifier) =>
        Assert.Equal(identifier, Identifiers.From(name));
}
