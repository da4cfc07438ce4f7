using TypedIpp.Tables;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tool.Diffs;

/// <summary>The table that gives a new model the names of an old one, and what breaks even with it.</summary>
internal sealed record KeptTable(string Text, bool IsEmpty, List<Change> NotKept)
{
    private const string FileName = "kept.txt";

    /// <param name="oldModel">The model for which code was written.</param>
    /// <param name="newTables">The user's tables of the new model.</param>
    /// <param name="includes">The names of optional built-in tables.</param>
    public static KeptTable For(ResolvedModel oldModel, Table[] newTables, IEnumerable<string> includes)
    {
        // The table is read back from its text, so that what is listed holds for the file that the user gets.
        ResolvedModel ResolveWith(string text) =>
            Resolver.Resolve([.. newTables, TableReader.Read(FileName, text)], includes).Model;

        // An operation brings names back by itself, so the other rows are worked out once it is there.
        var operations = KeptOperations.Codes(oldModel, Resolver.Resolve(newTables, includes).Model);
        var newModel = ResolveWith(Write(operations));
        Section[] sections =
        [
            operations,
            KeptOperations.Layouts(oldModel, newModel),
            KeptOperations.ResponseLayouts(oldModel, newModel),
            KeptNames.For(oldModel, newModel),
        ];
        var text = Write(sections);
        var isEmpty = sections.All(section => section.Rows.Count == 0);

        var notKept = ModelDiff.Between(oldModel, ResolveWith(text)).FindAll(change => change.IsBreaking);
        return new KeptTable(text, isEmpty, notKept);
    }

    /// <summary>A table without rows still has its heading, so that a build takes it without a warning.</summary>
    private static string Write(params Section[] sections)
    {
        var filled = sections.Where(section => section.Rows.Count > 0).ToEquatable();
        if (filled.Count == 0)
            filled = new([KeptRows.Section(SectionKind.KeptNames, [])]);

        return TableWriter.Write(new Table(FileName, filled, Problems: default));
    }
}
