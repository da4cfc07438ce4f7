using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Tables.Model;

namespace TypedIpp.Compiler.Tests.Analyzers;

/// <summary>Writes, from a rule's text, the C# of an object that breaks it and of one that does not.</summary>
internal static class DerivedCase
{
    public static (string Broken, string Legal) For(ShapeModel shape, Rule rule)
    {
        var (first, last) = (rule.Terms[0], rule.Terms[^1]);
        string With(params (Term Term, int[] Samples)[] settings) =>
            $"new {shape.TypeName.Replace("Members", "")} {Initializer(shape.TypeName, [.. settings.Select(setting => (setting.Term, setting.Samples, 0))])}";

        return rule.Kind switch
        {
            RuleKind.Requires => (With((first, [1])), With((first, [1]), (rule.Terms[1], [1]))),
            RuleKind.Exclusive => (With((first, [1]), (last, [1])), With((first, [1]))),
            RuleKind.Required => (With(), With((first, [1]))),
            RuleKind.Forbidden => (With((first, [1])), With()),
            RuleKind.Parallel => (With((first, [1]), (last, [1, 2])), With((first, [1, 2]), (last, [1, 2]))),
            RuleKind.Within => (With((first, [1]), (last, [2])), With((first, [2]), (last, [2]))),
            _ => throw new NotSupportedException($"Write a case for: {rule.Statement}"),
        };
    }

    private static string Initializer(string type, (Term Term, int[] Samples, int Step)[] settings)
    {
        var assignments = settings
            .GroupBy(setting => setting.Term.Path[setting.Step])
            .Select(same =>
            {
                var property = Models
                    .Stock.Field(type, same.Key)
                    .Properties.FirstOrDefault(one => one.Form == Form.Boolean && same.First().Term.Values is ["true"])
                    ?? Models.Stock.Field(type, same.Key).Properties[0];
                var deeper = same.Where(setting => setting.Step < setting.Term.Path.Length - 1)
                    .Select(setting => (setting.Term, setting.Samples, setting.Step + 1))
                    .ToArray();

                string[] values =
                    deeper.Length > 0
                        ? [$"new() {Initializer(property.ElementType, deeper)}"]
                        :
                        [
                            .. same.SelectMany(setting =>
                                setting.Samples.Select(sample => Value(property, setting.Term, sample))
                            ),
                        ];
                return $"{property.Identifier} = {(property.IsSet ? $"[{string.Join(", ", values)}]" : values[^1])}";
            });
        return $"{{ {string.Join(", ", assignments)} }}";
    }

    private static string Value(PropertyModel property, Term term, int sample)
    {
        var wanted = term.Values.Length > 0 ? term.Values[0].Split("..")[0] : null;
        return property.Form switch
        {
            Form.Integer or Form.Range => wanted ?? $"{sample + 10}",
            Form.Boolean => wanted ?? "true",
            Form.Resolution => $"new IppResolution({sample}, {sample})",
            Form.DateTime => "DateTimeOffset.Now",
            Form.Uri => $"new Uri(\"ipp://p{sample}.example/\")",
            Form.OctetString => $"\"x={sample}\"u8.ToArray()",
            Form.Enum =>
                $"({property.ElementType})({Models.Stock.Values(property.ElementType).Values.FirstOrDefault(value => value.Name == wanted)?.Number ?? sample + 3})",
            Form.Collection => "new()",
            Form.Group => "new() { Attributes = { { \"acme\", 1 } } }",
            _ => $"\"{wanted ?? (property.Syntax == Kind.MimeMediaType ? $"image/x{sample}" : $"acme{sample}")}\"",
        };
    }
}
