using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tables.Naming;

namespace TypedIpp.Compiler.Tests.Generator;

public class PublicNameTests
{
    [Fact]
    public void The_list_of_generated_names_is_current()
    {
        var list = new StringBuilder();
        foreach (
            var type in Library.Stock.Assembly.GetExportedTypes().OrderBy(type => type.Name, StringComparer.Ordinal)
        )
        {
            list.Append(type.Name).Append(" : ").Append(Library.Show(type.BaseType)).Append('\n');
            var properties = type.GetProperties(
                    BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly
                )
                .Select(property =>
                    property.PropertyType == type
                        ? property.Name
                        : $"{property.Name} : {Library.Show(property.PropertyType)}"
                );
            var constants = type.GetFields(BindingFlags.Public | BindingFlags.Static)
                .Select(field => $"{field.Name} = {field.GetRawConstantValue()}");
            foreach (var member in properties.Concat(constants).Order(StringComparer.Ordinal))
                list.Append("  ").Append(member).Append('\n');
        }

        Repository.AssertCurrent("generator/GeneratedNames.txt", list.ToString());
    }

    [Theory]
    [InlineData("JobTemplate", "Copies", "Int32")]
    [InlineData("JobTemplate", "Finishings", "IReadOnlyList<Finishings>")]
    [InlineData("JobTemplate", "PageRanges", "IReadOnlyList<IppRange>")]
    [InlineData("JobTemplate", "JobId", null)]
    [InlineData("JobAttributes", "MediaColActual", "IReadOnlyList<MediaCol>")]
    [InlineData("CoverFront", "MediaCol", "MediaCol")]
    [InlineData("MediaCol", "MediaSize", "MediaSize")]
    [InlineData("MediaCol", "MediaSizeName", "Media")]
    [InlineData("MediaCol", "MediaFrontCoating", "MediaBackCoating")]
    [InlineData("Overrides", "Sides", "Sides")]
    [InlineData("JobAccountingSheets", "JobAccountingOutputBin", "OutputBin")]
    [InlineData("PrinterAttributes", "MediaColDefault", "MediaCol")]
    [InlineData("PrinterAttributes", "MediaColDatabase", "IReadOnlyList<MediaColDatabase>")]
    [InlineData("MediaColDatabaseMediaSize", "XDimension", "IppRange")]
    [InlineData("PrinterAttributes", "PrintScalingSupported", "IReadOnlyList<PrintScaling>")]
    [InlineData("PrinterAttributes", "JobHoldUntilTimeSupportedAsBoolean", "Boolean")]
    [InlineData("OperationAttributes", "FetchStatusCode", "StatusCode")]
    [InlineData("PrintJobRequest", "Job", "JobTemplate")]
    [InlineData("PrintJobRequest", "Document", "Stream")]
    [InlineData("ValidateJobRequest", "Document", null)]
    [InlineData("GetPrinterAttributesRequest", "Job", null)]
    public void Properties_have_the_types_of_the_contract(string type, string property, string expected) =>
        Assert.Equal(expected, Library.Stock.TypeOf(type, property));

    [Fact]
    public void The_whole_registry_compiles_as_CSharp_7_3() =>
        Assert.NotEmpty(
            UserProject.Emit(
                new UserProject { Language = LanguageVersion.CSharp7_3 }
                    .Generate()
                    .Compilation
            )
        );

    [Fact]
    public void The_stock_tables_give_no_diagnostic() => Assert.Empty(new UserProject().Generate().Diagnostics);

    [Fact]
    public void Every_attribute_and_value_that_has_one_links_to_its_specification()
    {
        var citations = Models
            .Stock.Shapes.Where(shape => shape.HasClass)
            .SelectMany(shape => shape.Fields)
            .Select(field => (field.Name, field.Citation))
            .Concat(
                Models.Stock.ValueTypes.SelectMany(type => type.Values).Select(value => (value.Name, value.Citation))
            );

        // What is known only from printers' replies has no specification.
        var extras = Repository.Read("spec-tables/extras.txt");
        Assert.All(citations.Where(entry => entry.Citation.Address is null), entry =>
        {
            Assert.Equal("", entry.Citation.Reference);
            Assert.Contains($"\n{entry.Name} (", extras);
        });
    }

    [Fact]
    public void The_names_of_the_runtime_are_reserved()
    {
        static IEnumerable<string> Visible(Type type) =>
            type.GetMembers(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance)
                .Where(member =>
                    member
                        is MethodInfo { IsSpecialName: false }
                            and ({ IsPublic: true } or { IsFamily: true })
                            or PropertyInfo { GetMethod: { IsPublic: true } or { IsFamily: true } }
                )
                .Select(member => member.Name);

        Assert.Empty(
            typeof(IppView)
                .Assembly.GetExportedTypes()
                .Where(type => !type.IsNested)
                .Select(type => type.Name.Split('`')[0])
                .Except(ReservedNames.Types)
        );
        Assert.Empty(Visible(typeof(IppView)).Except(ReservedNames.ViewMembers));
        Assert.Empty(Visible(typeof(IppRequest)).Except(ReservedNames.RequestMembers));
        Assert.Empty(Visible(typeof(IppResponse<,>)).Except(ReservedNames.ResponseMembers));
    }
}
