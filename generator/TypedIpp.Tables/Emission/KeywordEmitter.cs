using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes a keyword struct: a wrapper of any text, with a static property for each registered value.</summary>
internal static class KeywordEmitter
{
    private const string Keyword = "global::TypedIpp.IppKeyword";

    public static void Write(CodeWriter code, ValueTypeModel type, SizeModel? sizes)
    {
        var typeName = type.TypeName;
        var interfaceName = $"global::TypedIpp.IIppKeyword<{typeName}>";
        var summary = $"The keywords of <c>{CodeWriter.DocText(type.IppName)}</c>. Any other string converts to one";
        code.Summary(CodeWriter.WithMeaning(type.Meaning, summary), Lifecycle.Current, type.Citation);
        var text = new KeywordTextEmitter(code, type);
        code.Line(text.ConverterAttribute);
        JsonEmitter.MarkKeyword(code, typeName);
        code.OpenType($"readonly struct {typeName} : {interfaceName}, {text.Interfaces}");
        code.Line($"private readonly {Keyword} _keyword;");

        WriteConstructors(code, typeName);
        WriteProperties(code, type, sizes);
        WriteOperators(code, typeName);
        WriteMethods(code, typeName);
        text.WriteMethods();
        WriteInterfaceMethods(code, typeName, interfaceName);
        code.Close();
    }

    private static void WriteConstructors(CodeWriter code, string typeName)
    {
        code.Gap();
        code.Line($"private {typeName}({Keyword} keyword) => _keyword = keyword;");
        code.Member(
            "A value that is sent as a keyword, whatever its text.",
            $"public {typeName}(string keyword) => _keyword = new {Keyword}(keyword);"
        );
    }

    private static void WriteProperties(CodeWriter code, ValueTypeModel type, SizeModel? sizes)
    {
        // Properties rather than fields, so that a program pays only for the values that it names.
        foreach (var value in type.Values)
        {
            var text = CodeWriter.Literal(value.Name);
            code.Summary($"<c>{CodeWriter.DocText(value.Name)}</c> (keyword)", value.Lifecycle, value.Citation);
            code.Line($"public static {type.TypeName} {value.Identifier} => new {type.TypeName}({text});");
        }

        if (type.TypeName == sizes?.NameType)
            SizeEmitter.WriteProperty(code);

        code.Member(
            "Whether the value came with the name tag, or from FromName.",
            "public bool IsName => _keyword.IsName;"
        );
    }

    private static void WriteOperators(CodeWriter code, string typeName)
    {
        code.Member(
            "A keyword; or a name, where the attribute takes names and the text cannot be a keyword.",
            $"public static implicit operator {typeName}(string{code.OrNull} text) => new {typeName}(({Keyword})text);"
        );
        code.Member(
            "Compares the text.",
            $"public static bool operator ==({typeName} left, {typeName} right) => left.Equals(right);"
        );
        code.Member(
            "Compares the text.",
            $"public static bool operator !=({typeName} left, {typeName} right) => !left.Equals(right);"
        );
    }

    private static void WriteMethods(CodeWriter code, string typeName)
    {
        code.Member(
            "A value that is sent as a name, even if it looks like a keyword.",
            $"public static {typeName} FromName(string name) => new {typeName}({Keyword}.FromName(name));"
        );
        code.Member("Compares the text.", $"public bool Equals({typeName} other) => _keyword.Equals(other._keyword);");
        code.Member(
            "Compares the text.",
            $"public override bool Equals(object{code.OrNull} obj) => obj is {typeName} other && Equals(other);"
        );
        code.Member("The hash code of the text.", "public override int GetHashCode() => _keyword.GetHashCode();");
        code.Member("The text on the wire.", "public override string ToString() => _keyword.ToString();");
    }

    private static void WriteInterfaceMethods(CodeWriter code, string typeName, string interfaceName)
    {
        code.Gap();
        code.Line($"{Keyword} {interfaceName}.Unwrap() => _keyword;");
        code.Gap();
        code.Line($"{typeName} {interfaceName}.Wrap({Keyword} keyword) => new {typeName}(keyword);");
    }
}
