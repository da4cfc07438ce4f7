using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Compiler.Tests.Tables;

/// <summary>Tables that could be taken for something else.</summary>
public class MisreadingTests
{
    [Theory]
    [InlineData(
        "Attribute,Value,Syntax,Reference\nfinishings,,1setOf type2 enum,\nfinishings,3,1setOf type2 enum,[RFC8011]"
    )]
    [InlineData("Attribute;Value\nfinishings;3\nfinishings;0x04")]
    public void Enums_without_their_Name_column_are_not_read_as_keywords(string csv)
    {
        var table = TableReader.Read("enums.csv", csv);

        Assert.Empty(table.Sections);
        Assert.Contains("\"Name\" is missing", Assert.Single(table.Problems.Warnings()).Message);
    }

    [Fact]
    public void Keywords_may_be_numbers()
    {
        var table = TableReader.Read("keywords.csv", "Attribute,Keyword Value,Syntax\nacme-dpi,300,type2 keyword");

        Assert.Empty(table.Problems);
        Assert.Equal("300", table.RowsOf(SectionKind.Keywords).Single().Children.Single().Name);
    }

    [Theory]
    [InlineData("Enum Attribute Value\nfinishings (1setOf enum)\n  900 **fast** [ACME]")]
    [InlineData("Keyword Attribute Value\nsides (keyword)\n  `fast` [ACME]")]
    [InlineData("Status Codes\n0x04F0 _fast_ [ACME]")]
    [InlineData("Attribute,Value,Name\nfinishings,900,**fast**")]
    public void Markup_is_no_part_of_a_name(string table)
    {
        var resolution = Models.Resolve(table);

        Assert.Equal("IPP0002", Assert.Single(resolution.Problems.Warnings()).Cause.Id);
        Assert.DoesNotContain(resolution.Model.ValueTypes.SelectMany(type => type.Values), value =>
            value.Citation.Reference == "ACME"
        );
    }

    [Fact]
    public void A_collection_may_be_named_request()
    {
        var resolution = Models.Resolve(
            """
            Job Template attributes:
            request (collection)
              acme-part (boolean)
            Create-Job rules:
              must forbidden data
            """
        );

        Assert.Empty(resolution.Problems);
        Assert.Equal("Request", resolution.Model.Field("JobTemplate", "request").MembersType);
    }
}
