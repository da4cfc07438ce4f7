using System.Globalization;
using System.Text.RegularExpressions;

namespace TypedIpp.Runtime.Tests.Production;

/// <summary>Reads attributes from text such as <c>copies=2 overrides={pages=1-2,5-5 media=blue}</c>.</summary>
internal static class Shorthand
{
    /// <summary>Plans documents such as <c>3 + 4 copies=2</c>: each is a page count and then its template.</summary>
    public static JobPlan Plan(string job, string documents, string printer = null) =>
        JobPlan.For(
            Read<JobTemplate>(job),
            printer is null ? null : Read<PrinterAttributes>(printer),
            documents.Split(" + ").Select(ReadDocument)
        );

    private static PlanDocument ReadDocument(string text)
    {
        var parts = text.Split(' ', 2);
        return new(Number(parts[0]), parts.Length == 1 ? null : Read<DocumentTemplate>(parts[1]));
    }

    private static T Read<T>(string text)
        where T : IppView, new()
    {
        var view = new T();
        var tokens = new Queue<string>(Regex.Matches(text, "[{},]|[^{},= ]+").Select(match => match.Value));
        foreach (var attribute in ReadMembers(tokens))
            view.Attributes.Add(attribute);
        return view;
    }

    private static IppAttributeCollection ReadMembers(Queue<string> tokens)
    {
        var members = new IppAttributeCollection();
        while (tokens.TryDequeue(out var name) && name != "}")
        {
            List<IppValue> values = [ReadValue(name, tokens)];
            while (tokens.FirstOrDefault() == ",")
            {
                tokens.Dequeue();
                values.Add(ReadValue(name, tokens));
            }

            members.Add(name, [.. values]);
        }

        return members;
    }

    private static IppValue ReadValue(string name, Queue<string> tokens)
    {
        var word = tokens.Dequeue().Replace("MAX", "2147483647", StringComparison.Ordinal);
        var isEnum = Regex.IsMatch(name, "^((job-)?finishings|print-quality|orientation-requested)(-|$)");
        return word switch
        {
            "{" => IppValue.FromCollection(ReadMembers(tokens)),
            "true" or "false" => word == "true",
            _ when name == "resolver-name" => IppValue.FromName(word),
            _ when Regex.IsMatch(word, @"^\d+-\d+$") => IppRange.Parse(word),
            _ when !Regex.IsMatch(word, @"^-?\d+$") => IppValue.FromKeyword(word),
            _ when isEnum => IppValue.FromEnum(Number(word)),
            _ => Number(word),
        };
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
