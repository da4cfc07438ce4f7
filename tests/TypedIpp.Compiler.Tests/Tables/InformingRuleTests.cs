using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tables;

/// <summary>The rules <c>allow</c>, <c>amend</c> and <c>format flags</c> in a user's table.</summary>
public class InformingRuleTests
{
    private const string Table = """
        Job Template attributes:
        acme-passes (integer(1:3))
        acme-options (type2 enum)

        Attributes (attribute syntax)
          Enum Value  Enum Symbolic Name
        acme-options (type2 enum)
          1 foil
          2 varnish

        Job Template rules:
          may allow acme-passes=9
          may format flags acme-options
          must acme-options requires acme-passes

        Validate-Job rules:
          may amend job
        """;

    private static readonly Lazy<Library> Acme = new(() => UserProject.With(Table).Generate().Load());

    [Theory]
    [InlineData("", "new JobTemplate { AcmePasses = 9 }")]
    [InlineData("IPP1005", "new JobTemplate { AcmePasses = 8 }")]
    [InlineData("", "new ValidateJobRequest { Job = { AcmeOptions = AcmeOptions.Foil } }")]
    [InlineData("IPP1002", "new CreateJobRequest { Job = { AcmeOptions = AcmeOptions.Foil } }")]
    public Task They_relax_only_what_they_name(string id, string expression) =>
        Analysis.AssertBothFindAsync(id, expression, Acme.Value);

    [Theory]
    [InlineData("AcmeOptions", true)]
    [InlineData("Finishings", false)]
    public void Only_an_enum_of_bits_is_flags(string name, bool expected)
    {
        var type = Acme.Value.Assembly.GetExportedTypes().Single(candidate => candidate.Name == name);

        Assert.Equal(expected, type.IsDefined(typeof(FlagsAttribute), inherit: false));
    }
}
