using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Applies what the nullability attributes of a method that is not followed promise.</summary>
internal static class Contracts
{
    /// <summary>
    /// Ends the paths on which the method throws, and returns its result as the attributes narrow it.
    /// </summary>
    public static Value Apply(Interpreter run, Call call, Value result)
    {
        var method = call.Method;
        if (method.FindAttribute("DoesNotReturnAttribute") is not null)
            return run.Exceptions.Throw(exception: null);

        for (var i = 0; i < Math.Min(method.Parameters.Length, call.Arguments.Length); i++)
        {
            foreach (var attribute in method.Parameters[i].GetAttributes())
                result = ApplyToArgument(run, attribute, call.Arguments[i], result);
        }

        foreach (var attribute in method.GetAttributes().Concat(method.AssociatedSymbol?.GetAttributes() ?? []))
            result = ApplyToMembers(run, attribute, call, result);
        foreach (var attribute in method.GetReturnTypeAttributes())
            ApplyToResult(run, attribute, call, result);
        return result;
    }

    private static bool FlagOf(AttributeData attribute) => attribute.ConstructorArguments is [{ Value: true }, ..];

    private static IEnumerable<string> NamesIn(AttributeData attribute)
    {
        var constants = attribute.ConstructorArguments.SelectMany(argument =>
            argument.Kind == TypedConstantKind.Array ? argument.Values : [argument]
        );
        return constants.Select(constant => constant.Value).OfType<string>();
    }

    private static Value ApplyToArgument(Interpreter run, AttributeData attribute, Value argument, Value result)
    {
        switch (attribute.AttributeClass?.Name)
        {
            case "NotNullAttribute":
                run.Exceptions.Require(!argument.WhenNull);
                return result;
            case "NotNullWhenAttribute":
                return NotNullWhen(FlagOf(attribute), argument, result);
            case "DoesNotReturnIfAttribute":
                var isTrue = run.Relations.WhenTrue(argument);
                run.Exceptions.Require(FlagOf(attribute) ? !isTrue : isTrue);
                return result;
            default:
                return result;
        }
    }

    private static Value ApplyToMembers(Interpreter run, AttributeData attribute, Call call, Value result)
    {
        var name = attribute.AttributeClass?.Name;
        if (name is not ("MemberNotNullAttribute" or "MemberNotNullWhenAttribute"))
            return result;

        var members = NamesIn(attribute).SelectMany(memberName => call.Method.ContainingType.GetMembers(memberName));
        foreach (var member in members)
        {
            var owner = call.Receiver ?? run.Members.Statics;
            if (name == "MemberNotNullWhenAttribute")
                result = NotNullWhen(FlagOf(attribute), run.Members.ReadStored(owner, member), result);
            else
                run.Members.WriteStored(owner, member, run.Unknowns.NotNull(member.DeclaredType().WithoutNullable()));
        }

        return result;
    }

    private static void ApplyToResult(Interpreter run, AttributeData attribute, Call call, Value result)
    {
        if (attribute.AttributeClass?.Name != "NotNullIfNotNullAttribute")
            return;

        var named = call.Method.Parameters.Where(parameter => NamesIn(attribute).Contains(parameter.Name));
        foreach (var parameter in named)
            run.Machine.Path &= call.Arguments[parameter.Ordinal].WhenNull | !result.WhenNull;
    }

    /// <summary>The result of a test that gives one answer only if a value is not null.</summary>
    private static Value NotNullWhen(bool answer, Value value, Value result) =>
        Choice.Of(value.WhenNull, answer ? Constant.False : Constant.True, result);
}
