using TypedIpp.Core.Rules;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Emission;

/// <summary>
/// The runtime learns a table's secrets when its model is loaded, and a program may show a decoded message before it
/// uses any generated type. So a model with secrets of its own is loaded with its assembly.
/// </summary>
internal static class SecretsEmitter
{
    private const string BuiltInFile = "rules/secrets.txt";

    public static void Write(CodeWriter code, ResolvedModel model)
    {
        if (!code.HasModuleInitializers || !HasOwnSecrets(model))
            return;

        code.Gap();
        code.Line("#pragma warning disable CA2255");
        code.Line("[global::System.Runtime.CompilerServices.ModuleInitializer]");
        code.Line("internal static void LoadSecrets() => global::System.GC.KeepAlive(Schema);");
        code.Line("#pragma warning restore CA2255");
    }

    private static bool HasOwnSecrets(ResolvedModel model)
    {
        var builtInRows = BuiltInTables.Load(BuiltInFile).Sections.SelectMany(section => section.Rows);
        var builtIn = builtInRows.SelectMany(row => SecretRules.NamesIn(row.Name));
        var rules = model.Shapes.SelectMany(shape => shape.Rules);
        return rules.SelectMany(rule => SecretRules.NamesIn(rule.Text)).Except(builtIn).Any();
    }
}
