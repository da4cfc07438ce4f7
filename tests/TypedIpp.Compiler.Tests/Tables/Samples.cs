namespace TypedIpp.Compiler.Tests.Tables;

/// <summary>One vendor's registrations in each form that the readers take.</summary>
internal static class Samples
{
    public const string Text = """
        Job Template attributes:
        acme-foil (collection)                        [ACME]
          foil-color (type2 keyword | name(MAX))      [ACME]
          foil-passes (integer(1:3))                  [ACME]
        acme-varnish (boolean)                        [ACME]

        Attributes (attribute syntax)
          Keyword Attribute Value
        foil-color (type2 keyword | name(MAX))        [ACME]
          gold                                        [ACME]

        """;

    public const string Rules = """
        Job Template rules:
          must exclusive acme-foil, acme-varnish                       [ACME 4.1] client-error-conflicting-attributes
          should acme-foil requires media-col                          [ACME 4.2]
          must acme-varnish=true conflicts sides=two-sided-long-edge   [ACME 4.3]

        Job Template/acme-foil rules:
          must required foil-color                                     [ACME 4.4]

        """;

    public const string Csv = """
        Collection,Name,Member Attribute,Sub-member Attribute,Syntax,Reference
        Job Template,acme-foil,,,collection,[ACME]
        Job Template,acme-foil,foil-color,,"type2 keyword | name(MAX)",[ACME]
        Job Template,acme-foil,foil-passes,,integer(1:3),[ACME]
        Job Template,acme-varnish,,,boolean,[ACME]
        Attribute,Keyword Value,Syntax,Type,Reference
        foil-color,,type2 keyword | name(MAX),,[ACME]
        foil-color,gold,type2 keyword | name(MAX),,[ACME]

        """;

    public const string Xml = """
        <?xml version="1.0" encoding="UTF-8"?>
        <registry xmlns="http://www.iana.org/assignments">
          <registry><title>Attributes</title>
            <record><collection>Job Template</collection><name>acme-foil</name><syntax>collection</syntax><xref type="text">ACME</xref></record>
            <record><collection>Job Template</collection><name>acme-foil</name><member_attribute>foil-color</member_attribute><syntax>type2 keyword | name(MAX)</syntax><xref type="text">ACME</xref></record>
            <record><collection>Job Template</collection><name>acme-foil</name><member_attribute>foil-passes</member_attribute><syntax>integer(1:3)</syntax><xref type="text">ACME</xref></record>
            <record><collection>Job Template</collection><name>acme-varnish</name><syntax>boolean</syntax><xref type="text">ACME</xref></record>
          </registry>
          <registry><title>Keyword Attribute Values</title>
            <record><attribute>foil-color</attribute><syntax>type2 keyword | name(MAX)</syntax><xref type="text">ACME</xref></record>
            <record><attribute>foil-color</attribute><value>gold</value><syntax>type2 keyword | name(MAX)</syntax><xref type="text">ACME</xref></record>
          </registry>
        </registry>

        """;

    public static string Of(string form) =>
        form switch
        {
            "xml" => Xml,
            "csv" => Csv,
            _ => Text + Rules,
        };
}
